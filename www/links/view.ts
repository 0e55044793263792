// The keys of a link that say what is on view. One that makes no sense is left at its default.

import type { Box } from "../draw/camera.ts";
import { CHAPTER_IDS, type ChapterId, END, type Position } from "../draw/timeline.ts";

export interface View {
  position: Position;
  /** Null fits the points. */
  box: Box | null;
  /** The viewer has panned or zoomed, and so `box` takes the place of a step's close-up. */
  ownBox: true | null;
  cluster: number | null;
  /** The pinned row of that cluster's table. */
  row: number | null;
  /** The viewer's own edge, in the Portals chapter. */
  edge: [number, number] | null;
  /** The one that is inspected in Derandomize, and the one that the stages before it show. */
  clustering: number | null;
  followed: number | null;
  /** The first and last chapter of an embedded page. */
  embed: [ChapterId, ChapterId] | null;
  /** The place in the "Why it works" view. */
  why: string | null;
  /** A question for students, and the answer so far. */
  ask: string | null;
  /** What a link says to its recipient. */
  title: string | null;
  note: string | null;
}

export const LONGEST = { title: 200, caption: 2000, notes: 10_000 };

interface Key<T> {
  /** In the link, if not the field's own. */
  name?: string;
  write(value: NonNullable<T>): string;
  /** The text is null if the link lacks the key. */
  read(text: string | null): T;
}

const rank = (name?: string): number => CHAPTER_IDS.indexOf(name as ChapterId);

const index: Key<number | null> = {
  write: String,
  read: (text) => (/^\d{1,9}$/.test(text ?? "") ? Number(text) : null),
};

const text = (longest: number): Key<string | null> => ({
  // Half a surrogate pair has no encoding.
  write: (words) =>
    encodeURIComponent(words.replace(/\p{Cs}/gu, "\ufffd"))
      .replaceAll("%2F", "/")
      .replaceAll("%2C", ","),
  read: (given) => given?.slice(0, longest) ?? null,
});

const KEYS: { [Field in keyof View]: Key<View[Field]> } = {
  position: {
    name: "at",
    write: ({ chapter, time }) => `${chapter}:${Number(time.toFixed(2))}`,
    read(text) {
      const [chapter, time = "1"] = text?.split(":") ?? [];
      if (rank(chapter) < 0 || !(Number(time) >= 0)) return END;
      return { chapter: chapter as ChapterId, time: Math.min(Number(time), 1e6) };
    },
  },
  cluster: index,
  row: index,
  edge: {
    write: (ends) => ends.join(","),
    read: (text) => (/^\d{1,5},\d{1,5}$/.test(text ?? "") ? (text?.split(",").map(Number) as View["edge"]) : null),
  },
  clustering: index,
  followed: index,
  box: {
    write(box) {
      // Digits finer than a thousandth of the view make no difference to the picture.
      const digits = Math.min(100, Math.max(0, 3 - Math.floor(Math.log10(Math.min(box[2], box[3])))));
      return box.map((value) => String(Number(value.toFixed(digits))).replace("+", "")).join(",");
    },
    read(text) {
      const box = text?.split(",").map(Number) ?? [];
      const isBox = box.length === 4 && box.every(Number.isFinite) && box.slice(2).every((side) => side > 1e-100);
      return isBox ? (box as Box) : null;
    },
  },
  embed: {
    write: (range) => range.join("-"),
    read(text) {
      const range = text?.split("-") ?? [];
      const isRange = range.length === 2 && rank(range[0]) >= 0 && rank(range[0]) <= rank(range[1]);
      return isRange ? (range as View["embed"]) : null;
    },
  },
  ownBox: { write: () => "1", read: (given) => given === "1" || null },
  why: text(LONGEST.caption),
  ask: text(100_000),
  title: text(LONGEST.title),
  note: text(LONGEST.caption),
};

const keys = Object.entries(KEYS) as [keyof View, Key<unknown>][];

const viewFrom = (value: (field: keyof View, key: Key<unknown>) => unknown): View =>
  Object.fromEntries(keys.map(([field, key]) => [field, value(field, key)])) as unknown as View;

/** The view's fields, and no others. */
export const viewOf = (state: View): View => viewFrom((field) => state[field]);

export const readView = (entries: URLSearchParams): View =>
  viewFrom((field, { name = field, read }) => read(entries.get(name)));

export const writeView = (view: View): [string, string][] =>
  keys.flatMap(([field, { name = field, write }]) => (view[field] === null ? [] : [[name, write(view[field])]]));

export const PLAIN_VIEW = readView(new URLSearchParams());
