import { count, n } from "../../../text/en/words.ts";
import type { Facts } from "../../../text/tell.ts";

export const en = {
  name: "Few random bits",
  source: "Section 3.4",
  title: "The dice have few faces",
  claim:
    "No one can try every order of the points. But an edge meets only a few balls, and only their order matters to it. The paper cites Talwar for the fact that few random bits do, and tries all their values. Our own way to show it is to colour the centres so that near ones differ, and to shuffle the colours.",
  check: "Random bits for this map",
  cut: (level: number) => `Short edges cut by the balls of level ${level}`,
  found: (f: Facts<"level" | "centres" | "colours" | "edges" | "samples">) =>
    `On the map, level ${f.level} has ${count(f.centres, { one: "centre", other: "centres" })} in ${count(f.colours, { one: "colour", other: "colours" })}. ${f.edges > 0 ? `Each share is over ${count(f.edges, { one: "edge", other: "edges" })} to a nearest neighbour, and ${n(f.samples)} throws.` : ""}`,
  hint: "The chart is for random points in a square. The colours grow with $n$ at first, but packing gives them a ceiling that depends only on $d$.",
  note: "The paper takes this from Talwar and gives no construction, so the colouring is our own: centres within five radii differ. Both counts include the bits of $μ$, on a grid of $ε/n$. Even 100 bits are far too many to try, so the page tries a sample.",
  up: "Random bits for one clustering",
  across: "customers n",
  legend: { shufflingColours: "shuffling colours", shufflingPoints: "shuffling points" },
};
