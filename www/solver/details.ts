// Parts of a run that are too many to send ahead: balls, regions, tables. A picture that lacks one leaves its
// question here, and the solve's owner gets the answer afterwards. So drawing calls no worker.

import type { Arguments, Result } from "../../js/workers/remote.js";
import type { Shape, XY } from "../../pkg/portal_routes.js";
import { type Bends, closed, edgeKey } from "./edges.ts";
import type { ShownSolve } from "./shown-solve.ts";

type Method =
  | "balls"
  | "clustering"
  | "table"
  | "row"
  | "gluing"
  | "example"
  | "puzzle"
  | "lengths"
  | "sizes"
  | "crossings"
  | "land"
  | "bend";

export interface Question {
  key: string;
  method: Method;
  args: Arguments<ShownSolve[Method]>;
}

let lastLand: Shape | undefined;

/** Each getter returns undefined until its answer has arrived. */
export class Details {
  /** The edges known so far that are not drawn straight. */
  readonly #bends: Bends = new Map();
  readonly #answers = new Map<string, unknown>();
  readonly #unasked: Question[] = [];

  /** `key` names the request, so that long lists of centres need not be compared. */
  balls(key: string, centres: () => number[], radius: number) {
    return this.#get("balls", key, () => [centres(), radius]);
  }

  clustering(index: number) {
    return this.#get("clustering", index, () => [index]);
  }

  table(cluster: number, first: number, count: number) {
    return this.#get("table", `${cluster} ${first} ${count}`, () => [cluster, first, count]);
  }

  row(cluster: number, row: number) {
    return this.#get("row", `${cluster} ${row}`, () => [cluster, row]);
  }

  gluing(cluster: number, row: number) {
    return this.#get("gluing", `${cluster} ${row}`, () => [cluster, row]);
  }

  /** Null if there is none. */
  example(within: number) {
    return this.#get("example", within, () => [within])?.example;
  }

  /** Null if there is none. */
  puzzle(turn: number) {
    return this.#get("puzzle", turn, () => [turn])?.puzzle;
  }

  lengths(edges: [number, number][]) {
    return this.#get("lengths", edges.join(), () => [edges])?.lengths;
  }

  sizes(cluster: number) {
    return this.#get("sizes", cluster, () => [cluster]);
  }

  crossings(cluster: number, key: string, edges: () => [number, number][]) {
    return this.#get("crossings", `${cluster} ${key}`, () => [cluster, edges()])?.crossings;
  }

  land(): Shape | undefined {
    // The outline is the same for every run, so the last one stands in while this one's is on its way.
    lastLand = this.#get("land", "", () => []) ?? lastLand;
    return lastLand;
  }

  /** Asks for the true shapes of routes that the solver did not make. */
  bend(key: string, routes: number[][]): void {
    this.#get("bend", key, () => [routes.map(closed)]);
  }

  get bent(): boolean {
    return this.#bends.size > 0;
  }

  /** The corners between two points, if the way is not straight. */
  corners(from: number, to: number): XY[] | undefined {
    if (this.#bends.size === 0) return undefined;
    const corners = this.#bends.get(edgeKey(from, to));
    return from < to ? corners : corners?.toReversed();
  }

  /** Each question is given out once. */
  takeQuestions(): Question[] {
    return this.#unasked.splice(0);
  }

  answer(key: string, answer: object): void {
    if ("bends" in answer) this.learn(answer.bends as Bends);
    this.#answers.set(key, answer);
  }

  learn(bends: Bends): void {
    for (const [edge, corners] of bends) this.#bends.set(edge, corners);
  }

  #get<M extends Method>(method: M, name: string | number, args: () => Arguments<ShownSolve[M]>) {
    const key = `${method} ${name}`;
    if (!this.#answers.has(key)) {
      this.#answers.set(key, undefined);
      this.#unasked.push({ key, method, args: args() });
    }
    return this.#answers.get(key) as Result<ShownSolve[M]> | undefined;
  }
}
