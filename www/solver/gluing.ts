// In a worker: gathers how a table's row was glued from its children's rows, and chooses rows that make good examples.

import {
  type Cell,
  type Hierarchy,
  type Portals,
  type RowDetail,
  SmallTables,
  type Solver,
} from "../../pkg/portal_routes.js";

export interface ChildRow {
  cluster: number;
  cell: Cell;
  detail: RowDetail;
}

/** One way to make a row: its paths and interface, and the children's rows that it uses. */
export interface Way {
  detail: RowDetail;
  children: ChildRow[];
}

export interface Gluing {
  cluster: number;
  cell: Cell;
  way: Way;
  /** A more expensive way to make the same configuration. Only complete tables can supply one. */
  rival: Way | null;
}

/** A gluing from a complete table. The row's own path comes first in `innerPaths`. */
export type Example = Gluing & { rows: number; innerPaths: RowDetail[] };

/** A row of a complete table, and a few rows of each child to choose from. These include the rows that made it. */
export interface Puzzle {
  cluster: number;
  cell: Cell;
  /** The way that made the row, followed by its rivals. */
  ways: Way[];
  choices: ChildRow[][];
}

type Tables = Pick<Solver | SmallTables, "table" | "row" | "rivals">;

/** Only clusters with this few customers can be examples, and only the most promising few have their tables filled. */
const MOST_POINTS = 6;
const MOST_TRIES = 6;
const CHOICES = 4;

const cellOf = (tables: Tables, cluster: number, row: number) => tables.table(cluster, row, 1).rows[0] as Cell;

const childOf = (tables: Tables, cluster: number, row: number): ChildRow => ({
  cluster,
  cell: cellOf(tables, cluster, row),
  detail: tables.row(cluster, row),
});

const wayOf = (tables: Tables, detail: RowDetail): Way => ({
  detail,
  children: detail.children
    .map(({ cluster, row }) => childOf(tables, cluster, row))
    .filter((child) => child.detail.customers.length > 0),
});

export function gluingOf(tables: Tables, cluster: number, row: number, isComplete: boolean): Gluing {
  const detail = tables.row(cluster, row);
  const rivals = isComplete ? tables.rivals(cluster, row).ways : [];
  const rival = rivals.find(({ cost }) => cost > detail.cost * (1 + 1e-9));
  return {
    cluster,
    cell: cellOf(tables, cluster, row),
    way: wayOf(tables, detail),
    rival: rival ? wayOf(tables, rival) : null,
  };
}

/** A puzzle about the row of a small cluster that comes at place `turn` in `byMerit`. */
export function puzzleIn(solver: Solver, cluster: number, turn: number): Puzzle | null {
  const tables = SmallTables.of(solver, cluster);
  if (!tables) return null;
  try {
    const rows = byMerit(tables.table(cluster, 0, 2 ** 31).rows);
    const cell = rows[turn % rows.length] as Cell;
    const ways = [tables.row(cluster, cell.row), ...tables.rivals(cluster, cell.row).ways].map((way) =>
      wayOf(tables, way),
    );
    const choices = (ways[0] as Way).children.map((child, position) => {
      const used = ways.flatMap(({ children }) => children[position]?.cell.row ?? []);
      const others = byMerit(tables.table(child.cluster, 0, 2 ** 31).rows).map(({ row }) => row);
      const offered = [...new Set([...used.slice(0, 2), ...others])].slice(0, CHOICES).sort((a, b) => a - b);
      return offered.map((row) => childOf(tables, child.cluster, row));
    });
    return { cluster, cell, ways, choices };
  } finally {
    tables.free();
  }
}

/** Null if `within` contains no cluster that is small enough and has several children. */
export function exampleIn(solver: Solver, hierarchy: Hierarchy, portals: Portals, within: number): Example | null {
  let best: Example | null = null;
  for (const cluster of candidates(hierarchy, portals, within).slice(0, MOST_TRIES)) {
    const tables = SmallTables.of(solver, cluster);
    if (!tables) continue;
    try {
      const { rows, kept } = tables.table(cluster, 0, 2 ** 31);
      const { row } = byMerit(rows)[0] as Cell;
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

/**
 * The best examples come first. They have a few children of several customers each, at least two portals, and some
 * customers that are not portals.
 */
function candidates({ clusters }: Hierarchy, portals: Portals, within: number): number[] {
  const inside = new Set(clusters[within]?.members);
  const served = (points: number[] = []) => points.filter((point) => point > 0).length;
  const scored = clusters.flatMap(({ members, children }, id) => {
    const sizes = children.map((child) => served(clusters[child]?.members)).filter(Boolean);
    if (sizes.length < 2 || served(members) > MOST_POINTS || !members.every((point) => inside.has(point))) return [];
    const own = served(portals.ofCluster[id]);
    const merits = [sizes.length <= 4, Math.min(...sizes) > 1, own > 1, own < served(members), !members.includes(0)];
    return { id, score: 3 * merits.filter(Boolean).length + 2 * served(members) - sizes.length };
  });
  return scored.sort((a, b) => b.score - a.score).map(({ id }) => id);
}

/** Prefers rows of one segment that runs from portal to portal, and then larger loads. Ties keep the table's order. */
function byMerit(rows: Cell[]): Cell[] {
  const merit = ({ segments: [first, second] }: Cell): number[] =>
    first ? [Number(!second), Number(!first.depot), first.load, Number(first.in !== first.out)] : [0, 0, 0, 0];
  const better = (a: Cell, b: Cell) =>
    merit(a)
      .map((value, i) => value - (merit(b)[i] ?? 0))
      .find(Boolean) ?? 0;
  return rows.toSorted((a, b) => better(b, a));
}
