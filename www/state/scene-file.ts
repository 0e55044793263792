// A scene as a file: the link's JSON, uncompressed, with its view.

import type { Scene } from "../solver/run.ts";
import { download } from "./download.ts";
import { readFragment, type View, writeFragment } from "./link.ts";
import { FORMAT, fromJson, toJson, Unreadable } from "./scene-format.ts";
import { state } from "./store.ts";

const SIGNATURE = "portal-routes-scene";

export function saveScene(view: View): void {
  const file = { format: SIGNATURE, version: FORMAT, view: writeFragment(view, {}), scene: toJson(state.scene) };
  download(`${JSON.stringify(file)}\n`, "application/json", ".scene.json");
}

export const isSceneFile = (bytes: Uint8Array): boolean =>
  new RegExp(`"format"\\s*:\\s*"${SIGNATURE}"`).test(new TextDecoder().decode(bytes.subarray(0, 400)));

export function readScene(bytes: Uint8Array): { scene: Scene; view: View } {
  try {
    const file = JSON.parse(new TextDecoder().decode(bytes));
    if (file.version !== FORMAT) throw new Unreadable(file.version > FORMAT ? "newer" : "damaged");
    return { scene: fromJson(file.scene), view: readFragment(String(file.view ?? `v=${FORMAT}`)).view };
  } catch (error) {
    throw error instanceof Unreadable ? error : new Unreadable("damaged");
  }
}
