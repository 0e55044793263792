// The kinds of value that flags take.

/**
 * A kind of value: its name in the help, what it must be, and how it is read (undefined if it is not one).
 * @template T
 * @typedef {{ name: string, expected: string, read(text: string): T | undefined }} Value
 */

/** @type {(name: string) => Value<number>} */
export const number = (name) => ({
  name,
  expected: "a number",
  read: (text) => (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(+text) ? +text : undefined),
});

/** @type {(name: string, least?: number, most?: number) => Value<number>} */
export const whole = (name, least = 0, most = 2 ** 32 - 1) => ({
  name,
  expected: `a whole number from ${least} to ${most}`,
  read: (text) => (/^\d+$/.test(text) && +text >= least && +text <= most ? +text : undefined),
});

/** @type {<const T extends string>(name: string, ...choices: T[]) => Value<T>} */
export const oneOf = (name, ...choices) => ({
  name,
  expected: `one of ${choices.join(", ")}`,
  read: (text) => choices.find((choice) => choice === text),
});

/** @type {(name: string) => Value<string>} */
export const text = (name) => ({ name, expected: "a value", read: (text) => text || undefined });
