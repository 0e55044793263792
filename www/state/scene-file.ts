// A scene as a file: the link's JSON, uncompressed, with its view.

import { readFragment, writeFragment } from "../links/link.ts";
import { FORMAT, fromJson, toJson } from "../links/scene-format.ts";
import { Unreadable } from "../links/unreadable.ts";
import type { View } from "../links/view.ts";
import type { Scene } from "../solver/run.ts";
import { download } from "./download.ts";
import { state } from "./store.ts";

const SIGNATURE = "portal-routes-scene";
const SEARCHED_BYTES = 2_000_000;

export function saveScene(view: View): void {
  const file = { format: SIGNATURE, version: FORMAT, view: writeFragment(view, {}), scene: toJson(state.scene) };
  download(`${JSON.stringify(file)}\n`, "application/json", ".scene.json");
}

/** Which of the page's own files it says that it is. Zeros are left out, so that UTF-16 is recognised too. */
export function ownFormatOf(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(bytes.subarray(0, SEARCHED_BYTES)).replaceAll("\0", "");
  return /"format"\s*:\s*"portal-routes-(scene|deck)"/.exec(text)?.[1];
}

export function readScene(bytes: Uint8Array): { scene: Scene; view: View } {
  try {
    const file = JSON.parse(new TextDecoder().decode(bytes));
    const scene = fromJson(file.scene, file.version);
    return { scene, view: readFragment(String(file.view ?? `v=${FORMAT}`)).view };
  } catch (error) {
    throw error instanceof Unreadable ? error : new Unreadable("damaged");
  }
}
