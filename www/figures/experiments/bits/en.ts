import { count, n } from "../../../text/en/words.ts";
import type { Facts } from "../../../text/tell.ts";

export const en = {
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
};
