// A deck as JSON, for files and links alike. docs/decks.md describes it.

import { CONTROLS, MOST_MARKED_POINTS } from "../scene/view.ts";
import type { Scene, XY } from "../solver/run.ts";
import { type Deck, LAYOUTS, PLAIN_SLIDE, type Slide } from "./deck.ts";
import { readFragment, unpack, writeFragment } from "./link.ts";
import { decodeOwnFile, parseOwnFile } from "./scene-file.ts";
import { fromJson, toJson } from "./scene-format.ts";
import { BadDeck, Unreadable } from "./unreadable.ts";
import { LONGEST, pairsOf } from "./view-format.ts";

const VERSION = 1;
/** That of `scenes`. A slide's link states its own. */
const SCENE_FORMAT = 2;
export const MOST_SLIDES = 200;

/** Each scene is written once, and what is at its default not at all. */
export function deckToJson({ title, slides }: Deck): object {
  const texts = new Map(
    [...new Set(slides.map(({ scene }) => scene))].map((scene) => [scene, JSON.stringify(toJson(scene))]),
  );
  const scenes = [...new Set(texts.values())];
  const slideToJson = ({ scene, view: { marks, ...view }, ...rest }: Slide) => ({
    link: `#${writeFragment({ ...view, marks: [] }, {})}`,
    scene: scenes.indexOf(texts.get(scene) ?? ""),
    ...Object.fromEntries(Object.entries(rest).filter(([key, value]) => value !== Reflect.get(PLAIN_SLIDE, key))),
    ...(marks.length > 0 && { marks: marks.map((stroke) => stroke.flat()) }),
  });
  return {
    format: "portal-routes-deck",
    version: VERSION,
    title,
    slides: slides.map(slideToJson),
    scenes: scenes.map((text) => JSON.parse(text)),
  };
}

type Fields = Record<string, unknown>;

/** `ignored` lists the fields that mean nothing here, such as misspelt ones. */
export async function deckFromJson(json: unknown): Promise<{ deck: Deck; ignored: string[] }> {
  const { format, version, title = "", slides, scenes = [], ...unknown } = Object(json) as Fields;
  if (Number(version) > VERSION) throw new Unreadable("newer");
  if (version !== VERSION) throw new BadDeck("field", null, "version");
  if (!Array.isArray(scenes)) throw new BadDeck("field", null, "scenes");
  if (!Array.isArray(slides)) throw new BadDeck("field", null, "slides");
  if (slides.length > MOST_SLIDES) throw new BadDeck("tooLong", null, "slides", MOST_SLIDES);

  const ignored = new Set(Object.keys(unknown));
  const known = new Map<unknown, Scene>();
  const deck: Deck = { title: text(title, null, "title", LONGEST.title), slides: [] };
  for (const [index, given] of slides.entries()) {
    const {
      link,
      scene: number,
      title = "",
      caption = "",
      notes = "",
      layout = "caption",
      control = null,
      marks = [],
      ...rest
    } = Object(given) as Fields;
    const place = index + 1;
    for (const key of Object.keys(rest)) ignored.add(key);
    if (typeof link !== "string") throw new BadDeck("field", place, "link");
    if (number !== undefined && !(Number.isInteger(number) && scenes[number as number]))
      throw new BadDeck("field", place, "scene");
    if (!LAYOUTS.includes(layout as never)) throw new BadDeck("choice", place, "layout", LAYOUTS.join(", "));
    if (control !== null && !CONTROLS.includes(control as never))
      throw new BadDeck("choice", place, "control", CONTROLS.join(", "));

    const read = async () => {
      const {
        view,
        scene: packed,
        kept,
        version,
        deck: inner,
      } = readFragment(link.slice(link.indexOf("#") + 1).trim());
      if (kept || inner?.packed || inner?.kept) throw new BadDeck("foreignLink", place, "link");
      const source = packed ?? number;
      if (source !== undefined && !known.has(source))
        known.set(
          source,
          packed === null ? fromJson(scenes[number as number], SCENE_FORMAT) : await unpack(packed, version),
        );
      return { view, scene: known.get(source) ?? deck.slides.at(-1)?.scene };
    };
    const { view, scene } = await read().catch((error) => {
      throw error instanceof Unreadable ? new BadDeck(error.reason, place, "link") : error;
    });
    if (!scene) throw new BadDeck("noScene", place, "link");
    const marked = strokes(marks, place);
    deck.slides.push({
      scene,
      view: { ...view, title: null, note: null, marks: marked.length > 0 ? marked : view.marks },
      title: text(title, place, "title", LONGEST.title) || (view.title ?? ""),
      caption: text(caption, place, "caption", LONGEST.caption) || (view.note ?? ""),
      notes: text(notes, place, "notes", LONGEST.notes),
      layout: layout as Slide["layout"],
      control: control as Slide["control"],
    });
  }
  return { deck, ignored: [...ignored] };
}

function text(value: unknown, slide: number | null, field: string, longest: number): string {
  if (typeof value !== "string") throw new BadDeck("field", slide, field);
  if (value.length > longest) throw new BadDeck("tooLong", slide, field, longest);
  return value;
}

function strokes(value: unknown, slide: number): XY[][] {
  const isStroke = (stroke: unknown) =>
    Array.isArray(stroke) && stroke.length % 2 === 0 && stroke.every(Number.isFinite);
  if (!Array.isArray(value) || !value.every(isStroke)) throw new BadDeck("field", slide, "marks");
  if (value.flat().length > 2 * MOST_MARKED_POINTS) throw new BadDeck("tooLong", slide, "marks", MOST_MARKED_POINTS);
  return (value as number[][]).map(pairsOf);
}

export function readDeckFile(bytes: Uint8Array): ReturnType<typeof deckFromJson> {
  const attempt = <T>(read: () => T, problem: "encoding" | "syntax"): T => {
    try {
      return read();
    } catch (error) {
      throw new BadDeck(problem, null, "", (error as Error).message);
    }
  };
  const source = attempt(() => decodeOwnFile(bytes, true), "encoding");
  return deckFromJson(attempt(() => parseOwnFile(source), "syntax"));
}
