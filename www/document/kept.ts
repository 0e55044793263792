// Scenes and decks that are too large for a link are kept in the browser's database, so that they survive a reload.

import type { Scene } from "../solver/run.ts";
import { FORMAT, fromJson, toJson } from "./scene-format.ts";

const STORE = "scenes";
/** How many of the latest records are kept among those that no open tab needs. */
const KEPT_SCENES = 8;

/** The key starts with the time, so that records sort by age. */
const tabKey = `${Date.now().toString(36)}${Math.random().toString(36).slice(2, 6)}`;

/** The scenes that came from the database, which need not be written again. */
const keyOf = new WeakMap<Scene, string>();

const lockOf = (key: string): string => `portal-routes scene ${key}`;
const held = new Set<string>();

/** Tells other tabs that this one needs the scene, for as long as it is open. */
function hold(key: string): void {
  if (!held.has(key))
    navigator.locks?.request(lockOf(key), { mode: "shared" }, () => new Promise(() => {})).catch(() => {});
  held.add(key);
}

const settled = <T>(request: IDBRequest<T>): Promise<T> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

async function withStore<T>(mode: IDBTransactionMode, use: (store: IDBObjectStore) => Promise<T>): Promise<T> {
  const opening = indexedDB.open("portal-routes");
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  const database = await settled(opening);
  try {
    const transaction = database.transaction(STORE, mode);
    // A full disk is reported only when the transaction ends.
    const ended = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
    const [result] = await Promise.all([use(transaction.objectStore(STORE)), ended]);
    return result;
  } finally {
    database.close();
  }
}

/** Stores a scene and returns its key. A later scene of the same `name` in this tab replaces it. */
export const keep = async (scene: Scene, name = "map"): Promise<string> =>
  keyOf.get(scene) ?? keepRecord({ version: FORMAT, scene: toJson(scene) }, name);

export async function keepRecord(record: object, name: string): Promise<string> {
  const ownKey = `${tabKey}-${name}`;
  hold(ownKey);
  const locks = (await navigator.locks?.query().catch(() => undefined))?.held ?? [];
  const isNeeded = (key: string): boolean => held.has(key) || locks.some(({ name }) => name === lockOf(key));
  return withStore("readwrite", async (store) => {
    await settled(store.put(record, ownKey));
    const unneeded = (await settled(store.getAllKeys())).filter((key) => !isNeeded(String(key)));
    for (const key of unneeded.slice(0, -KEPT_SCENES)) store.delete(key);
    return ownKey;
  });
}

/** Undefined if the database has no such record, as when the link comes from another browser. */
export async function keptRecord(key: string): Promise<Record<string, unknown> | undefined> {
  const record = await withStore("readonly", (store) => settled(store.get(key))).catch(() => undefined);
  if (record) hold(key);
  return record;
}

export async function kept(key: string): Promise<Scene | null> {
  const record = await keptRecord(key);
  if (!record) return null;
  // A record with no version is a bare scene in format 1.
  const scene = record.version ? fromJson(record.scene, record.version) : fromJson(record, 1);
  keyOf.set(scene, key);
  return scene;
}
