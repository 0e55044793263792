// Scenes too large for a link wait in the browser's own database, so that a reload loses nothing.

import type { Scene } from "../solver/run.ts";
import { fromJson, toJson } from "./scene-format.ts";

const STORE = "scenes";
/** One for each tab that has had a large scene lately. */
const KEPT_SCENES = 8;

/** Sorts by age. */
const ownKey = `${Date.now().toString(36)}${Math.random().toString(36).slice(2, 6)}`;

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
    return await use(database.transaction(STORE, mode).objectStore(STORE));
  } finally {
    database.close();
  }
}

export const keep = (scene: Scene): Promise<string> =>
  withStore("readwrite", async (store) => {
    await settled(store.put(toJson(scene), ownKey));
    for (const key of (await settled(store.getAllKeys())).slice(0, -KEPT_SCENES)) if (key !== ownKey) store.delete(key);
    return ownKey;
  });

/** Null in another browser. */
export async function kept(key: string): Promise<Scene | null> {
  const json = await withStore("readonly", (store) => settled(store.get(key))).catch(() => undefined);
  return json ? fromJson(json) : null;
}
