// The words of the experiments. Between dollar signs stands a formula, whose symbols explain themselves.

import { clusterings, count, n, percent, points } from "../../text/en/words.ts";
import type { Facts } from "../../text/tell.ts";
import { lecture } from "./en-lecture.ts";
import { formatsIn } from "./formats.ts";

const times = (value: number) => count(value, { one: "time", other: "times" });

export const en = {
  lecture,
  title: "Why it works",
  experiments: "Experiments",
  close: "Back to the algorithm",
  measuring: "Measuring…",
  noRoutes: "This experiment needs routes. Add a customer, or wait for the solver.",
  noScene: "This map cannot be measured until the solver accepts it.",
  finePrint: "Fine print",
  measured: "measured",
  bound: "bound",
  verdicts: { holds: "Holds", fails: "Fails", silent: "No claim" },
  unmet: (assumptions: string[]) =>
    `The paper claims nothing here: it needs ${new Intl.ListFormat("en").format(assumptions)}.`,
  assumptions: {
    epsilon: "$ε < 1/8$",
    scale: "$s ≥ 6$",
    triangleInequality: "the triangle inequality",
    density: "its own $M$",
    lightness: "its own $r$",
  },
  meetConditions: "Meet the conditions",
  anotherClustering: "Another clustering",
  anotherCluster: "Another cluster",
  picture: "Picture",
  magnified: (factor: number) => `Magnified ${n(factor)}×`,
  ...formatsIn("en"),

  symbols: {
    n: "The number of customers.",
    q: "The capacity: how much one vehicle carries.",
    ε: "The accuracy asked for. A smaller ε means better routes and more work.",
    ρ: "The distance between two points.",
    w: "The total length of a route or a tree.",
    d: "The doubling dimension: 2 to the power d half-size balls cover any ball. Here it is an estimate.",
    Δ: "The diameter: the largest distance between two of the points.",
    α: "The smallest distance between two of the points.",
    δ: "A net’s spacing: its points are more than δ apart, and every point is within δ of one of them.",
    R: "The radius of a ball that holds the points.",
    U: "A set of points; between bars, how many there are.",
    s: "The scale: each level’s balls are s times smaller than those of the level above.",
    l: "A level of the hierarchy. Level 0 is the whole map; a larger l is finer.",
    L: "The last level before single points.",
    N: "The net of a level: well-spread points, with every point near one of them.",
    μ: "A random number between 1 and 2 that stretches every ball.",
    M: "The portal density: portals are M times closer together than their level’s radius.",
    m: "The most portals that one cluster can have.",
    r: "The lightness: how many times a route may cross one cluster’s border.",
    K: "The number of routes in an optimal solution.",
    u: "One of the two points.",
    v: "The other of the two points.",
    c: "The constant that stands for O(d), worked out from the nets around the points.",
    P: "The probability, over the random clustering.",
    E: "The mean, over the random clustering.",
    O: "At most a constant times what follows.",
    MST: "The minimum spanning tree: the shortest network that connects the points.",
    OPT: "The cost of the best possible routes.",
  },
  /** Words that stand in formulas. */
  terms: { cut: "cut", before: "before", after: "after", rows: "rows", cost: "cost" },

  packing: {
    name: "Packing",
    source: "Definition 3 and the first Lemma 1",
    title: "Few points fit in a ball",
    claim:
      "The space has doubling dimension $d$ if $2^d$ balls of half the radius cover the points of any ball. Halving again and again gives the packing lemma: a region $Δ$ across has room for only a small set $U$ of points that keep $α$ apart.",
    check: "Spread-out net points in the ball",
    printed: "Against the bound as printed",
    found: (f: Facts<"inside" | "cover" | "dimension">) =>
      `This ball holds ${points(f.inside)}, covered by ${count(f.cover, { one: "half-size ball", other: "half-size balls" })}. Such covers give $d$ ≈ ${n(f.dimension)} for this map, which is only an estimate.`,
    spread: (f: Facts<"closest" | "farthest">) => `The diamonds have $α$ = ${n(f.closest)} and $Δ$ = ${n(f.farthest)}.`,
    hint: "Drag the ball across the map.",
    note: "The paper prints 2 in place of 4. That fails in a space of 16 points with $d = 2$, so the bound here has 4. The cover is greedy and may not be the smallest; a failure of the bound with 4 would mean that the estimate of $d$ is too low.",
    centre: "Centre",
    radius: "Ball’s radius, %",
    fineness: "Diamonds’ density",
    legend: { ball: "the ball", half: "half-size ball", packed: "net point" },
  },

  tree: {
    name: "Spanning tree",
    source: "The second Lemma 1",
    title: "Many points, a short tree",
    claim:
      "By packing, points $U$ crowded into a ball of radius $R$ must have close neighbours. So their shortest connecting tree grows more slowly than their number: in the plane, like its square root.",
    check: "Length of the tree",
    found: (f: Facts<"size" | "level" | "radius" | "dimension">) =>
      `This cluster of level ${f.level} has ${points(f.size)} within $R$ = ${n(f.radius)}, and $d$ ≈ ${n(f.dimension)}.`,
    hint: "Click inside another cluster.",
    note: "The ball is the smallest one centred on a point of the map. The dimension $d$ is an estimate.",
    legend: { tree: "spanning tree", ball: "smallest ball" },
  },

  rounding: {
    name: "Rounding",
    source: "Lemma 2",
    title: "Rounding is nearly free",
    claim:
      "Choose the unit so that the map is $n/ε$ across, and merge customers within one unit. A stop moves by at most 1, which adds at most 2 to its route. Any solution crosses the map twice and costs at least $2n/ε$, so we lose at most a share $ε$.",
    snapping: "Added by snapping, in units",
    lifting: "Added by lifting back, in units",
    found: (f: Facts<"moved" | "unit" | "share">) =>
      f.moved > 0
        ? `One unit is ${n(f.unit)} on this map, and ${count(f.moved, { one: "customer moves", other: "customers move" })}. After both steps the length has changed by at most ${percent(f.share)}.`
        : `One unit is ${n(f.unit)} on this map, and no two customers are that close, so nothing changes.`,
    hint: "Raise ε, or drag one customer onto another.",
    note: "The lemma compares optima, and proves it by converting any routes in both directions. Here the best known routes are converted. Lifting visits the customers of one net point in the order of their numbers.",
    phases: ["Given", "Snapped", "Lifted"],
    legend: { site: "net point", customer: "customer that moves", unit: "one unit" },
  },

  cut: {
    name: "Cut probability",
    source: "Inside Theorem 1",
    title: "Close points are seldom cut apart",
    claim:
      "Borders fall at random, so a short edge is a small target. The chance that level $l$ separates $u$ from $v$ is at most proportional to their distance $ρ$, divided by that level’s radius.",
    check: (level: number) => `Share cut on level ${level}`,
    found: (f: Facts<"distance" | "samples" | "constant">) =>
      `The points are ${n(f.distance)} apart. They were put through ${clusterings(f.samples)}, and here $c$ = ${n(f.constant)}.`,
    shown: (f: Facts<"level"> & { apart: boolean }) =>
      `In the one on the map, level ${f.level} ${f.apart ? "separates them" : "keeps them together"}.`,
    vacuous: "A bound of 1 or more says nothing: pick closer points.",
    hint: "Click a point, or drag a ring, to choose the pair.",
    note: "The paper says only $O(d)$. Here $c$ is $s/(s−1)$ times 1 + 1/2 + 1/3 + …, with one term for each ball of a level that can reach the points. A share counts as a failure only if it exceeds the bound by more than chance allows.",
    first: "Point u",
    second: "Point v",
    across: "distance ÷ the level’s radius",
    up: "How often the two are separated",
    level: (level: number) => `level ${level}`,
    legend: { pair: "u and v, on each level", others: "u and other points", bound: "the bound" },
  },

  climb: {
    name: "Net-respecting",
    source: "Definition 5 and Lemma 3",
    title: "Long edges take the highway",
    claim:
      "A route respects the nets if each edge ends in a net whose spacing is about $ε$ times the edge’s length. So a long edge first hops to a nearby point of a coarse net, as by a ramp to a highway. Ramps are short beside the edge, and cost little.",
    check: "New length over old",
    found: (f: Facts<"offending" | "step">) =>
      f.offending > 0
        ? `The route that grows most has ${count(f.offending, { one: "edge", other: "edges" })} too long for ${f.offending === 1 ? "its" : "their"} ends.`
        : f.step > 0
          ? "Now every edge respects the nets."
          : "Every route respects the nets already. Long edges between tight groups of points would not.",
    hint: "A larger ε asks for coarser nets.",
    note: "A moved edge can grow into the next level’s range, so its ends climb until the new edge itself respects the nets. A ramp may need a ramp of its own.",
    phase: (step: number) => (step === 0 ? "Given" : `Step ${step}`),
    legend: {
      offending: "too long for its ends",
      added: "new edge",
      replaced: "old edge",
      net: "point of the net it needs",
    },
  },

  patching: {
    name: "Patching",
    source: "Lemma 4",
    title: "Two crossings are enough",
    claim:
      "Cut a route wherever it crosses a cluster’s border. Join the inner pieces along the spanning tree of the crossing points, and the outer pieces likewise. Each side walks the tree at most twice, and the route now enters once and leaves once.",
    check: "Added along the tree",
    before: (f: Facts<"crossings" | "length"> & { woven: boolean }) =>
      `This route${f.woven ? ", woven on purpose," : ""} is ${n(f.length)} long, and crosses the border ${times(f.crossings)}.`,
    along: (f: Facts<"tree" | "added">) =>
      `The tree is ${n(f.tree)} long. Walking it from piece to piece adds ${n(f.added)}.`,
    after: (f: Facts<"crossings" | "length">) =>
      `Shortcuts past repeated points can only help. The route is now ${n(f.length)} long, and crosses ${times(f.crossings)}.`,
    hint: "Good routes seldom cross often, so this one can be woven in and out first.",
    note: "The paper adds that the patched route respects the nets. At this price that is false in general: it takes Lemma 3 again, and its factor.",
    woven: "Weave the route first",
    phases: ["Crossings", "Tree", "Patched"],
    legend: { crossing: "edge with one end inside", point: "crossing point", tree: "spanning tree" },
  },

  structure: {
    name: "Structure theorem",
    source: "Theorem 1",
    title: "Tame routes are almost as good",
    claim:
      "Tame routes respect the nets, and cross each border only at portals and at most $r$ times. A level of radius $R$ cuts an edge of length $ρ$ with a chance near $ρ/R$, and the repair costs about $R/M$. The radius cancels: $L$ levels add about $ρL/M$, and $M$ is chosen to make that $ερ$.",
    paper: "Mean ratio, the paper’s $M$ and $r$",
    chosen: "Mean ratio, your $M$ and $r$",
    found: (f: Facts<"samples" | "density" | "lightness" | "patches">) =>
      `The best known routes, rebuilt under ${clusterings(f.samples)}; $16ε$ stands for $O(ε)$. The paper takes $M$ = ${n(f.density)} and $r$ = ${n(f.lightness)}${f.patches === 0 ? ", so generous that nothing is patched" : ""}.`,
    hint: "The map shows one rebuilding with your M and r.",
    note: "The paper says $1 + O(ε)$; the bound here is Lemma 3’s $1 + 16ε$, the only constant it gives. The walk to a portal is missing from its proof, but a short edge can respect the nets and still cross far from a portal, so the walk is counted.",
    density: "Your M",
    lightness: "Your r",
    across: "new length ÷ old length",
    up: "Clusterings with each ratio",
    means: {
      paper: (value: number) => `paper’s: mean ${n(value)}`,
      chosen: (value: number) => `yours: mean ${n(value)}`,
    },
    legend: { paper: "the paper’s M and r", chosen: "your M and r", given: "the routes before" },
  },

  price: {
    name: "The price",
    source: "Section 4",
    title: "The price of the guarantee",
    claim:
      "The guarantee needs the paper’s $M$ and every row of every table, which no computer can hold. So this page keeps only each table’s most promising rows: that limit is its width. More portals and a greater width tend to give cheaper routes; the width alone sets the size.",
    check: "Rows in all the tables",
    digits: (digits: number) => `a number of ${count(digits, { one: "digit", other: "digits" })}`,
    paperBound: (digits: number) =>
      `The paper’s bound on the rows has ${count(digits, { one: "digit", other: "digits" })}`,
    found: (f: Facts<"samples" | "width" | "density">) =>
      `Each dot is the mean over ${clusterings(f.samples)}, with no local search. $M$ grows at width ${n(f.width)}; the width grows at the paper’s $M$ = ${n(f.density)}. None of these runs carries the guarantee.`,
    hint: "The map shows the routes of the last run.",
    note: "The bound counts every list of $K·r$ segments in every cluster, with $r = m$ and with $K$ the fewest vehicles that can carry the demand.",
    cost: "Cost",
    rows: "Rows",
    density: "portal density M",
    width: "table width",
    legend: { throughPortals: "through portals", lifted: "without detours", rows: "rows" },
  },
};

export type Words = typeof en;
