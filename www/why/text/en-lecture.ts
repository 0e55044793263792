// The lecture's script. A step with an experiment has only a lead-in: the experiment states its own claim.

import { clusters, count, n, points, routes } from "../../text/en/words.ts";
import type { Facts } from "../../text/tell.ts";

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
    caption: (f: Facts<"customers" | "capacity">) => `Here $n$ = ${n(f.customers)} and $q$ = ${n(f.capacity)}.`,
  },
  goal: {
    title: "Nearly the best is enough",
    body: "Finding the best routes is NP-hard, so we settle for about $1 + ε$ times the best, for any accuracy $ε$ that we choose. The plan: show that some almost optimal routes have a very tame shape, then search all tame routes with a dynamic program. We will use no coordinates, only distances.",
    caption: (f: Facts<"routes" | "cost">) =>
      `The best that we know here: ${routes(f.routes)}, of total length ${n(f.cost)}.`,
  },
  packing: { lead: "We assume just one thing about the distances." },
  rounding: { lead: "First we drop the finest detail, so that only a few scales remain." },
  nets: {
    title: "The map at every scale",
    body: "A $δ$-net is a sketch of the map: its points are more than $δ$ apart, yet every point is within $δ$ of one. Level 0 is a single point. Each next level $l$ has a radius $δ$ that is $s$ times smaller, and adds points to the net, down to one unit on level $L$.",
    caption: (f: Facts<"level" | "radius" | "size">) =>
      `Level ${f.level}: balls of radius ${n(f.radius)}, in units, around ${points(f.size)} cover everyone.`,
  },
  clusters: {
    title: "Carve it at random",
    body: "Shuffle the net’s points and draw a stretch $μ$. In turn, each point’s ball takes whatever is still free: that is a cluster. The next level carves each cluster in the same way, down to single points.",
    caption: (f: Facts<"level" | "mu" | "clusters">) =>
      `Level ${f.level}: with $μ$ = ${n(f.mu)}, the balls carve ${clusters(f.clusters)}.`,
  },
  cut: { lead: "An edge that a border cuts must detour through portals. How likely is that?" },
  portals: {
    title: "Doors in the borders",
    body: "To have few cases to search, we let a route enter or leave a cluster only at a portal: a point of a net $M$ times finer than the cluster. By packing, a cluster has at most $m$ portals, however many customers it holds.",
    caption: (f: Facts<"level" | "portals" | "density" | "paperDensity">) =>
      `With $M$ = ${n(f.density)}, level ${f.level} has ${count(f.portals, { one: "portal", other: "portals" })}. The paper takes $M$ = ${n(f.paperDensity)}.`,
  },
  climb: { lead: "Now we tame the optimal routes. First repair: steer them towards portals." },
  tree: { lead: "The second repair will need short spanning trees." },
  patching: { lead: "Second repair: limit the crossings." },
  structure: { lead: "Now put the pieces together." },
  dp: {
    title: "Search all tame routes",
    body: "From outside, a cluster is just a list of route segments: where each enters, where it leaves, what it delivers, and whether it meets the depot. The cluster’s table has a row for each list, with the least cost found for it. Gluing rows of the smaller clusters inside fills that table, and so on up to the whole map.",
    small: "The small clusters come first. Their segments are drawn as they will be in the final routes.",
    table: "One cluster’s table. The letters on the map name its portals. Point at a row to see it.",
    traced: (cost: number) =>
      `Tracing back from the whole map’s cheapest row gives the routes, of length ${n(cost)} through the portals.`,
  },
  bits: { lead: "So far the clustering is random. Now we remove the dice." },
  flat: { lead: "Do the borders help in practice too?" },
  sources: {
    title: "What is old, and what is new",
    body: "Rounding, random borders, portals and the DP are Arora’s, for one tour in the plane. Das and Mathieu carried them to vehicles with a capacity, still in the plane. Talwar, and then Bartal, Gottlieb and Krauthgamer, replaced squares by nets and balls, for one tour in any doubling metric.",
    caption: (_: Facts<"routes">): string =>
      "Ogorodnikov and Khachay join the two lines: the first quasi-polynomial scheme for capacitated routing in doubling metrics, as long as the routes are few.",
  },
  price: { lead: "How large do the complete tables get?" },
  theorem: {
    title: "The theorem",
    body: "On average tame routes are nearly optimal, so for some value of the few random bits they are. Run the dynamic program for each value, and keep the best. With $d$ and $ε$ fixed, $m$ is a power of log $n$, but the number of routes $K$ stands in the exponent. So the time is quasi-polynomial if $K$ too is at most a power of log $n$. Whether any capacity allows such a scheme is the paper’s open problem.",
    caption: (f: Facts<"routes" | "cost"> & { guaranteed: boolean }) =>
      `On the map: ${routes(f.routes)}, of total length ${n(f.cost)}. ${f.guaranteed ? "This run meets the theorem’s conditions." : "This run does not meet all the theorem’s conditions, so it carries no guarantee."}`,
  },
};
