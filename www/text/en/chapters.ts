export const chapters = {
  points: "Points",
  round: "Round",
  nets: "Nets",
  clusters: "Clusters",
  portals: "Portals",
  dp: "DP",
  lift: "Lift",
  derandomize: "Derandomize",
  polish: "Polish",
  result: "Result",
};

/** Each chapter's pseudocode. Steps light a line by its position, so a translation keeps the lines in order. */
export const code: Record<keyof typeof chapters, string[]> = {
  points: [
    "given a depot, n customers, a capacity q",
    "find routes from the depot and back",
    "  that serve everyone most cheaply",
  ],
  round: [
    "scale so that the diameter is n/ε",
    "choose a 1-net of the customers",
    "move each customer to its net point",
  ],
  nets: [
    "for each level l = 0 … L+1",
    "  start from the net above",
    "  while some point is not covered",
    "    add the farthest one",
  ],
  clusters: [
    "draw μ and a random order",
    "for each level, in each cluster",
    "  for each net point, in that order",
    "    its ball takes what is left",
  ],
  portals: ["for each cluster of level l", "  take a net M times finer", "  its points inside are the portals"],
  dp: [
    "for each cluster, from the bottom up",
    "  take one row from each child",
    "  glue their segments",
    "  walk each open end to a portal",
    "  keep the cheapest of equal rows",
    "trace back from the root",
  ],
  lift: ["skip portals where no one is served", "give net points back their customers"],
  derandomize: [
    "for each of a few throws of the dice",
    "  cluster, run the DP, lift",
    "keep the cheapest routes",
    "rerun the DP on groups of routes",
  ],
  polish: [
    "repeat",
    "  remove a few strings of customers",
    "  put each back where it is cheapest",
    "  keep the result if good enough",
  ],
  result: [],
};

export const legend = {
  depot: "depot",
  customer: "customer",
  site: "net point",
  snapped: "where a customer was",
  ball: "covering ball",
  netPoint: "new on this level",
  coarserPoint: "from a level above",
  otherPoint: "not in the net",
  region: "cluster",
  carvingBall: "carving ball",
  portal: "portal",
  usedPortal: "portal in use",
  centre: "centre, by its turn",
  straightEdge: "the direct edge",
  detour: "its detour by a portal",
  joiningEdge: "joining edge",
  segment: "segment",
  portalWalk: "walk to a portal",
  depotLeg: "leg to the depot",
  route: "route",
  rowPath: "this row",
  childRow: "a child’s row",
  group: "solved again",
  newEdge: "new edge",
  share: "shared by routes",
};

/** In the small part of TeX that ui/formula.ts reads. */
export const formulas: Record<keyof typeof chapters, string> = {
  points: "\\min ∑ w(\\route), \\quad \\load(\\route) ≤ q",
  round: "Δ = \\frac{n}{ε}, \\quad ρ(x, \\site(x)) ≤ 1",
  nets: "N(l) = s^{L−l}\\text{-net}, \\quad N(l) ⊆ N(l+1)",
  clusters: "\\radius = μ · s^{L−l}, \\quad 1 ≤ μ < 2",
  portals: "\\portals(C) = C ∩ \\frac{s^{L−l}}{M}\\text{-net}",
  dp: "\\cost[C, F] = \\min (∑_{i} \\cost[C_i, F_i] + \\glue)",
  lift: "ρ(u, v) ≤ ρ(u, p) + ρ(p, v)",
  derandomize: "\\min_{μ, \\order} \\cost ≤ E[\\cost]",
  polish: "\\cost′ < \\cost − τ \\ln z, \\quad z ∈ (0, 1)",
  result: "\\text{lower bound} ≤ \\OPT ≤ \\cost",
};
