// The lecture's slides by name. One with an experiment takes its title and notes from that.

export const en = {
  problem: {
    title: "The problem",
    caption:
      "A depot, the square, serves $n$ customers, the dots, and a vehicle carries $q$. Find the *shortest* round trips that serve everyone.",
    notes:
      "A depot, the square, serves $n$ customers, the dots. A vehicle can serve $q$ of them before it has to return. We want round trips that serve everyone, with the least total length.",
  },
  goal: {
    title: "Nearly the best is enough",
    caption:
      "The best routes are NP-hard to find, so we settle for $1 + ε$ times the best. We show that some *tame* routes are that good, and search all tame routes.",
    notes:
      "Finding the best routes is NP-hard, so we settle for about $1 + ε$ times the best, for any accuracy $ε$ that we choose. The plan: show that some almost optimal routes have a very tame shape, then search all tame routes with a dynamic program. We will use no coordinates, only distances.",
  },
  packing: {
    caption:
      "We assume one thing: $2^d$ balls of half the radius cover any ball. So few well-spread points fit in one.",
  },
  rounding: { caption: "First drop the finest detail. Choose the unit so that the map is $n/ε$ across." },
  "rounding,phase1": { caption: "Merge customers within one unit. Each stop adds at most 2 to its route." },
  "rounding,phase2": { caption: "Undoing it adds as much again. In all, a share $2ε$ is lost at most." },
  nets: {
    title: "The map at every scale",
    caption:
      "A $δ$-net is a sketch of the map: its points are over $δ$ apart, and every point is within $δ$ of one. Each level’s $δ$ is $s$ times smaller.",
    notes:
      "A $δ$-net is a sketch of the map: its points are more than $δ$ apart, yet every point is within $δ$ of one. Level 0 is a single point. Each next level $l$ has a radius $δ$ that is $s$ times smaller, and adds points to the net, down to one unit on level $L$.",
  },
  clusters: {
    title: "Carve it at random",
    caption: "In a random order, each net point’s ball takes whatever is still free. That is a *cluster*.",
    notes:
      "Shuffle the net’s points and draw a stretch $μ$. In turn, each point’s ball takes whatever is still free: that is a cluster. The next level carves each cluster in the same way, down to single points.",
  },
  "clusters,phase1": {
    title: "Two throws of the dice",
    caption:
      "Only the order and the stretch $μ$ are random. The next level carves each cluster in the same way, down to single points.",
  },
  portals: {
    title: "Doors in the borders",
    caption:
      "A route may enter or leave a cluster only by a *portal*: a point of a net $M$ times finer. By packing there are few, however many customers it holds.",
    notes:
      "To have few cases to search, we let a route enter or leave a cluster only at a portal: a point of a net $M$ times finer than the cluster. By packing, a cluster has at most $m$ portals, however many customers it holds.",
  },
  "portals,detours": {
    title: "What portals cost, and what they buy",
    caption: "Fewer portals mean longer detours, and fewer cases to solve.",
  },
  "portals,collapse": {
    title: "Many paths, one row",
    caption: "Paths with the same portals and the same load look alike from outside. A table keeps only the cheapest.",
  },
  cut: { caption: "An edge that a border cuts must detour. Borders are random, so a short edge is seldom cut." },
  climb: { caption: "Now we tame the optimal routes. A long edge should end in a coarse net." },
  "climb,phase99": {
    caption: "So it first hops to that net, as by a ramp to a highway. Ramps are short, and cost little.",
  },
  tree: {
    caption:
      "The next repair needs short trees. Crowded points have close neighbours, so their tree grows more slowly than their number.",
  },
  patching: { caption: "A route may cross one border many times. Cut it at every crossing." },
  "patching,phase1": { caption: "Join the pieces along the spanning tree of the crossing points." },
  "patching,phase2": { caption: "Now it enters once and leaves once, for at most four times the tree." },
  structure: {
    caption:
      "Tame routes respect the nets, cross each border seldom, and only by portals. On average that costs a share $O(ε)$.",
  },
  dp: {
    title: "Search all tame routes",
    caption: "A cluster’s table has a *row* for each way to pass through it. To make one, take a row from each child.",
    notes:
      "From outside, a cluster is just a list of route segments: where each enters, where it leaves, what it delivers, and whether it meets the depot. The cluster’s table has a row for each list, with the least cost found for it. Gluing rows of the smaller clusters inside fills that table, and so on up to the whole map.",
  },
  "dp,glue": {
    title: "Glue, and add up",
    caption: "Edges string the pieces together: a *concatenation profile* for each route, and an *interface* in all.",
  },
  "dp,rival": {
    title: "The cheapest gluing gets the row",
    caption: "Of the gluings that look alike from outside, the cheapest stays.",
  },
  "dp,phase1": { title: "One cluster’s table", caption: "The letters name its portals. Point at a row to see it." },
  "dp,phase2": {
    title: "Trace back",
    caption: "The whole map’s cheapest row remembers how it was glued. Following that down gives the routes.",
  },
  bits: {
    caption:
      "Now remove the dice. Only the order of *nearby* balls matters, so a few random bits do, and the paper tries all their values.",
  },
  flat: {
    caption: "Random borders make the proof work. A table that keeps only its best rows gains little from them.",
  },
  sources: {
    title: "What is old, and what is new",
    caption:
      "Portals are Arora’s; Das and Mathieu added capacities; Talwar, and Bartal, Gottlieb and Krauthgamer, left the plane for one tour. *New:* capacities in any doubling metric, if routes are few.",
    notes:
      "Rounding, random borders, portals and the DP are Arora’s, for one tour in the plane. Das and Mathieu carried them to vehicles with a capacity, still in the plane. Talwar, and then Bartal, Gottlieb and Krauthgamer, replaced squares by nets and balls, for one tour in any doubling metric.",
  },
  price: {
    caption:
      "The guarantee needs complete tables. They grow with $M$ and $n$, and explode with the number of routes $K$.",
  },
  theorem: {
    title: "The theorem",
    caption:
      "With the paper’s parameters, a $(1 + O(ε))$-approximation takes time $n^{O(1)} (m^2 n)^{K · m^2 · 2^{O(d)}}$. As $m$ is a power of log $n$, that is quasi-polynomial if $K$ is too.",
    notes:
      "On average tame routes are nearly optimal, so for some value of the few random bits they are. Run the dynamic program for each value, and keep the best. With $d$ and $ε$ fixed, $m$ is a power of log $n$, but the number of routes $K$ stands in the exponent. So the time is quasi-polynomial if $K$ too is at most a power of log $n$. Whether any capacity allows such a scheme is the paper’s open problem. The routes on the map carry no guarantee unless the Result chapter says so.",
  },
  "theorem,open": {
    title: "The open problem",
    caption: "Is there such a scheme for *any* capacity, and so for any number of routes?",
  },
};
