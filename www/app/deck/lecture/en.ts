// The lecture's slides by name. One with an experiment takes its title and notes from that.

export const en = {
  problem: {
    title: "The problem",
    caption:
      "A depot, the square, serves $n$ customers, the dots, and a vehicle carries $q$. Find the *shortest* round trips that serve everyone.",
    notes:
      "A depot, the square, serves $n$ customers, the dots. A vehicle can serve $q$ of them before it has to return. We want round trips that serve everyone, with the least total length.",
  },
  schemes: {
    title: "Nearly the best is enough",
    caption:
      "A *PTAS* comes within $1 + ε$ of the optimum in polynomial time, for any fixed $ε$, and a *QPTAS* in time $n^{\\operatorname{polylog} n}$. In general metrics routing is *APX-hard*: it has no PTAS unless P = NP.",
    notes:
      "The best routes are NP-hard to find, so we settle for $1 + ε$ times the best. PTAS stands for polynomial-time approximation scheme, and the Q for quasi-polynomial. APX-hard means that some fixed accuracy is already NP-hard to reach. So a scheme needs an assumption about the metric.",
  },
  goal: {
    title: "The plan",
    caption:
      "We show that some nearly optimal routes have a simple shape, which we call *tame*. Then a dynamic program finds the best tame routes.",
    notes:
      "We assume two things. The metric has a fixed doubling dimension, which the next slide defines. And some optimal solution has few routes, which matters only for the running time. We will use no coordinates, only distances.",
  },
  packing: {
    caption:
      "We assume that routes are few, and that $2^d$ balls of half the radius cover any ball. So few well-spread points fit in one.",
  },
  rounding: { caption: "First drop the finest detail. Choose the unit so that the map is $n/ε$ across." },
  "rounding,phase2": {
    caption:
      "Merge customers within one unit, and part them again at the end. Each step adds at most $2n$, and the optimum is at least $2n/ε$.",
  },
  nets: {
    title: "The map at every scale",
    caption:
      "A $δ$-net is a sketch of the map: its points are over $δ$ apart, and every point is within $δ$ of one. Each level’s $δ$ is $s$ times smaller.",
    notes:
      "A $δ$-net is a sketch of the map: its points are more than $δ$ apart, yet every point is within $δ$ of one. Level 0 is a single point. Each next level $l$ has a radius $δ$ that is $s$ times smaller, and adds points to the net, down to one unit on level $L$. The paper allows any such nets. Ours add the farthest point first.",
  },
  clusters: {
    title: "Carve it at random",
    caption:
      "Draw a radius between $δ$ and $2δ$. Then, in a random order, each net point’s ball takes whatever is still free, and that is a *cluster*.",
    notes:
      "Shuffle the net’s points and draw a stretch $μ$. In turn, each point’s ball takes whatever is still free: that is a cluster. The next level carves each cluster in the same way, down to single points.",
  },
  portals: {
    title: "Few doors",
    caption:
      "A route may enter or leave a cluster only by a *portal*: a point of a net $M$ times finer. By packing there are $m < (8M)^d$, and $M$ grows only as log $n$.",
    notes:
      "To have few cases to search, we let a route enter or leave a cluster only at a portal: a point of a net $M$ times finer than the cluster. A portal need not lie near the border. The paper takes $M$ just above $dL/ε$, so $m$ is a power of log $n$. The picture has a much smaller $M$, or every point would be a portal. It also treats the depot as a portal of every cluster, which is our own shortcut.",
  },
  "portals,detours": {
    title: "What portals cost, and what they buy",
    caption:
      "Fewer portals mean longer detours, and fewer cases to solve. We let edges to the depot go straight; the paper sends them through portals too.",
  },
  "portals,collapse": {
    title: "Many paths, one row",
    caption: "Paths with the same portals and the same load look alike from outside. A table keeps only the cheapest.",
  },
  borders: {
    caption:
      "An edge that a border cuts may need a detour. Any fixed border is unlucky on some map, such as the example High street.",
  },
  cut: { caption: "A random border seldom cuts a short edge. That is what keeps the detours cheap on average." },
  climb: { caption: "Now we tame the optimal routes. A long edge should end in a coarse net." },
  "climb,phase99": {
    caption: "So it first hops to that net, as by a ramp to a highway. Ramps are short, and cost little.",
  },
  tree: {
    caption:
      "The next repair needs short trees. Crowded points have close neighbours, so their tree grows more slowly than their number.",
  },
  patching: {
    caption: "A route may cross one border many times, by edges with exactly one end inside. Cut it at every crossing.",
  },
  "patching,phase1": { caption: "Join the pieces along the spanning tree of the crossing points." },
  "patching,phase2": {
    caption: "Now it enters once and leaves once, for at most four times the tree.",
  },
  "patching,phase3": {
    title: "Why $r = m$ is enough",
    caption:
      "Patching $k > r$ crossings at radius $R$ costs $O(R k^{1−1/d})$, by equation (8), or $O(R/k^{1/d})$ for each. With $r = m ≈ (8M)^d$ that is $O(R/M)$, like the walk to a portal.",
    notes:
      "We patch only where a route crosses a border more than $r$ times. The spanning tree of $k$ points grows more slowly than $k$, so the more crossings there are, the less each one pays. From $m$ crossings on, each pays no more than the spacing of the portals, up to a constant. Here $m$ stands for the bound on the number of portals.",
  },
  structure: {
    caption:
      "Tame routes respect the nets, and cross each border at most $r$ times, only by portals. With the paper’s $M$ and $r$, taming costs a factor $1 + O(ε)$ on average.",
  },
  dp: {
    title: "Find the best tame routes",
    caption: "A cluster’s table has a *row* for each way to pass through it. To make one, take a row from each child.",
    notes:
      "From outside, a cluster is just a list of route segments: where each enters, where it leaves, what it delivers, and whether it meets the depot. The cluster’s table has a row for each list, with its least cost. Portals and the limit $r$ keep the lists few. Gluing rows of the smaller clusters inside fills that table, and so on up to the whole map.",
  },
  "dp,glue": {
    title: "Glue, and keep the cheapest",
    caption:
      "Edges string the pieces together: a *concatenation profile* for each new segment or closed route, and an *interface* in all. Of the gluings that look alike from outside, the cheapest stays.",
  },
  "dp,phase1": {
    title: "One cluster’s table",
    caption:
      "The letters name its portals. The paper keeps every row, while we usually keep only the most promising, and so give up the guarantee.",
  },
  "dp,phase2": {
    title: "Trace back",
    caption:
      "The whole map’s cheapest row remembers how it was glued, and that gives the routes. Our table drops rows, ignores the nets and drives straight to the depot, so these need be neither best nor tame.",
  },
  chain: { caption: "The whole proof is one chain of inequalities. Here each link is measured on this map." },
  bits: {
    caption:
      "Few random bits are enough, by Talwar, so the paper removes the dice by trying all their values. The colouring that illustrates it is ours.",
  },
  price: {
    caption:
      "The guarantee needs complete tables. For one tour and a fixed $r$ they grow gently, but they explode with the number of routes $K$, and with $r = m$ also with $M$.",
  },
  theorem: {
    title: "The theorem",
    caption:
      "Fix $d$ and $ε$. If some optimum has at most polylog $n$ routes, as it does when $q = Ω(n / \\operatorname{polylog} n)$, then the scheme finds a $(1 + O(ε))$-approximation in quasi-polynomial time.",
    notes:
      "Every customer has demand 1. On average tame routes are nearly optimal, so for some value of the few random bits they are. Run the dynamic program for each value, and keep the best. With $K$ routes, one run takes time $n^{O(1)} (m^2 n)^{K · m^2 · 2^{O(d)}}$. Here $m$ is a power of log $n$, and $K$ stands in the exponent, which is why it must be one too. The routes on the map carry no guarantee unless the Result chapter says so.",
  },
  sources: {
    title: "Who solved what",
    caption: [
      "| Metric | One tour | With a capacity |",
      "| Any | APX-hard | APX-hard |",
      "| Plane | PTAS: Arora; Mitchell | QPTAS: Das, Mathieu |",
      "| Doubling | QPTAS: Talwar. PTAS: Bartal, Gottlieb, Krauthgamer | QPTAS for few routes: *this paper* |",
    ].join("\n"),
    notes:
      "Rounding, random borders, portals and the dynamic program are Arora’s, for one tour in the plane. Das and Mathieu carried them to any capacity, still in the plane. For small capacities the plane has a PTAS, by Haimovich and Rinnooy Kan, and by Adamaszek, Czumaj and Lingas. Talwar replaced squares by nets and balls.",
  },
  "theorem,open": {
    title: "What is settled, and what is open",
    caption:
      "The paper asks for a QPTAS with *any* capacity, and Jayaprakash and Salavatipour gave one in 2021. As far as we know, a PTAS for any capacity is still open, even in the plane.",
    notes: "Their paper is arXiv:2106.15034, and appeared at SODA 2022.",
  },
};
