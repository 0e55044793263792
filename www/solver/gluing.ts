// In a worker: one row of a table with all that shows how it was glued, and the choice of a row worth showing.

import {
  type Cell,
  type Hierarchy,
  type Portals,
  type RowDetail,
  SmallTables,
  type Solver,
} from "../../pkg/portal_routes.js";

/** One way to a row: its paths and interface, and the children's rows that it takes. */
export interface Way {
  detail: RowDetail;
  children: { cluster: number; cell: Cell; detail: RowDetail }[];
}

export interface Gluing {
  cluster: number;
  cell: Cell;
  way: Way;
  /** A dearer way to the same configuration. Only complete tables can tell. */
  rival: Way | null;
}

/** From a complete table, with the row's own inner path first. */
export type Example = Gluing & { rows: number; innerPaths: RowDetail[] };

type Tables = Pick<Solver | SmallTables, "table" | "row" | "rivals">;

/** Only small clusters have their inner paths listed, and only the most promising few are filled to look. */
const MOST_POINTS = 6;
const MOST_TRIES = 6;

export function gluingOf(tables: Tables, cluster: number, row: number, isComplete: boolean): Gluing {
  const cellOf = (id: number, position: number) => tables.table(id, position, 1).rows[0] as Cell;
  const wayOf = (detail: RowDetail): Way => ({
    detail,
    children: detail.children
      .map((child) => ({
        ...child,
        cell: cellOf(child.cluster, child.row),
        detail: tables.row(child.cluster, child.row),
      }))
      .filter((child) => child.detail.customers.length > 0),
  });
  const detail = tables.row(cluster, row);
  const rivals = isComplete ? tables.rivals(cluster, row).ways : [];
  const rival = rivals.find(({ cost }) => cost > detail.cost * (1 + 1e-9));
  return { cluster, cell: cellOf(cluster, row), way: wayOf(detail), rival: rival ? wayOf(rival) : null };
}

/** Null if no cluster in `within` is small enough, and has several children. */
export function exampleIn(solver: Solver, hierarchy: Hierarchy, portals: Portals, within: number): Example | null {
  let best: Example | null = null;
  for (const cluster of candidates(hierarchy, portals, within).slice(0, MOST_TRIES)) {
    const tables = SmallTables.of(solver, cluster);
    if (!tables) continue;
    try {
      const { rows, kept } = tables.table(cluster, 0, 2 ** 31);
      const row = tellingRow(rows);
      const example = {
        ...gluingOf(tables, cluster, row, true),
        rows: kept,
        innerPaths: tables.innerPaths(cluster, row).ways,
      };
      if (example.rival && example.innerPaths.length > 2) return example;
      if (!best || (example.rival && !best.rival)) best = example;
    } finally {
      tables.free();
    }
  }
  return best;
}

/** Best first: few children of several customers each, two portals to pass between, and customers that are none. */
function candidates({ clusters }: Hierarchy, portals: Portals, within: number): number[] {
  const inside = new Set(clusters[within]?.members);
  const served = (points: number[] = []) => points.filter((point) => point > 0).length;
  const scored = clusters.flatMap(({ members, children }, id) => {
    const sizes = children.map((child) => served(clusters[child]?.members)).filter(Boolean);
    if (sizes.length < 2 || served(members) > MOST_POINTS || !members.every((point) => inside.has(point))) return [];
    const own = served(portals.ofCluster[id]);
    const merits = [Math.min(...sizes) > 1, own > 1, own < served(members), !members.includes(0)];
    return { id, score: 3 * merits.filter(Boolean).length + 2 * served(members) - sizes.length };
  });
  return scored.sort((a, b) => b.score - a.score).map(({ id }) => id);
}

/** The cheapest in which one route passes through from portal to portal, and serves as much as it can. */
function tellingRow(rows: Cell[]): number {
  const merit = ({ segments: [first, second] }: Cell): number[] =>
    first ? [Number(!second), Number(!first.depot), first.load, Number(first.in !== first.out)] : [0, 0, 0, 0];
  const better = (a: Cell, b: Cell) =>
    merit(a)
      .map((value, i) => value - (merit(b)[i] ?? 0))
      .find(Boolean) ?? 0;
  return rows.reduce((best, row) => (better(row, best) > 0 ? row : best)).row;
}
