import { clusters, count, edges, n, points, routes, rows } from "../../../text/en/words.ts";
import { type Facts, type Sum, tell } from "../../../text/tell.ts";

const table = ({ kept, cut }: Facts<"kept" | "cut">): string =>
  cut > 0 ? `${rows(kept)} left after we dropped the ${n(cut)} least promising` : rows(kept);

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
      `A cluster’s answers are built from those of the smaller clusters inside it, its children. This is dynamic programming (DP). Here ${f.children === 1 ? "is one child" : `are ${n(f.children)}`}, each with one of its rows.`,
      f.isExample &&
        "This example is from the paper’s complete tables. The routes come from our bounded ones, which keep only the best rows.",
    ),
  glue: (f: Sum & { row: string }) =>
    tell(
      "Glue them, and add up",
      f.edges.length > 0
        ? `New edges join the pieces’ ends, or lead them to a portal. The children’s rows and ${edges(f.edges.length)} cost ${n(f.total)}.`
        : `These rows need no new edge, and cost ${n(f.total)}.`,
      "The paper calls the pieces that are strung into one segment or route a concatenation profile, and the whole gluing an interface.",
    ),
  rival: (more: number) =>
    tell(
      "The cheapest gluing gets the row",
      `A complete table tries every choice of rows and edges. This rival looks the same from outside, but costs ${n(more)} more, so it is dropped.`,
      "So tables grow from single customers up to the whole map.",
    ),
  noRival: (isBounded: boolean) =>
    tell(
      "The cheapest gluing gets the row",
      "When several gluings look the same from outside, the cheapest stays.",
      isBounded
        ? "This row is from a bounded table, which does not remember the gluings that lost."
        : "No dearer gluing gives this row. Any dearer paths that look the same have already lost, in the children’s tables.",
    ),
  mergeLevel: (f: Facts<"level" | "clusters" | "kept" | "cut"> & { isLeast: boolean }) =>
    tell(
      `Fill the tables of level ${f.level}`,
      `A cluster’s table lists ways in which routes can pass through it, each at ${f.isLeast ? "its least cost" : "the least cost found"}.`,
      `This level has ${clusters(f.clusters)}, and ${table(f)}.`,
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
      "Unlike the paper, we drive to the depot without a portal.",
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
