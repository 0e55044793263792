import type { XY } from "../../pkg/portal_routes.js";

/** Maps an `edgeKey` to the edge's corners, from its lower-numbered point to the other. The ends are left out. */
export type Corners = Map<number, XY[]>;

const POINT_LIMIT = 2 ** 20;

export const edgeKey = (a: number, b: number): number => Math.min(a, b) * POINT_LIMIT + Math.max(a, b);

export const edgesOf = (walk: number[]): [number, number][] => walk.slice(1).map((to, i) => [walk[i] as number, to]);

export const closed = (route: number[]): number[] => [0, ...route, 0];

/** The edges known so far that are not drawn straight. */
export class Bends {
  readonly #known: Corners = new Map();

  get exist(): boolean {
    return this.#known.size > 0;
  }

  /** The corners between two points, if the way is not straight. */
  corners(from: number, to: number): XY[] | undefined {
    if (!this.exist) return undefined;
    const corners = this.#known.get(edgeKey(from, to));
    return from < to ? corners : corners?.toReversed();
  }

  learn(more: Corners): void {
    for (const [edge, corners] of more) this.#known.set(edge, corners);
  }
}
