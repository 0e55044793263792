// A scene and a view of it as the fragment of an address. docs/links.md describes the format.

import { GLUING_STEPS } from "../draw/chapters/gluing.ts";
import type { Scene } from "../solver/run.ts";
import { BUILT_IN } from "./deck.ts";
import { checkFormat, FORMAT, fromJson, toJson } from "./scene-format.ts";
import { Unreadable } from "./unreadable.ts";
import { readView, type View, writeView } from "./view.ts";

/** Every current browser opens an address this long. */
const MAX_PACKED = 32_000;
/** A few kilobytes can unpack to gigabytes, so unpacking stops here. */
export const MAX_UNPACKED = 2_000_000;

/** Null if the scene is too large for a link. */
export async function pack(scene: Scene): Promise<string | null> {
  const { metric } = scene.problem;
  if (Object.values(metric).some((part) => Array.isArray(part) && part.length > MAX_UNPACKED / 20)) return null;
  return packJson(toJson(scene));
}

export async function packJson(value: object): Promise<string | null> {
  const json = new Blob([JSON.stringify(value)]);
  if (json.size > MAX_UNPACKED) return null;
  const bytes = new Uint8Array(
    await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer(),
  );
  if (bytes.length > (MAX_PACKED * 3) / 4) return null;
  return btoa(String.fromCharCode(...bytes))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
}

export const unpack = async (packed: string, version: number): Promise<Scene> =>
  fromJson(await unpackJson(packed), version);

export async function unpackJson(packed: string): Promise<unknown> {
  if (packed.length > MAX_UNPACKED) throw new Unreadable("tooLarge");
  try {
    const bytes = Uint8Array.from(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), (sign) => sign.charCodeAt(0));
    const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).getReader();
    const chunks: BlobPart[] = [];
    let size = 0;
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      size += chunk.value.length;
      if (size > MAX_UNPACKED) {
        await reader.cancel();
        throw new Unreadable("tooLarge");
      }
      chunks.push(chunk.value);
    }
    return JSON.parse(await new Blob(chunks).text());
  } catch (error) {
    throw error instanceof Unreadable ? error : new Unreadable("damaged");
  }
}

/** Without the "#". What is packed goes last, so that a link that is cut anywhere fails its checksum. */
export function writeFragment(view: View | null, last: Record<string, string>): string {
  const entries = [["v", FORMAT], ...(view ? writeView(view) : []), ...Object.entries(last)];
  return entries.map(([key, value]) => `${key}=${value}`).join("&");
}

export function readFragment(fragment: string) {
  const entries = new URLSearchParams(fragment);
  const version = Number(entries.get("v"));
  checkFormat(version);
  const view = readView(entries);
  // Format 1 counts the DP's steps from the first merge.
  const { chapter, time } = view.position;
  if (version === 1 && chapter === "dp") view.position = { chapter, time: time + GLUING_STEPS };
  if (/^lecture(\/|,|$)/.test(view.why ?? "")) migrateLecture(view, entries);

  const [packed, kept, builtIn] = [
    entries.get("deck"),
    entries.get("keptDeck"),
    BUILT_IN.find((name) => name === entries.get("play")),
  ];
  const deck =
    (packed ?? kept ?? builtIn) === undefined
      ? null
      : {
          packed,
          kept,
          builtIn,
          slide: entries.get("slide") ?? "",
          isPlaying: !entries.has("paused"),
          hasView: entries.has("at"),
        };
  return { version, view, scene: entries.get("scene"), kept: entries.get("kept"), deck };
}

/** `why=lecture/cut,u3,paused1` names a slide of the lecture, and the knobs of its experiment. */
function migrateLecture(view: View, entries: URLSearchParams): void {
  const [step = "", ...knobs] = (view.why ?? "").slice("lecture/".length).split(",");
  const isPaused = knobs.includes("paused1");
  entries.set("play", "lecture");
  entries.set("slide", [step, ...knobs.filter((knob) => /^phase\d+$/.test(knob))].join());
  if (isPaused) entries.set("paused", "1");
  const isExperiment = /^(packing|rounding|cut|climb|tree|patching|structure|price)$/.test(step);
  view.why = isExperiment && !isPaused ? [step, ...knobs].join() : null;
  if (!isExperiment) entries.delete("at");
  else entries.set("at", "");
}
