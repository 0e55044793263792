// A scene as a file: the link's JSON, uncompressed, with its view.

import type { View } from "../scene/view.ts";
import type { Scene } from "../solver/run.ts";
import { readFragment, writeFragment } from "./link.ts";
import { FORMAT, fromJson, toJson } from "./scene-format.ts";
import { Unreadable } from "./unreadable.ts";

const SIGNATURE = "portal-routes-scene";
const SEARCHED_BYTES = 2_000_000;

export function writeSceneFile(scene: Scene, view: View): string {
  return `${JSON.stringify({ format: SIGNATURE, version: FORMAT, view: writeFragment(view, {}), scene: toJson(scene) })}\n`;
}

/** Which of the page's own files it says that it is. Zeros are left out, so that UTF-16 is recognised too. */
export function ownFormatOf(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(bytes.subarray(0, SEARCHED_BYTES)).replaceAll("\0", "");
  return /"format"\s*:\s*"portal-routes-(scene|deck)"/.exec(text)?.[1];
}

/** A file that was saved by an editor is in UTF-8, or with a byte order mark in UTF-16. */
export const decodeOwnFile = (bytes: Uint8Array, fatal: boolean): string =>
  new TextDecoder({ 255: "utf-16le", 254: "utf-16be" }[bytes[0] ?? 0] ?? "utf-8", { fatal }).decode(bytes);

export function readSceneFile(bytes: Uint8Array): { scene: Scene; view: View } {
  try {
    const file = JSON.parse(decodeOwnFile(bytes, false));
    const scene = fromJson(file.scene, file.version);
    return { scene, view: readFragment(String(file.view ?? `v=${FORMAT}`)).view };
  } catch (error) {
    throw error instanceof Unreadable ? error : new Unreadable("damaged");
  }
}
