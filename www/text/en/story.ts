// What the panel says about each step.

import { extra, type Facts, tell } from "../tell.ts";
import { clusterings, clusters, customers, detours, n, points, routes, rows, vehicles } from "./words.ts";

const table = ({ kept, cut }: Facts<"kept" | "cut">): string =>
  cut > 0 ? `${rows(kept)} kept, ${n(cut)} cut to fit the width` : `${rows(kept)}, none cut`;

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

  roundNet: (f: Facts<"customers" | "epsilon" | "unit" | "sites">) =>
    tell(
      "Ignore what is too small to matter",
      `With ε = ${n(f.epsilon)} and ${customers(f.customers)}, a length under ${n(f.unit)} is too small to matter: call that one unit.`,
      `A net of ${points(f.sites)}, with the depot, has every customer within one unit.`,
    ),
  roundSnap: (f: Facts<"moved" | "epsilon">) =>
    f.moved > 0
      ? tell(
          "Snap customers to the net",
          `Rounding moves ${customers(f.moved)} onto a net point nearby, which takes over the demand.`,
          "No one moves more than a unit, so the best routes change by only a share of about ε.",
        )
      : tell(
          "No one has to move",
          `At ε = ${n(f.epsilon)} all customers are more than a unit apart, so each is its own net point.`,
          "Raise ε, or draw two customers close together, to see them merge.",
        ),

  net: (f: Facts<"level" | "radius" | "size" | "kept" | "scale"> & { all: boolean }) =>
    tell(
      `The net of level ${f.level}`,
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
  ball: (f: Facts<"level" | "radius" | "turn" | "of" | "taken">) =>
    tell(
      `Ball ${f.turn} of ${f.of} takes its share`,
      `A ball of radius ${n(f.radius)} around the next net point takes whatever earlier balls have left: ${points(f.taken)}.`,
      `That is one cluster of level ${f.level}.`,
    ),
  carve: (f: Facts<"level" | "radius" | "clusters"> & { last: boolean }) =>
    tell(
      `Carve level ${f.level}`,
      f.radius > 0 && `In the same order, balls of radius ${n(f.radius)} carve each cluster of the level above.`,
      `This level has ${clusters(f.clusters)}.`,
      f.last ? "Each holds a single point, so the hierarchy is complete." : "Click one to find it in the tree.",
    ),

  portals: (f: Facts<"level" | "portals" | "sites" | "spacing" | "density" | "paperDensity">) =>
    tell(
      `Portals of level ${f.level}`,
      "A route may enter or leave a cluster only at a portal.",
      f.portals < f.sites
        ? `With M = ${n(f.density)} they are about ${n(f.spacing)} apart, so only ${n(f.portals)} of ${points(f.sites)} are portals. Fewer portals mean fewer possible configurations, but longer detours.`
        : `With M = ${n(f.density)}, on this level and below every point is one, so no route has to make a detour here.`,
      f.density < f.paperDensity && `The paper asks for M = ${n(f.paperDensity)}.`,
    ),

  mergeLevel: (f: Facts<"level" | "clusters" | "kept" | "cut">) =>
    tell(
      `Fill the tables of level ${f.level}`,
      "A cluster’s table lists the ways in which routes can pass through it, each at its least cost.",
      `Here ${clusters(f.clusters)} glue their children’s segments: ${table(f)}.`,
      "The picture shows the rows that will win.",
    ),
  merge: (f: Facts<"level" | "children" | "points" | "kept" | "cut" | "cost"> & { whole: boolean }) =>
    f.whole
      ? tell(
          "Close the routes",
          `The top cluster glues the segments of its ${n(f.children)} children. An end that finds no partner goes to the depot.`,
          `The cheapest way to do so costs ${n(f.cost)}.`,
        )
      : tell(
          `Complete a cluster of level ${f.level}`,
          `This cluster of ${points(f.points)} glues the segments of its ${n(f.children)} children, and walks each open end to a portal.`,
          `Its table has ${table(f)}.`,
          "The picture shows the row that will win.",
        ),
  table: (f: Facts<"level" | "points"> & { complete: boolean }) =>
    tell(
      `A cluster of ${points(f.points)}`,
      `Each row is one way for routes to pass through this cluster of level ${f.level}, at its least cost inside.`,
      f.complete
        ? "The table is complete, and its cheapest rows come first."
        : "The rows that look most promising come first, which is not in the paper.",
      "Point at one to see it.",
    ),
  traceBack: (f: Facts<"routes" | "cost">) =>
    tell(
      "Trace back",
      "Each row remembers the children’s rows that made it.",
      `Following them down from the root gives ${routes(f.routes)}, with a cost of ${n(f.cost)} through the portals.`,
      "A leg to the depot needs none.",
    ),

  straighten: (f: Facts<"detours" | "before" | "after">) =>
    f.detours > 0
      ? tell(
          "Cut the detours",
          "Portals kept the configurations few, but a driver does not need them.",
          `Skipping ${detours(f.detours)} takes the cost from ${n(f.before)} to ${n(f.after)}.`,
        )
      : tell(
          "No detours to cut",
          "These routes serve someone at every portal that they use.",
          "Lower M in the Portals chapter to see detours.",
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
  bestTrial: (f: Facts<"tried" | "size" | "best" | "worst" | "first"> & { all: boolean }) =>
    tell(
      "Keep the best",
      f.all && f.tried >= f.size
        ? `There are few enough to try them all: ${clusterings(f.tried)}.`
        : `The paper tries every outcome of the dice. That is too many here, so a seeded family stands in: ${clusterings(f.tried)}.`,
      f.worst > f.best
        ? `Costs run from ${n(f.best)} to ${n(f.worst)}; the first had ${n(f.first)}.`
        : `The cost is ${n(f.best)}.`,
    ),
  rerun: (f: Facts<"turn" | "of" | "before" | "after" | "customers">) =>
    extra(
      `The DP again, ${f.turn} of ${f.of}`,
      `The same DP runs on a few neighbouring routes, with ${customers(f.customers)}: a smaller problem, where its table cuts less.`,
      `The cost falls from ${n(f.before)} to ${n(f.after)}.`,
    ),

  polish: (f: Facts<"turn" | "of" | "before" | "after">) =>
    extra(
      `Polish, ${f.turn} of ${f.of}`,
      "A local search takes a few customers out of the routes and puts them back more cheaply.",
      `The cost falls from ${n(f.before)} to ${n(f.after)}.`,
    ),
  polishIdle: (f: Facts<"cost">) =>
    extra("Nothing to polish", `A local search found nothing cheaper than the DP’s routes, at ${n(f.cost)}.`),
  polishOff: () => extra("Polish is off", "The result is the DP’s own, with no local search."),

  result: (f: Facts<"routes" | "customers" | "cost" | "shared"> & { fixed: boolean }) =>
    tell(
      `${routes(f.routes)} for ${customers(f.customers)}`,
      f.shared > 0 && `Several routes share the demand of ${customers(f.shared)}.`,
      !f.fixed && "Drag a point and the routes follow, or click to add one.",
      "Press play to see how the routes are found.",
    ),
};
