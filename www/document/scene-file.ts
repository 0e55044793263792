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

const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"?/.source;
const COMMENT_OR_FENCE = new RegExp(`${STRING}|(?://|#|\`\`\`).*|/\\*[^]*?(?:\\*/|$)`, "g");
const TRAILING_COMMA = new RegExp(`${STRING}|,(?=\\s*[\\]}])`, "g");

/**
 * JSON as people write and paste it: with comments, trailing commas or a Markdown fence. Those become blanks, so that
 * an error keeps its line and column.
 */
export function parseOwnFile(text: string) {
  const blank = (found: string) => (found.startsWith('"') ? found : found.replace(/\S/g, " "));
  try {
    return JSON.parse(text);
  } catch {
    return JSON.parse(text.replace(COMMENT_OR_FENCE, blank).replace(TRAILING_COMMA, blank));
  }
}

export function readSceneFile(bytes: Uint8Array): { scene: Scene; view: View } {
  try {
    const file = parseOwnFile(decodeOwnFile(bytes, false));
    const scene = fromJson(file.scene, file.version);
    return { scene, view: readFragment(String(file.view ?? `v=${FORMAT}`)).view };
  } catch (error) {
    throw error instanceof Unreadable ? error : new Unreadable("damaged");
  }
}
