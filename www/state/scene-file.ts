// A scene as a file: the link's JSON, uncompressed, with its view.

import { readFragment, writeFragment } from "../links/link.ts";
import { FORMAT, fromJson, toJson } from "../links/scene-format.ts";
import { Unreadable } from "../links/unreadable.ts";
import type { View } from "../links/view.ts";
import type { Scene } from "../solver/run.ts";
import { download } from "./download.ts";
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
    const scene = fromJson(file.scene, file.version);
    return { scene, view: readFragment(String(file.view ?? `v=${FORMAT}`)).view };
  } catch (error) {
    throw error instanceof Unreadable ? error : new Unreadable("damaged");
  }
}
