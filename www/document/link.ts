// A scene and a view of it as the fragment of an address. docs/links.md describes the format.

import { FIGURES } from "../figures/index.ts";
import type { View } from "../scene/view.ts";
import type { Scene } from "../solver/run.ts";
import { BUILT_IN } from "./deck.ts";
import { MAX_UNPACKED, packJson, unpackJson } from "./packing.ts";
import { checkFormat, FORMAT, fromJson, toJson } from "./scene-format.ts";
import { readAt, readView, writeView } from "./view-format.ts";

export type Keys = Record<string, string>;

/** The first and the last chapter of an embedded page. */
export type Embed = [string, string];

/** Null if the scene is too large for a link. */
export function pack(scene: Scene): string | null {
  const { metric } = scene.problem;
  if (Object.values(metric).some((part) => Array.isArray(part) && part.length > MAX_UNPACKED / 20)) return null;
  return packJson(toJson(scene));
}

export const unpack = async (packed: string, version: number): Promise<Scene> =>
  fromJson(await unpackJson(packed), version);

/** The fragment has no "#". The packed data goes last, so that a truncated link always fails its checksum. */
export function writeFragment(view: View | null, last: Keys): string {
  const entries = [["v", FORMAT], ...(view ? writeView(view) : []), ...Object.entries(last)];
  return entries.map(([key, value]) => `${key}=${value}`).join("&");
}

/** Format 1 numbers the DP's steps from the first merge. The chapter has this many steps about gluing before that. */
const GLUING_STEPS = 3;

/** The signs that may follow a link in a sentence, in quotes or in Markdown. */
const TRAILING_SIGNS = /[.,;:!?'"*~`)\]}>»”’…\s]+$/u;

export function readFragment(fragment: string) {
  // A link may be copied out of the HTML that Share writes.
  const entries = new URLSearchParams(fragment.replaceAll("&amp;", "&"));
  const [lastKey = "", lastValue = ""] = [...entries].at(-1) ?? [];
  if (!["title", "note"].includes(lastKey)) entries.set(lastKey, lastValue.replace(TRAILING_SIGNS, ""));
  const version = Number(entries.get("v"));
  checkFormat(version);
  const [figure, steps = "1"] = entries.get("at")?.split(":") ?? [];
  if (version === 1 && figure === "dp" && Number(steps) >= 0) entries.set("at", `dp:${Number(steps) + GLUING_STEPS}`);
  if (/^lecture(\/|,|$)/.test(entries.get("why") ?? "")) migrateLecture(entries);
  if (entries.get("play") === "walk") migrateWalk(entries);

  const builtIn = BUILT_IN.find((name) => name === entries.get("play")) ?? null;
  const [packed, kept] = [entries.get("deck"), entries.get("keptDeck")];
  const place = { slide: entries.get("slide") ?? "", isPlaying: !entries.has("paused"), hasView: entries.has("at") };
  return {
    version,
    view: readView(entries),
    /** Where closing an experiment or a question leads. */
    chapter: readAt(entries.get("at")),
    embed: readEmbed(entries.get("embed")),
    scene: entries.get("scene"),
    kept: entries.get("kept"),
    deck: (packed ?? kept ?? builtIn) === null ? null : { packed, kept, builtIn, ...place },
  };
}

function readEmbed(text: string | null): Embed | null {
  const range = text?.split("-") ?? [];
  const [first = -1, last = -1] = range.map((name) => FIGURES.chapters.indexOf(name));
  return range.length === 2 && first >= 0 && first <= last ? (range as Embed) : null;
}

/** `why=lecture/cut,u3,paused1` names a slide of the lecture, and the knobs of its experiment. */
function migrateLecture(entries: URLSearchParams): void {
  const [step = "", ...knobs] = (entries.get("why") ?? "").slice("lecture/".length).split(",");
  const isPaused = knobs.includes("paused1");
  entries.set("play", "lecture");
  entries.set("slide", [step, ...knobs.filter((knob) => /^phase\d+$/.test(knob))].join());
  entries.delete("why");
  if (isPaused) entries.set("paused", "1");
  else if (/^(packing|rounding|cut|climb|tree|patching|structure|price)$/.test(step)) {
    entries.set("why", [step, ...knobs].join());
    entries.set("at", "");
  } else entries.delete("at");
}

/** The slides that a link with `play=walk` may name, and the step that each shows. */
const WALK = new Map(
  Object.entries({
    plan: "points:plan",
    snap: "round:snap",
    net: "nets:telling",
    carved: "clusters:telling",
    portals: "portals:telling",
    detours: "portals:detours",
    collapse: "portals:collapse",
    childRows: "dp:children",
    glue: "dp:glue",
    rival: "dp:rival",
    table: "dp:table",
    traceBack: "dp:trace",
    straighten: "lift:straighten",
    open: "lift:open",
    best: "derandomize:best",
  }),
);

function migrateWalk(entries: URLSearchParams): void {
  if (!entries.has("at") && !entries.has("paused"))
    entries.set("at", WALK.get(entries.get("slide") ?? "") ?? "points:plan");
  entries.delete("play");
}
