// Parts of a run that are too many to send ahead (balls, regions, tables), fetched when a picture first asks.

import type { Hierarchy, RowDetail, Table } from "../../pkg/portal_routes.js";
import { type Bends, edgeKey } from "./edges.ts";
import type { Remote } from "./remote.ts";
import type { Rings, Routes, XY } from "./run.ts";

let lastLand: Rings | undefined;

/** Each getter returns undefined until its answer has arrived, and for ever if the worker has lost the session. */
export class Details {
  /** The edges known so far that are not drawn straight. */
  readonly #bends: Bends = new Map();
  readonly #known = new Map<string, unknown>();
  readonly #pending = new Set<Promise<void>>();

  constructor(
    private readonly remote: Remote,
    private readonly session: number,
    private readonly arrived: () => void,
  ) {}

  /** `key` names the request, so that long lists of centres need not be compared. */
  balls(key: string, centres: () => number[], radius: number): Rings[] | undefined {
    return this.#get(`balls ${key}`, () => this.remote.call("balls", this.session, centres(), radius));
  }

  clustering(index: number): { hierarchy: Hierarchy; regions: Rings[] } | undefined {
    return this.#get(`clustering ${index}`, () => this.remote.call("clustering", this.session, index));
  }

  table(cluster: number, first: number, count: number): Table | undefined {
    return this.#get(`table ${cluster} ${first} ${count}`, () =>
      this.remote.call("table", this.session, cluster, first, count),
    );
  }

  row(cluster: number, row: number): RowDetail | undefined {
    return this.#get(`row ${cluster} ${row}`, async () =>
      this.learn(await this.remote.call("row", this.session, cluster, row)),
    );
  }

  land(): Rings | undefined {
    // The outline is the same for every run, so the last one stands in while this one's is on its way.
    const fetch = async () => this.remote.call("land", this.session, (await import("./land.ts")).rings);
    lastLand = this.#get("land", fetch) ?? lastLand;
    return lastLand;
  }

  get bent(): boolean {
    return this.#bends.size > 0;
  }

  /** Fetches the true shapes of routes that the solver did not make. */
  bend(key: string, routes: Routes): void {
    this.#get(`bends ${key}`, async () => this.learn(await this.remote.call("bend", this.session, routes)));
  }

  /** The corners between two points, if the way is not straight. */
  corners(from: number, to: number): XY[] | undefined {
    if (this.#bends.size === 0) return undefined;
    const corners = this.#bends.get(edgeKey(from, to));
    return from < to ? corners : corners?.toReversed();
  }

  learn<T>({ value, bends }: { value: T; bends: Bends }): T {
    for (const [key, corners] of bends) this.#bends.set(key, corners);
    return value;
  }

  /** Repeats `draw` until it asks for nothing that is missing. */
  async complete<T>(draw: () => T): Promise<T> {
    let result = draw();
    while (this.#pending.size > 0) {
      await Promise.all(this.#pending);
      result = draw();
    }
    return result;
  }

  release(): void {
    this.remote.call("close", this.session).catch(() => {});
  }

  #get<T>(key: string, fetch: () => Promise<T>): T | undefined {
    if (!this.#known.has(key)) {
      this.#known.set(key, undefined);
      const request = fetch()
        .then((value) => {
          this.#known.set(key, value);
          this.arrived();
        })
        // The run is being replaced, so its picture no longer matters.
        .catch(() => {})
        .finally(() => this.#pending.delete(request));
      this.#pending.add(request);
    }
    return this.#known.get(key) as T | undefined;
  }
}
