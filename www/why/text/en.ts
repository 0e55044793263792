// The words of the experiments. Between dollar signs stands a formula, whose symbols explain themselves.

import { clusterings, count, n, percent, points, rows } from "../../text/en/words.ts";
import type { Facts } from "../../text/tell.ts";
import { formatsIn } from "./formats.ts";

const times = (value: number) => count(value, { one: "time", other: "times" });

export const en = {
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
  adapted: (f: Facts<"epsilon" | "scale">) =>
    `To meet the paper’s conditions, ε is ${n(f.epsilon)} and s is ${n(f.scale)} until you close the experiments.`,
  meetConditions: "Meet the conditions",
  anotherClustering: "Another clustering",
  anotherCluster: "Another cluster",
  picture: "Picture",
  magnified: (factor: number) => `Magnified ${n(factor)}×`,
  ...formatsIn("en"),

  /** Words that stand in formulas. */
  terms: { cut: "cut", before: "before", after: "after", rows: "rows", bits: "bits" },

  packing: {
    name: "Packing",
    source: "Definition 3 and the first Lemma 1",
    title: "Few points fit in a ball",
    claim:
      "The space has doubling dimension $d$ if $2^d$ balls of half the radius cover the points of any ball. Halving again and again gives the packing lemma: a region $Δ$ across has room for only a small set $U$ of points that keep $α$ apart.",
    check: "Spread-out net points in the ball",
    printed: "With 2 for 4, and the whole map’s d",
    found: (f: Facts<"inside" | "cover" | "dimension">) =>
      `This ball holds ${points(f.inside)}, covered by ${count(f.cover, { one: "half-size ball", other: "half-size balls" })}. Such covers give $d$ ≈ ${n(f.dimension)} for this map, which is only an estimate.`,
    spread: (f: Facts<"closest" | "farthest">) => `The diamonds have $α$ = ${n(f.closest)} and $Δ$ = ${n(f.farthest)}.`,
    hint: "Drag the ball across the map.",
    note: "The paper has 2 in place of 4, which is right if $d$ is the dimension of $U$ itself. Here $d$ is the whole map’s, and that takes 4. The cover is greedy and may not be the smallest; a failure of the bound with 4 would mean that the estimate of $d$ is too low.",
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
      "Choose the unit so that the map is $n/ε$ across, and merge customers within one unit. A stop moves by at most 1, which adds at most 2 to its route. Any solution crosses the map twice and costs at least $2n/ε$, so snapping loses at most a share $ε$, and lifting back as much again.",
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
    note: "The paper adds that the patched route respects the nets. At this price that needs a route which respected them to begin with, and the lemma does not say so.",
    woven: "Weave the route first",
    phases: ["Crossings", "Tree", "Patched"],
    legend: { crossing: "edge with one end inside", point: "crossing point", tree: "spanning tree" },
  },

  structure: {
    name: "Structure theorem",
    source: "Theorem 1",
    title: "Tame routes are almost as good",
    claim:
      "Tame routes meet three conditions: they respect the nets, cross each border at most $r$ times, and do so only at portals. A level of radius $R$ cuts an edge of length $ρ$ with a chance near $ρ/R$, and the repair costs about $R/M$. The radius cancels: $L$ levels add about $ρL/M$, and $M$ is chosen to make that $ερ$.",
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

  bits: {
    name: "Few random bits",
    source: "Section 3.4",
    title: "The dice have few faces",
    claim:
      "No one can try every order of the points. But an edge meets only a few balls, and only their order matters to it. So colour the centres such that near ones differ, and shuffle the colours. By packing their number does not grow with $n$, and the paper tries every value of the few bits that are left.",
    check: "Random bits for this map",
    cut: (level: number) => `Short edges cut by the balls of level ${level}`,
    found: (f: Facts<"level" | "centres" | "colours" | "edges" | "samples">) =>
      `On the map, level ${f.level} has ${count(f.centres, { one: "centre", other: "centres" })} in ${count(f.colours, { one: "colour", other: "colours" })}. ${f.edges > 0 ? `Each share is over ${count(f.edges, { one: "edge", other: "edges" })} to a nearest neighbour, and ${n(f.samples)} throws.` : ""}`,
    hint: "The chart is for random points in a square. A small map has little to gain.",
    note: "The paper takes this from Talwar and gives no construction, so the colouring is our own: centres within five radii differ. Both counts include the bits of $μ$, on a grid of $ε/n$. Even 100 bits are far too many to try, so the page tries a sample.",
    up: "Random bits for one clustering",
    across: "customers n",
    legend: { shufflingColours: "shuffling colours", shufflingPoints: "shuffling points" },
  },

  flat: {
    name: "Does it help?",
    source: "Not in the paper",
    title: "The hierarchy serves the proof",
    claim:
      "Random borders make the proof work, and keep complete tables small. A table that keeps only its best rows is small anyway. Does it gain from them? Here it runs with the random hierarchy, and with the whole map as one cluster.",
    check: (width: number) => `Cost with a table of ${rows(width)}`,
    found: (width: number, change: number) =>
      Math.abs(change) < 0.005
        ? `With ${rows(width)} the hierarchy makes no difference worth telling.`
        : `With ${rows(width)}, doing without it is ${formatsIn("en").share(Math.abs(change))} ${change < 0 ? "cheaper" : "dearer"}.`,
    hint: "The map shows the routes of the last run without a hierarchy.",
    note: "Every point is a portal, and neither reruns nor the polish follow. Without a hierarchy the table still merges two parts at a time, the most tightly linked first. Each pale dot is one clustering.",
    up: "Cost",
    across: "rows kept in a table",
    legend: { clustered: "random hierarchy", flat: "one cluster" },
  },

  price: {
    name: "The price",
    source: "Section 4",
    title: "The price of the guarantee",
    claim:
      "The guarantee needs complete tables. More portals mean more rows. With few portals the rows grow about as the customers do, and much faster with every point a portal. But each route brings its own segments, so the number of routes $K$ stands in the exponent.",
    check: "Rows in all the tables",
    names: ["at most, here", "the paper’s bound for your map:"] as [string, string],
    digits: (digits: number) => count(digits, { one: "digit", other: "digits" }),
    found: (f: Facts<"tour" | "few" | "density">) =>
      `Left: one tour of ${n(f.tour)}. Middle: one tour, with $M$ = ${n(f.density)} or every point a portal. Right: $M$ = ${n(f.density)}, with ${n(f.few)} customers and one segment for each route.`,
    saving: (f: Facts<"customers" | "times" | "dearer">) =>
      `At ${n(f.customers)} customers, portals leave ${n(f.times)} times fewer rows, for ${percent(f.dearer)} more cost.`,
    hint: "These are random points in a square, with $s$ = 2, and not your map. Times are this device’s.",
    note: "The paper’s bound counts every list of $K·r$ segments in every cluster, with $r = m$ and with $K$ the fewest vehicles that can carry the demand. None of these runs has the paper’s $M$ and $r$, so none carries the guarantee.",
    rows: "Rows",
    milliseconds: "Milliseconds",
    refused: "too large",
    across: { density: "portal density M", customers: "customers n", routes: "routes K" },
    legend: { few: "few portals", every: "every point" },
  },
};

export type Words = typeof en;
