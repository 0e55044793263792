import { clusters, count, n, points, routes, rows } from "../../../text/en/words.ts";
import { type Facts, type Sum, tell } from "../../../text/tell.ts";

const table = ({ kept, cut }: Facts<"kept" | "cut">): string =>
  cut > 0 ? `${rows(kept)} kept, ${n(cut)} cut to fit the width` : `${rows(kept)}, none cut`;

const edges = (value: number) => count(value, { one: "edge", other: "edges" });

export const en = {
  name: "DP",
  formula: "\\operatorname{cost}[C, F] = \\min (∑_{i} \\operatorname{cost}[C_i, F_i] + \\operatorname{glue})",
  code: [
    "for each cluster, from the bottom up",
    "  take one row from each child",
    "  glue their segments",
    "  walk each open end to a portal",
    "  keep the cheapest of equal rows",
    "trace back from the root",
  ],
  question: "Glue a row yourself",

  childRows: (f: Facts<"children"> & { isExample: boolean }) =>
    tell(
      "Take one row from each child",
      `The dynamic program (DP) fills a cluster’s table from the tables of the smaller clusters inside it, its children. Here ${f.children === 1 ? "is one child" : `are ${n(f.children)}`}, each with one of its rows.`,
      f.isExample && "This example is from the paper’s complete tables; the routes use only the best rows.",
    ),
  glue: (f: Sum & { row: string }) =>
    tell(
      "Glue them, and add up",
      f.edges.length > 0
        ? `New edges join the pieces’ ends, or lead them to a portal. The children’s rows and ${edges(f.edges.length)} cost ${n(f.total)}.`
        : `These rows need no new edge, and cost ${n(f.total)}.`,
      "The paper calls the pieces that one route strings together a concatenation profile, and the whole gluing an interface.",
    ),
  rival: (f: Facts<"cost" | "rival">) =>
    tell(
      "The cheapest gluing gets the row",
      `A complete table tries every choice of rows and edges. This rival looks the same from outside, but costs ${n(f.rival)} against ${n(f.cost)}, so it is dropped.`,
      "So tables grow from single customers up to the whole map.",
    ),
  noRival: () =>
    tell(
      "The cheapest gluing gets the row",
      "When several gluings look the same from outside, the cheapest stays.",
      "This row has no dearer rival to show: only complete tables can find one, and not every row has one.",
    ),
  mergeLevel: (f: Facts<"level" | "clusters" | "kept" | "cut"> & { isLeast: boolean }) =>
    tell(
      `Fill the tables of level ${f.level}`,
      `A cluster’s table lists ways in which routes can pass through it, each at ${f.isLeast ? "its least cost" : "the least cost found"}.`,
      `Here ${clusters(f.clusters)} glue their children’s segments: ${table(f)}.`,
      "The picture shows the rows that will win.",
    ),
  merge: (
    f: Facts<"level" | "children" | "points" | "kept" | "cut" | "cost"> & { whole: boolean; isLeast: boolean },
  ) =>
    f.whole
      ? tell(
          "Close the routes",
          "The top cluster glues its children’s segments. An end that finds no partner goes to the depot.",
          `The cheapest way ${f.isLeast ? "to do so" : "that was found"} costs ${n(f.cost)}.`,
        )
      : tell(
          `Complete a cluster of level ${f.level}`,
          `This cluster of ${points(f.points)} glues the segments of its ${n(f.children)} children, and walks each open end to a portal.`,
          `Its table has ${table(f)}.`,
          "The picture shows the row that will win.",
        ),
  table: (f: Facts<"level" | "points"> & { complete: boolean; isLeast: boolean }) =>
    tell(
      `A cluster of ${points(f.points)}`,
      `Each row is one way for routes to pass through this cluster of level ${f.level}, at ${f.isLeast ? "its least cost inside" : "the least cost inside that was found"}.`,
      f.complete
        ? "The table is complete, and its cheapest rows come first."
        : "The rows that look most promising come first, which is not in the paper.",
    ),
  traceBack: (f: Facts<"routes" | "cost">) =>
    tell(
      "Trace back",
      "Each row remembers the children’s rows that made it.",
      `Following them down from the root gives ${routes(f.routes)}, with a cost of ${n(f.cost)} through the portals.`,
      "A leg to the depot needs none.",
    ),

  newRow: (row: string) => `New row: ${row}`,
  wins: (sum: string) => `${sum}: kept`,
  loses: (sum: string) => `${sum}: loses`,

  tableTitle: (level: number) => `The table of this level-${level} cluster`,
  deselect: "Close the table",
  rows: (kept: number, cut: number, dominated: number) =>
    `${rows(kept)} ${cut > 0 ? `kept, ${n(cut)} cut` : "in all"}${dominated > 0 ? `, and ${n(dominated)} proved useless` : ""}. ★ is part of the routes. Click a row to pin it.`,
  row: "Row",
  configuration: "What passes through",
  winning: "on the winning path",
  moreRows: "More rows",
  madeFrom: (row: number) => `Row ${n(row)} was glued from these rows of the children:`,
  joiningEdges: (edges: number) => count(edges, { one: "new edge", other: "new edges" }),
  watchGluing: "Watch it being glued",
  childRow: (row: number) => `row ${n(row)}`,

  limits: "Limits of the table",
};
