// What the panel says about each step.

import { extra, type Facts, type Sum, tell } from "../tell.ts";
import { clusterings, clusters, count, customers, detours, n, points, routes, rows, vehicles } from "./words.ts";

const table = ({ kept, cut }: Facts<"kept" | "cut">): string =>
  cut > 0 ? `${rows(kept)} kept, ${n(cut)} cut to fit the width` : `${rows(kept)}, none cut`;

/** A level on which nothing changes has no step. */
const skipped = ({ level, previous }: Facts<"level" | "previous">, what: string): string | false =>
  previous >= 0 &&
  level > previous + 1 &&
  `${level === previous + 2 ? `Level ${level - 1}` : `Levels ${previous + 1} to ${level - 1}`} ${what}.`;

const edges = (value: number) => count(value, { one: "edge", other: "edges" });

export const story = {
  empty: () =>
    tell(
      "An empty map",
      "Click anywhere to add a customer. The square is the depot, where every route starts and ends.",
    ),
  working: () => tell("Working…", "The solver has not reached this stage yet."),
  notReached: () => tell("Not reached", "The solver ended before this stage."),

  points: (f: Facts<"customers" | "demand" | "capacity"> & { singleRoute: boolean; metric: string }) =>
    tell(
      "The problem",
      f.singleRoute
        ? `One route must visit ${customers(f.customers)} and come back to the depot.`
        : `A depot serves ${customers(f.customers)}, with a total demand of ${n(f.demand)}. A vehicle carries ${n(f.capacity)}, so it takes at least ${vehicles(Math.max(1, Math.ceil(f.demand / f.capacity - 1e-9)))}.`,
      "Which routes are shortest?",
      f.metric,
    ),

  plan: () =>
    tell(
      "The plan",
      "There are far too many routes to try. So a paper by Ogorodnikov and Khachay cuts the map into nested clusters, which routes enter and leave only by a few portals.",
      "Each cluster then has few cases to solve, and the answers of small clusters glue into those of large ones.",
    ),

  roundNet: (f: Facts<"customers" | "epsilon" | "unit" | "sites">) =>
    tell(
      "Ignore what is too small to matter",
      `With ε = ${n(f.epsilon)} and ${customers(f.customers)}, a length under ${n(f.unit)} is too small to matter: call that one unit.`,
      `A net of ${points(f.sites)}, with the depot, has every customer within one unit.`,
    ),
  roundSnap: (f: Facts<"moved" | "epsilon">) =>
    f.moved > 0
      ? tell(
          "Merge close customers",
          `Rounding moves ${customers(f.moved)} onto a close neighbour, which takes over the demand.`,
          "No one moves more than a unit, so snapping and undoing it lose at most a share 2ε.",
          f.epsilon > 0.5 && "Here ε is large, so that the merging can be seen.",
        )
      : tell(
          "No one has to move",
          `At ε = ${n(f.epsilon)} all customers are more than a unit apart, so each is its own net point.`,
          "Raise ε, or draw two customers close together, to see them merge.",
        ),

  net: (f: Facts<"level" | "previous" | "radius" | "size" | "kept" | "scale"> & { all: boolean }) =>
    tell(
      `The net of level ${f.level}`,
      skipped(f, "added no point"),
      f.kept === 0
        ? `The coarsest net needs only ${points(f.size)}: a ball of radius ${n(f.radius)} covers everything.`
        : `Balls shrink to radius ${n(f.radius)}, and the farthest uncovered point joins until all are covered. The net grows from ${n(f.kept)} to ${points(f.size)}.`,
      f.all ? "Now every point is in the net." : `Each level’s radius is ${n(f.scale)} times smaller than the last.`,
    ),

  draw: (f: Facts<"mu">) =>
    tell(
      "Roll the dice",
      `Draw a number between 1 and 2, here μ = ${n(f.mu)}, and shuffle the points.`,
      "μ stretches every ball, and the order says which ball cuts first.",
      "With random borders, two points that are close are seldom separated.",
    ),
  ball: (f: Facts<"level" | "previous" | "radius" | "turn" | "of" | "taken">) =>
    tell(
      `Ball ${f.turn} of ${f.of} takes its share`,
      `A ball of radius ${n(f.radius)} around the next net point takes whatever earlier balls have left: ${points(f.taken)}.`,
      `That is one cluster of level ${f.level}.`,
      skipped(f, "cut nothing: there the first ball took everything"),
    ),
  carve: (f: Facts<"level" | "previous" | "radius" | "clusters"> & { last: boolean }) =>
    tell(
      `Carve level ${f.level}`,
      skipped(f, "cut nothing"),
      f.radius > 0 && `In the same order, balls of radius ${n(f.radius)} carve each cluster of the level above.`,
      `This level has ${clusters(f.clusters)}.`,
      f.last ? "Each holds a single point, so the hierarchy is complete." : "Click one to find it in the tree.",
    ),

  dice: (f: Facts<"level" | "mu">) =>
    tell(
      "Throw the dice by hand",
      `The numbers give the order in which the balls of level ${f.level} cut. Click centres to choose it yourself, and move μ, now ${n(f.mu)}, to stretch them all.`,
    ),

  portals: (f: Facts<"level" | "portals" | "sites" | "spacing" | "density" | "paperDensity">) =>
    tell(
      `Portals of level ${f.level}`,
      "A route must enter and leave a cluster by one of its portals: a few of its points, spread evenly over it. The depot is a portal of every cluster.",
      f.portals < f.sites
        ? `With M = ${n(f.density)} they are about ${n(f.spacing)} apart, so ${f.portals <= f.sites / 2 ? "only " : ""}${n(f.portals)} of ${points(f.sites)} are portals.`
        : `With M = ${n(f.density)}, on this level and below every point is one, so no route has to make a detour here.`,
      f.density < f.paperDensity && `The paper asks for M = ${n(f.paperDensity)}.`,
    ),
  detours: (f: Facts<"crossings" | "bent" | "detour">) =>
    tell(
      "What portals cost, and what they buy",
      f.crossings === 0
        ? "The best routes found cross this cluster’s border only on their way to the depot."
        : f.bent === 0
          ? `The best routes found cross this cluster’s border on ${edges(f.crossings)} between customers, each at a portal.`
          : `The best routes found cross this border on ${edges(f.crossings)} between customers, and ${n(f.bent)} would have to bend through a portal.`,
      "In return there are fewer cases to solve: the cluster’s table has a row for each way to go in and out. Move M to trade one for the other.",
    ),
  collapse: (f: Facts<"points" | "portals" | "paths" | "rows">) =>
    tell(
      "Many paths, one row",
      f.paths > 1
        ? `Here are ${n(f.paths)} ways through one small cluster of ${points(f.points)}. From outside they look the same: the same portals, the same load. So its table needs one row for them all, and keeps the cheapest.`
        : `From outside, a path through this cluster of ${points(f.points)} is just its portals and its load. That is one row of its table.`,
      `Its complete table has ${rows(f.rows)}.`,
    ),
  noExample: () =>
    tell(
      "No small cluster to look into",
      "This needs a cluster of up to six customers that has several children. A smaller s, in the Nets chapter, makes some.",
    ),

  childRows: (f: Facts<"children"> & { isExample: boolean }) =>
    tell(
      "Take one row from each child",
      `The dynamic program (DP) fills a cluster’s table from the tables of the smaller clusters inside it, its children. Here ${f.children === 1 ? "is one child" : `are ${n(f.children)}`}, each with one of its rows.`,
      f.isExample && "This example is from the paper’s complete tables; the routes use only the best rows.",
    ),
  glue: (f: Sum & { row: string }) =>
    tell(
      "Glue them, and add up",
      f.edges.length > 0
        ? `New edges join the pieces’ ends, or lead them to a portal. The children’s rows and ${edges(f.edges.length)} cost ${n(f.total)}.`
        : `These rows need no new edge, and cost ${n(f.total)}.`,
      "The paper calls the pieces that one route strings together a concatenation profile, and the whole gluing an interface.",
    ),
  rival: (f: Facts<"cost" | "rival">) =>
    tell(
      "The cheapest gluing gets the row",
      `A complete table tries every choice of rows and edges. This rival looks the same from outside, but costs ${n(f.rival)} against ${n(f.cost)}, so it is dropped.`,
      "So tables grow from single customers up to the whole map.",
    ),
  noRival: () =>
    tell(
      "The cheapest gluing gets the row",
      "When several gluings look the same from outside, the cheapest stays.",
      "This row has no dearer rival to show: only complete tables can find one, and not every row has one.",
    ),
  mergeLevel: (f: Facts<"level" | "clusters" | "kept" | "cut"> & { isLeast: boolean }) =>
    tell(
      `Fill the tables of level ${f.level}`,
      `A cluster’s table lists ways in which routes can pass through it, each at ${f.isLeast ? "its least cost" : "the least cost found"}.`,
      `Here ${clusters(f.clusters)} glue their children’s segments: ${table(f)}.`,
      "The picture shows the rows that will win.",
    ),
  merge: (
    f: Facts<"level" | "children" | "points" | "kept" | "cut" | "cost"> & { whole: boolean; isLeast: boolean },
  ) =>
    f.whole
      ? tell(
          "Close the routes",
          "The top cluster glues its children’s segments. An end that finds no partner goes to the depot.",
          `The cheapest way ${f.isLeast ? "to do so" : "that was found"} costs ${n(f.cost)}.`,
        )
      : tell(
          `Complete a cluster of level ${f.level}`,
          `This cluster of ${points(f.points)} glues the segments of its ${n(f.children)} children, and walks each open end to a portal.`,
          `Its table has ${table(f)}.`,
          "The picture shows the row that will win.",
        ),
  table: (f: Facts<"level" | "points"> & { complete: boolean; isLeast: boolean }) =>
    tell(
      `A cluster of ${points(f.points)}`,
      `Each row is one way for routes to pass through this cluster of level ${f.level}, at ${f.isLeast ? "its least cost inside" : "the least cost inside that was found"}.`,
      f.complete
        ? "The table is complete, and its cheapest rows come first."
        : "The rows that look most promising come first, which is not in the paper.",
    ),
  traceBack: (f: Facts<"routes" | "cost">) =>
    tell(
      "Trace back",
      "Each row remembers the children’s rows that made it.",
      `Following them down from the root gives ${routes(f.routes)}, with a cost of ${n(f.cost)} through the portals.`,
      "A leg to the depot needs none.",
    ),

  straighten: (f: Facts<"detours" | "before" | "after"> & { everyPoint: boolean; isExact: boolean }) =>
    f.detours > 0
      ? tell(
          "Cut the detours",
          "The tables made the routes cross borders at portals, but a driver does not have to.",
          `Skipping ${detours(f.detours)} takes the cost from ${n(f.before)} to ${n(f.after)}.`,
        )
      : tell(
          "No detours to cut",
          f.everyPoint ? "Every point is a portal here." : "These routes serve someone at every portal that they use.",
          f.isExact
            ? "The exact mode keeps the paper’s M."
            : "A lower M or s leaves fewer portals, and makes detours likelier.",
        ),
  open: (f: Facts<"moved" | "cost">) =>
    tell(
      "Back to the real customers",
      f.moved > 0
        ? `Net points open up, and rounding is undone for ${customers(f.moved)}.`
        : "Rounding moved no one, so there is nothing to undo.",
      `These are real routes, and they cost ${n(f.cost)}.`,
    ),

  trial: (f: Facts<"turn" | "of" | "mu" | "cost">) =>
    tell(
      `Clustering ${f.turn} of ${f.of}`,
      "Other dice give other borders, and other routes.",
      `With μ = ${n(f.mu)} and this order, the lifted routes cost ${n(f.cost)}.`,
    ),
  bestTrial: (f: Facts<"tried" | "size" | "best" | "worst" | "first"> & { all: boolean; isImproved: boolean }) =>
    tell(
      "Keep the best",
      f.all && f.tried >= f.size
        ? `There are few enough to try them all: ${clusterings(f.tried)}.`
        : `Other dice give other borders. The paper needs few random bits, and tries all their values; here a sample stands in: ${clusterings(f.tried)}.`,
      f.worst > f.best
        ? `Costs run from ${n(f.best)} to ${n(f.worst)}; the first had ${n(f.first)}.`
        : `The cost is ${n(f.best)}.`,
      f.isImproved && "The paper ends here; this page goes on to improve the routes.",
    ),
  rerun: (f: Facts<"turn" | "of" | "before" | "after" | "customers" | "all">) =>
    extra(
      `The DP again, ${f.turn} of ${f.of}`,
      f.customers === 0
        ? "The same DP runs many times, all over the map, each time on a few neighbouring routes."
        : `The same DP runs on ${f.customers < f.all ? `a few neighbouring routes, with ${customers(f.customers)}` : "all the routes"}, cut into about two dozen stretches that stay whole. With so few pieces its table cuts less.`,
      `The cost falls from ${n(f.before)} to ${n(f.after)}.`,
    ),

  polish: (f: Facts<"turn" | "of" | "before" | "after">) =>
    extra(
      `Polish, ${f.turn} of ${f.of}`,
      "A local search tries many small changes, each to a few customers or edges.",
      `The cost falls from ${n(f.before)} to ${n(f.after)}.`,
    ),
  polishIdle: (f: Facts<"cost">) =>
    extra("Nothing to polish", `A local search found nothing cheaper than the DP’s routes, at ${n(f.cost)}.`),
  polishOff: () => extra("Polish is off", "The result is the DP’s own, with no local search."),

  result: (f: Facts<"routes" | "customers" | "cost" | "shared"> & { fixed: boolean }) =>
    tell(
      `${routes(f.routes)} for ${customers(f.customers)}`,
      "Vehicles leave the square depot, serve every dot and come back, by the shortest routes that this page can find.",
      f.shared > 0 && `Several routes share the demand of ${customers(f.shared)}.`,
      !f.fixed && "Drag a point and the routes follow, or click to add one.",
    ),
};
