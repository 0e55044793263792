// Fetching the rows of a cluster's real table.

import type { Table } from "../../../../pkg/portal_routes.js";
import type { View } from "../../../scene/view.ts";
import type { ChildRow } from "../../../solver/gluing.ts";
import type { Run } from "../../../solver/run.ts";
import { item } from "../../../solver/run.ts";
import type { Solve } from "../../../solver/solve.ts";
import type { Clustered } from "../../parts/rows.ts";
import { isClustered } from "../../parts/rows.ts";

export type Filled = Clustered & Required<Pick<Run, "trace" | "completed">>;

export const isFilled = (run: Run): run is Filled => isClustered(run) && !!run.trace && !!run.completed;

/** Whether each row's cost is the least, and not only the least that was found. */
export const isUncut = ({ plan }: Filled): boolean => plan.used.width === null;

/** The view's cluster, unless this hierarchy has none of that number. */
export const pickedCluster = ({ hierarchy }: Filled, { cluster }: View): number | null =>
  cluster !== null && hierarchy.clusters[cluster] ? cluster : null;

const PAGE = 12;

/** One page of a table, from the row `first`. */
export async function fetchRows(solve: Solve, cluster: number, first: number, count = PAGE): Promise<ChildRow[]> {
  const { rows } = await solve.ask("table", cluster, first, count);
  return Promise.all(rows.map(async (cell) => ({ cluster, cell, detail: await solve.ask("row", cluster, cell.row) })));
}

export interface OpenTable {
  run: Filled;
  solve: Solve;
  sizes: Table;
  winner: ChildRow;
  firstPage: ChildRow[];
  /** The view's row, or else the winner. */
  onView: ChildRow;
  /** The children's rows from which `onView` was glued. */
  children: ChildRow[];
}

export async function openTable(solve: Solve, run: Filled, cluster: number, row: number | null): Promise<OpenTable> {
  const one = async (cluster: number, row: number) => item(await fetchRows(solve, cluster, row, 1), 0);
  const winning = item(run.trace.winners, cluster);
  const [sizes, winner, firstPage] = await Promise.all([
    solve.ask("table", cluster, winning, 1),
    one(cluster, winning),
    fetchRows(solve, cluster, 0),
  ]);
  const onView = row !== null && row < sizes.kept ? await one(cluster, row) : winner;
  const children = await Promise.all(onView.detail.children.map((child) => one(child.cluster, child.row)));
  return { run, solve, sizes, winner, firstPage, onView, children };
}
