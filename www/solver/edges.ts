import type { XY } from "../../pkg/portal_routes.js";

/** By `edgeKey`, the corners of an edge from its lower point to its higher, the ends left out. */
export type Bends = Map<number, XY[]>;

const POINT_LIMIT = 2 ** 20;

export const edgeKey = (a: number, b: number): number => Math.min(a, b) * POINT_LIMIT + Math.max(a, b);

export const edgesOf = (walk: number[]): [number, number][] => walk.slice(1).map((to, i) => [walk[i] as number, to]);

export const closed = (route: number[]): number[] => [0, ...route, 0];
