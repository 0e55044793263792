// The attributes of a live figure, checked. docs/live-figures.md describes them.

import { readAt } from "../document/view-format.ts";
import { FIGURES, kindOf } from "../figures/index.ts";
import { LAYERS } from "../render/shapes.ts";
import type { Ends, Position } from "../scene/view.ts";
import { CONTROLS, endOf, LAST, TELLING } from "../scene/view.ts";
import { words } from "./words.ts";

export const LIVE_CONTROLS = [...CONTROLS, "dice", "tree"] as const;
export const THEMES = ["light", "dark", "auto"] as const;

/** A mistake by the page's author. The message is a function, so that it changes with the language. */
export class Refusal extends Error {
  constructor(readonly words: () => string) {
    super(words());
  }
}

/** Reads an attribute's text, or gives undefined for a wrong one. */
interface Reader<T> {
  read(text: string): T | undefined;
  expected(): string;
}

const text: Reader<string> = { read: (given) => given, expected: () => "" };

const oneOf = <Name extends string>(names: readonly Name[]): Reader<Name> => ({
  read: (given) => names.find((name) => name === given),
  expected: () => words.oneOf(names.join(", ")),
});

const listIn = (given: string): string[] => given.split(/[\s,]+/).filter(Boolean);

const someOf = <Name extends string>(names: readonly Name[]): Reader<Name[]> => ({
  read: (given) => (listIn(given).every(oneOf(names).read) ? ([...new Set(listIn(given))] as Name[]) : undefined),
  expected: () => words.someOf(names.join(", ")),
});

const whole = (least: number): Reader<number> => ({
  read: (given) =>
    /^\d+$/.test(given) && Number(given) >= least && Number(given) < 2 ** 32 ? Number(given) : undefined,
  expected: () => words.whole(least),
});

/** The exact range is not checked here, because the solver reports a parameter that is out of range. */
const positive: Reader<number> = {
  read: (given) => (Number(given) > 0 && Number.isFinite(Number(given)) ? Number(given) : undefined),
  expected: () => words.positive,
};

const rankOf = ({ figure }: Position): number => FIGURES.chapters.indexOf(figure);

/** A chapter that is given without a step means the step `usual`. */
function readStep(given: string, usual: number | string): Position | undefined {
  const [, figure = "", step] = /^([a-z]+)(?::(\d+(?:\.\d+)?|[a-z][a-z\d-]{0,40}))?$/.exec(given) ?? [];
  if (!FIGURES.chapters.includes(figure)) return undefined;
  return step === undefined ? endOf(figure, usual) : readAt(given);
}

/** An experiment or a question, and the number of its picture from 1. */
function readOtherStep(given: string): Position | undefined {
  const [, figure = "", picture = "1"] = /^([a-z]+)(?::([1-9]\d?))?$/.exec(given) ?? [];
  return kindOf(figure) === "chapters" ? undefined : endOf(figure, Number(picture) - 1);
}

const step: Reader<Position> = {
  read: (given) => readStep(given, TELLING) ?? readOtherStep(given),
  expected: () => words.step(FIGURES.chapters.join(", ")),
};

/** An empty range is the chapter that the figure opens in. */
const range: Reader<Ends | "chapter"> = {
  read(given) {
    const [first, last = first, ...more] = listIn(given);
    if (first === undefined || last === undefined) return "chapter";
    const [from, to] = [readStep(first, 0), readStep(last, LAST)];
    if (!from || !to || more.length > 0) return undefined;
    const excess = rankOf(from) - rankOf(to) || (from.step === null ? from.index - to.index : 0);
    return excess > 0 ? undefined : [from, to];
  },
  expected: () => words.range(FIGURES.chapters.join(", ")),
};

const READERS = {
  link: text,
  map: text,
  at: step,
  seed: whole(0),
  density: positive,
  scale: positive,
  epsilon: positive,
  hide: someOf(LAYERS),
  crop: oneOf(["cluster"]),
  cluster: whole(0),
  route: whole(1),
  theme: oneOf(THEMES),
  caption: text,
  legend: text,
  readout: text,
  controls: someOf(LIVE_CONTROLS),
  play: range,
  alt: text,
};

export type AttributeName = keyof typeof READERS;
export const ATTRIBUTES = Object.keys(READERS) as AttributeName[];

/** What the author chose. An attribute that is absent has no field. */
export type AttributeChoices = { [Name in AttributeName]?: NonNullable<ReturnType<(typeof READERS)[Name]["read"]>> };

export function readChoices(attribute: (name: AttributeName) => string | null): AttributeChoices {
  const entries = ATTRIBUTES.flatMap((name) => {
    const given = attribute(name)?.trim();
    if (given === undefined) return [];
    const { read, expected } = READERS[name];
    const value = read(given);
    if (value === undefined) throw new Refusal(() => words.badAttribute(name, given, expected()));
    return [[name, value]];
  });
  return Object.fromEntries(entries);
}
