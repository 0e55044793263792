import { numbersIn } from "../numbers.ts";

export const { number: n, exact, percent, count } = numbersIn("en");

/** A counter for a noun with a regular plural. */
const noun = (one: string) => (value: number) => count(value, { one, other: `${one}s` });

export const customers = noun("customer");
export const points = noun("point");
export const routes = noun("route");
export const edges = noun("edge");
export const rows = noun("row");
export const clusters = noun("cluster");
export const clusterings = noun("clustering");
export const detours = noun("detour");
export const vehicles = noun("vehicle");
