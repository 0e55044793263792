// A view as the keys of a link. A key with an invalid value is read as its default.

import type { Kind } from "../figures/index.ts";
import { FIGURES, kindOf } from "../figures/index.ts";
import type { Box } from "../render/camera.ts";
import { clamp } from "../render/motion.ts";
import { LAYERS } from "../render/shapes.ts";
import type { Plane, Position, View } from "../scene/view.ts";
import { endOf, LAST, LIMITS, MOST_MARKED_POINTS, RESULT } from "../scene/view.ts";
import type { XY } from "../solver/run.ts";
import { item } from "../solver/run.ts";

export const LONGEST = { title: 200, caption: 2000, notes: 10_000 };

interface Key<T> {
  /** Null leaves the key out. */
  write(value: NonNullable<T>): string | null;
  /** The text is null if the link lacks the key. */
  read(text: string | null): T;
}

/** Chat programs and Markdown end a link at some signs that `encodeURIComponent` leaves alone. */
export const encoded = (words: string): string =>
  // Half a surrogate pair has no encoding.
  encodeURIComponent(words.replace(/\p{Cs}/gu, "\ufffd"))
    .replace(/[!'()*~_]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`)
    .replaceAll("%2F", "/")
    .replaceAll("%2C", ",");

/** A plus sign would be read as a space. */
const writeNumbers = (numbers: number[]): string => numbers.join().replaceAll("+", "");

/** Null unless every number is finite. */
function readNumbers(text: string | null): number[] | null {
  const numbers = text ? text.split(",").map(Number) : null;
  return numbers?.every(Number.isFinite) ? numbers : null;
}

/** Turns [x, y, x, y, …] into points. */
export const pairsOf = (flat: number[]): XY[] => flat.flatMap((x, i): XY[] => (i % 2 ? [] : [[x, item(flat, i + 1)]]));

const index: Key<number | null> = {
  write: String,
  read: (text) => (/^\d{1,9}$/.test(text ?? "") ? Number(text) : null),
};

const text = (longest: number): Key<string | null> => ({
  write: encoded,
  read: (given) => given?.slice(0, longest) ?? null,
});

type Plain = Exclude<keyof View, "position" | "settings">;

const KEYS: { [Field in Plain]: Key<View[Field]> } = {
  cluster: index,
  row: index,
  edge: {
    write: writeNumbers,
    read: (text) => (/^\d{1,5},\d{1,5}$/.test(text ?? "") ? (readNumbers(text) as View["edge"]) : null),
  },
  clustering: index,
  followed: index,
  route: index,
  onlyRoute: index,
  hidden: {
    write: (layers) => layers.join() || null,
    read: (text) => LAYERS.filter((layer) => text?.split(",").includes(layer)),
  },
  crop: { write: String, read: (text) => (text === "cluster" ? text : null) },
  box: {
    write(box) {
      // Digits finer than a hundred-thousandth of the view make no difference to the picture.
      const digits = clamp(5 - Math.floor(Math.log10(Math.min(box[2], box[3]))), 0, 100);
      return writeNumbers(box.map((value) => Number(value.toFixed(digits))));
    },
    read(text) {
      const box = readNumbers(text);
      return box?.length === 4 && box.slice(2).every((side) => side > 1e-100) ? (box as Box) : null;
    },
  },
  ownBox: { write: () => "1", read: (given) => given === "1" || null },
  marks: {
    write: (strokes) => strokes.map((stroke) => writeNumbers(stroke.flat())).join("/") || null,
    read(text) {
      const strokes = text?.split("/").map(readNumbers) ?? [];
      const isWhole = strokes.every((stroke) => stroke && stroke.length % 2 === 0);
      return isWhole && strokes.flat().length <= 2 * MOST_MARKED_POINTS ? (strokes as number[][]).map(pairsOf) : [];
    },
  },
  comparison: {
    write: ({ name, routes }) => `${routes.map(writeNumbers).join("/")}:${encoded(name)}`,
    read(text) {
      const [, routes, name = ""] = /^([\d,/]+):(.*)$/s.exec(text ?? "") ?? [];
      const stops = routes?.split("/").flatMap((route) => (route ? [route.split(",").map(Number)] : []));
      return stops ? { name: name.slice(0, LONGEST.title), routes: stops } : null;
    },
  },
  limits: {
    write: (limits) => writeNumbers(LIMITS.map((name) => limits[name] ?? 0)),
    read(text) {
      const given = readNumbers(text)?.flatMap((value, i) => (value > 0 && LIMITS[i] ? [[LIMITS[i], value]] : []));
      return given?.length ? Object.fromEntries(given) : null;
    },
  },
  plane: {
    write: writeNumbers,
    read(text) {
      const plane = readNumbers(text);
      return plane?.length === 3 && item(plane, 2) > 1e-100 && item(plane, 2) < 1e100 ? (plane as Plane) : null;
    },
  },
  title: text(LONGEST.title),
  note: text(LONGEST.caption),
};

const keys = Object.entries(KEYS) as [Plain, Key<unknown>][];

/** A step is written by name or by number. The number counts finished steps, so 2.5 is the middle of the third. */
function writeAt({ figure, index, step, time }: Position): string {
  // The very start of a step would be read as the end of the one before.
  const within = Math.max(index > 0 ? 0.01 : 0, Number(time.toFixed(2)));
  if (step === null) return `${figure}:${Number((index + within).toFixed(2))}`;
  return time < 1 ? `${figure}:${step}:${within}` : `${figure}:${step}`;
}

export function readAt(text: string | null): Position {
  const [figure = "", step = "1", within = "1"] = text?.split(":") ?? [];
  if (!FIGURES.chapters.includes(figure)) return RESULT;
  if (/^[a-z][a-z\d-]{0,40}$/.test(step))
    return { ...endOf(figure, step), time: Number(within) < 1 ? clamp(Number(within)) : 1 };
  const steps = Math.min(Number(step), LAST + 1);
  if (!(steps >= 0)) return RESULT;
  const index = Math.max(0, Math.ceil(steps) - 1);
  return { figure, index, step: null, time: Number((steps - index).toFixed(6)) };
}

const MOST_SETTINGS = 200_000;

/** Reads the value of `why` or `ask`: a figure's name and its settings. The setting "phase2" means the third step. */
export function readPlace(kind: Kind, text: string): Pick<View, "position" | "settings"> {
  const [path = "", ...rest] = text.slice(0, MOST_SETTINGS).split(",");
  const figure = FIGURES[kind].find((name) => name === path.split("/").at(-1)) ?? item(FIGURES[kind], 0);
  const phase = rest.find((setting) => /^phase\d\d?$/.test(setting));
  return {
    position: endOf(figure, Number(phase?.slice("phase".length) ?? 0)),
    settings: rest.filter((setting) => setting !== phase).join(),
  };
}

function writePlace({ position: { figure, index }, settings }: View): string {
  return encoded([figure, settings, index > 0 && `phase${Math.min(index, 99)}`].filter(Boolean).join());
}

export function readView(entries: URLSearchParams): View {
  const fields = Object.fromEntries(keys.map(([field, { read }]) => [field, read(entries.get(field))])) as Pick<
    View,
    Plain
  >;
  const ask = entries.get("ask");
  const why = entries.get("why");
  if (ask !== null) return { ...fields, ...readPlace("questions", ask) };
  if (why !== null) return { ...fields, ...readPlace("experiments", why) };
  return {
    ...fields,
    position: readAt(entries.get("at")),
    settings: entries.get("settings")?.slice(0, MOST_SETTINGS) ?? "",
  };
}

export function writeView(view: View): [string, string][] {
  const kind = kindOf(view.position.figure);
  const entries = [
    ["at", writeAt(kind === "chapters" ? view.position : RESULT)],
    kind === "chapters"
      ? ["settings", encoded(view.settings) || null]
      : [kind === "questions" ? "ask" : "why", writePlace(view)],
    ...keys.map(([field, { write }]) => [field, view[field] === null ? null : write(view[field])]),
  ];
  return entries.filter((entry): entry is [string, string] => entry[1] !== null);
}

/** A question's settings start with the number of its task. The rest is the answer. */
export const withoutAnswer = (view: View): View =>
  kindOf(view.position.figure) === "questions" ? { ...view, settings: item(view.settings.split(","), 0) } : view;
