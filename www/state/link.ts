// A scene and a view of it as the fragment of an address. docs/links.md describes the format.

import type { Box } from "../draw/camera.ts";
import { CHAPTER_IDS, type ChapterId, END, type Position } from "../draw/timeline.ts";
import type { Scene } from "../solver/run.ts";
import { FORMAT, fromJson, toJson, Unreadable } from "./scene-format.ts";

/** Every current browser opens an address this long. */
const MAX_PACKED = 32_000;
/** A few kilobytes can unpack to gigabytes, so unpacking stops here. */
export const MAX_UNPACKED = 2_000_000;

export interface View {
  position: Position;
  cluster: number | null;
  clustering: number | null;
  box: Box | null;
  embed: [ChapterId, ChapterId] | null;
  why: string | null;
}

/** Null if the scene is too large for a link. */
export async function pack(scene: Scene): Promise<string | null> {
  const { metric } = scene.problem;
  if (metric.kind === "matrix" && metric.lower.length > MAX_UNPACKED / 20) return null;
  const json = new Blob([JSON.stringify(toJson(scene))]);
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

export async function unpack(packed: string): Promise<Scene> {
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
    return fromJson(JSON.parse(await new Blob(chunks).text()));
  } catch (error) {
    throw error instanceof Unreadable ? error : new Unreadable("damaged");
  }
}

/** Without the "#". The scene goes last, so that a link that is cut anywhere fails its checksum. */
export function writeFragment(view: View, last: { scene: string } | { kept: string } | Record<string, never>): string {
  const { position, cluster, clustering, box, embed, why } = view;
  // Digits finer than a thousandth of the view make no difference to the picture.
  const digits = box ? Math.min(100, Math.max(0, 3 - Math.floor(Math.log10(Math.min(box[2], box[3]))))) : 0;
  const entries = {
    v: FORMAT,
    at: `${position.chapter}:${Number(position.time.toFixed(2))}`,
    cluster,
    clustering,
    box: box?.map((value) => String(Number(value.toFixed(digits))).replace("+", "")).join(","),
    embed: embed?.join("-"),
    why: why && encodeURIComponent(why).replaceAll("%2F", "/").replaceAll("%2C", ","),
    ...last,
  };
  return Object.entries(entries)
    .flatMap(([key, value]) => (value === null || value === undefined ? [] : `${key}=${value}`))
    .join("&");
}

/** A part of the view that makes no sense is left at its default. */
export function readFragment(fragment: string): { view: View; scene: string | null; kept: string | null } {
  const entries = new URLSearchParams(fragment);
  const version = Number(entries.get("v"));
  if (version !== FORMAT) throw new Unreadable(version > FORMAT ? "newer" : "damaged");

  const index = (key: string) => (/^\d{1,9}$/.test(entries.get(key) ?? "") ? Number(entries.get(key)) : null);
  const rank = (name?: string) => CHAPTER_IDS.indexOf(name as ChapterId);
  const [chapter, time = "1"] = entries.get("at")?.split(":") ?? [];
  const box = entries.get("box")?.split(",").map(Number) ?? [];
  const embed = entries.get("embed")?.split("-") ?? [];
  const view = {
    position:
      rank(chapter) >= 0 && Number(time) >= 0
        ? { chapter: chapter as ChapterId, time: Math.min(Number(time), 1e6) }
        : END,
    cluster: index("cluster"),
    clustering: index("clustering"),
    box:
      box.length === 4 && box.every(Number.isFinite) && box.slice(2).every((side) => side > 1e-100)
        ? (box as Box)
        : null,
    embed:
      embed.length === 2 && rank(embed[0]) >= 0 && rank(embed[0]) <= rank(embed[1]) ? (embed as View["embed"]) : null,
    why: entries.get("why"),
  };
  return { view, scene: entries.get("scene"), kept: entries.get("kept") };
}
