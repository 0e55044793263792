// The keys under which the address holds scenes and decks. What is too large for a link goes to the browser's database.

import { signal } from "@preact/signals";
import type { Scene } from "../solver/run.ts";
import type { Deck } from "./deck.ts";
import { deckToJson } from "./deck-format.ts";
import { keep, keepRecord } from "./kept.ts";
import type { Keys } from "./link.ts";
import { pack } from "./link.ts";
import { packJson } from "./packing.ts";
import type { Packer, Snapshot } from "./snapshot.ts";

const packedScenes = new WeakMap<Scene, string | null>();
const packedDecks = new WeakMap<Deck, string | null>();

export function packedScene(scene: Scene): string | null {
  if (!packedScenes.has(scene)) packedScenes.set(scene, pack(scene));
  return packedScenes.get(scene) ?? null;
}

export function packedDeck(deck: Deck): string | null {
  if (!packedDecks.has(deck)) packedDecks.set(deck, packJson(deckToJson(deck)));
  return packedDecks.get(deck) ?? null;
}

/** A record of the database. It gets its key once it is written, and never if the browser refuses it. */
interface Stored {
  value: object;
  key?: string;
  isRefused?: boolean;
}

export class Storing {
  /** Changes when a write has ended. */
  readonly writes = signal(0);
  readonly #records = new Map<string, Stored>();

  /** Writes `value` under this name, unless that is done already. A later value of the same name takes its place. */
  store(name: string, value: object, write: () => Promise<string>): Stored {
    const known = this.#records.get(name);
    if (known?.value === value) return known;
    const record: Stored = { value };
    this.#records.set(name, record);
    write()
      .then((key) => Object.assign(record, { key }))
      .catch(() => Object.assign(record, { isRefused: true }))
      .then(() => this.writes.value++);
    return record;
  }

  /** A packer for one snapshot, and the records that it needs. `visit` keeps each history entry's records apart. */
  packerFor({ map, deck: own }: Snapshot, visit: string): { packer: Packer; records: Stored[] } {
    const records: Stored[] = [];
    const keyOf = (name: string, value: object, write: () => Promise<string>): string => {
      records.push(this.store(name, value, write));
      return records.at(-1)?.key ?? "";
    };
    const packer: Packer = {
      scene(scene, place): Keys {
        const packed = packedScene(scene);
        const name = scene === map.scene ? map.id : `${place}${visit}`;
        return packed ? { scene: packed } : { kept: keyOf(name, scene, () => keep(scene, name)) };
      },
      deck(deck): Keys {
        const packed = packedDeck(deck);
        const name = `deck${own?.id}`;
        return packed ? { deck: packed } : { keptDeck: keyOf(name, deck, () => keepRecord(deckToJson(deck), name)) };
      },
    };
    return { packer, records };
  }
}
