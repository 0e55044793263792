// In a worker: the shapes that a problem's metric gives to balls, clusters and edges.

import { Geometry, type Hierarchy, type Problem, type Shape } from "../../pkg/portal_routes.js";
import { type Corners, edgeKey, edgesOf } from "./edges.ts";

export class MetricShapes {
  readonly #geometry: Geometry;
  readonly #sentEdges = new Set<number>();

  constructor(problem: Problem) {
    this.#geometry = new Geometry(problem);
  }

  layout() {
    return { ...this.#geometry.positions(), backdrop: this.#geometry.backdrop() };
  }

  balls(centres: number[], radius: number): Shape[] {
    return this.#geometry.balls({ centres, radius }).shapes;
  }

  regions(hierarchy: Hierarchy, levels: number): Shape[] {
    return this.#geometry.regions(hierarchy, levels).shapes;
  }

  /** The true shapes of those of the walks' edges that the page has not seen yet. */
  bends(walks: number[][]): Corners {
    const fresh: [number, number][] = [];
    for (const [a, b] of walks.flatMap(edgesOf)) {
      if (a !== b && !this.#sentEdges.has(edgeKey(a, b))) fresh.push(a < b ? [a, b] : [b, a]);
      this.#sentEdges.add(edgeKey(a, b));
    }
    const { lines } = this.#geometry.paths({ walks: fresh });
    const bends: Corners = new Map();
    fresh.forEach(([a, b], i) => {
      const corners = lines[i]?.[0]?.slice(1, -1);
      if (corners?.length) bends.set(edgeKey(a, b), corners);
    });
    return bends;
  }

  free(): void {
    this.#geometry.free();
  }
}
