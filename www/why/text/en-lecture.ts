// The lecture's script. A step with an experiment has only a lead-in: the experiment states its own claim.

export const lecture = {
  steps: "Steps of the lecture",
  step: (step: number, of: number) => `Step ${step} of ${of}`,
  previous: "Previous",
  next: "Next",
  leave: "Leave the script",
  paused: "The lecture is waiting. Change whatever you like: it goes on with this map.",
  resume: (step: number) => `Back to step ${step}`,
  restore: "Use the lecture’s map",
  ownMap: "Use my own map",

  problem: {
    title: "The problem",
    body: "A depot, the square, serves $n$ customers, the dots. A vehicle can serve $q$ of them before it has to return. We want round trips that serve everyone, with the least total length.",
  },
  goal: {
    title: "Nearly the best is enough",
    body: "Finding the best routes is NP-hard, so we settle for a factor near 1. The plan: show that some almost optimal routes have a very tame shape, then search all tame routes with a dynamic program. We will use no coordinates, only distances.",
  },
  packing: { lead: "We assume just one thing about the distances." },
  rounding: { lead: "First we drop detail that is too fine to matter, so that only a few scales remain." },
  nets: {
    title: "The map at every scale",
    body: "A $δ$-net is a sketch of the map: its points are more than $δ$ apart, yet every point is within $δ$ of one. Level 0 is a single point. Each next level has a radius $s$ times smaller, and adds points to the net.",
  },
  clusters: {
    title: "Carve it at random",
    body: "Shuffle the net’s points and draw a stretch $μ$. In turn, each point’s ball takes whatever is still free: that is a cluster. The next level carves each cluster in the same way, down to single points.",
  },
  cut: { lead: "Why at random? Because borders will cost us detours." },
  portals: {
    title: "Doors in the borders",
    body: "A route may enter or leave a cluster only at a portal: a point of a net $M$ times finer than the cluster. By packing, a cluster has at most $m$ portals, however many customers it holds. The picture uses a small $M$, so that they stand out.",
  },
  climb: { lead: "Now we tame the optimal routes, with two repairs. The first steers them to well-spread points." },
  tree: { lead: "The second repair is paid for with a spanning tree, so we need such trees to be short." },
  patching: { lead: "The second repair limits how often a route crosses a border." },
  structure: { lead: "Now put the pieces together." },
  dp: {
    title: "Search all tame routes",
    body: "From outside, a cluster is just a list of segments: where each enters, where it leaves, what it delivers, and whether it meets the depot. A table keeps the cheapest way to realize each list. Gluing the children’s rows fills the parent’s table, up to the whole map.",
  },
  price: { lead: "How large do those tables get?" },
  theorem: {
    title: "The theorem",
    body: "On average over the clusterings, tame routes are nearly optimal, so for some clustering they are. Try them all, keep the best, and undo the rounding. If $d$ is fixed and the number of routes $K$ is at most a power of log $n$, this takes quasi-polynomial time: slower than any polynomial, far faster than exponential. The routes shown come from narrow tables and a local search, so they carry no such guarantee.",
  },
};
