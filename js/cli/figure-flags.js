// The flags of `portal-routes figure`.

import { PRINT_BACKGROUNDS, PRINT_SIZES } from "./print-limits.js";
import { oneOf, text, whole } from "./values.js";

/** @import { Value } from "./values.js" */

const MILLIMETRES = { mm: 1, cm: 10, in: 25.4, pt: 25.4 / 72 };

/**
 * A number without a unit is in the first of `units`.
 * @type {(name: string, units: Record<string, number>, range: { least: number, most: number }) => Value<number>}
 */
function length(name, units, { least, most }) {
  const [usual = ""] = Object.keys(units);
  return {
    name,
    expected: `a length from ${least}${usual} to ${most}${usual}`,
    read(given) {
      const [, amount, unit] = /^(\d+\.?\d*|\.\d+) ?([a-z]{2})?$/.exec(given) ?? [];
      const value = Number(amount) * (units[unit ?? usual] ?? Number.NaN);
      return value >= least && value <= most ? value : undefined;
    },
  };
}

/** @type {Value<string>} */
const step = {
  name: "CHAPTER:STEP",
  expected: "a chapter and a step's number or name, as in nets:2 or portals:detours",
  read: (given) => (/^[a-z]+(:(\d{1,4}(\.\d+)?|[a-z][a-z\d-]{0,40}))?$/.test(given) ? given : undefined),
};

/** @type {Value<number | "all">} */
const route = {
  name: "N",
  expected: 'a route\'s number from 1, or "all"',
  read: (given) => (given === "all" ? given : whole("", 1).read(given)),
};

const { width, height, type } = PRINT_SIZES;

export const FIGURE_FLAGS = {
  output: { value: text("FILE"), help: "its ending decides the format: .svg, .pdf, or .tex for TikZ" },
  width: { value: length("LENGTH", MILLIMETRES, width), help: `in mm, cm, in or pt (${width.usual}mm)` },
  height: { value: length("LENGTH", MILLIMETRES, height), help: "without legend and caption (to suit the picture)" },
  type: { value: length("SIZE", { pt: 1 }, type), help: `the labels' size; lines grow with it (${type.usual}pt)` },
  at: { value: step, help: "the step, by its number from 1 or its name (the link's)" },
  seed: { value: whole("N"), help: "chooses the clusterings (the link's)" },
  crop: { value: oneOf("WHAT", "view", "map", "cluster"), help: "view, map or cluster (the link's)" },
  cluster: { value: whole("N"), help: "the picked cluster, numbered as in links (the link's, or the largest)" },
  route: { value: route, help: 'only this route, from 1, or "all" (the link\'s)' },
  hide: {
    value: text("LAYER,..."),
    help: "backdrop, regions, balls, routes, portals, points, labels, chart, or none (the link's)",
  },
  grey: { help: "greyscale, with hatched clusters and dashed routes" },
  background: { value: oneOf("NAME", ...PRINT_BACKGROUNDS), help: "white, transparent or dark (white)" },
  legend: { help: "add the legend" },
  caption: { help: "add the caption" },
  language: { value: oneOf("CODE", "en", "ru"), help: "en or ru (en)" },
  unfinished: { help: "keep a moment within the step, and do not go on to its end" },
  "all-steps": { help: "one PDF with a page for each step of the chapter" },
};

/** @typedef {typeof FIGURE_FLAGS} Table */
/** @typedef {{ [F in keyof Table]?: Table[F] extends { value: Value<infer T> } ? T : true }} FigureFlags */
