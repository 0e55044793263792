// The flags: one table gives both their parsing and their help.

import { parseArgs } from "node:util";
import { catalogue } from "../../pkg/catalogue.js";
import { FIGURE_FLAGS } from "./figure-flags.js";
import { BadInput } from "./messages.js";
import { number, oneOf, text, whole } from "./values.js";

/** @import { Value } from "./values.js" */

/** @type {Value<number[]>} */
const points = {
  name: "A,B,...",
  expected: "points' numbers with commas between them",
  read: (text) => (/^\d{1,9}(,\d{1,9})*$/.test(text) ? text.split(",").map(Number) : undefined),
};

const constraint = oneOf("", "windows", "distance", "pickups", "rules");

/** @type {Value<NonNullable<ReturnType<typeof constraint.read>>[]>} */
const constraints = {
  name: "WHAT",
  expected: `${constraint.expected}, or several with commas between them`,
  read(text) {
    const all = text.split(",").map(constraint.read);
    return all.every((each) => each !== undefined) ? all : undefined;
  },
};

const { metrics, parameters: usual } = catalogue;

const ENCODINGS = /** @type {const} */ ([
  "utf-8",
  "windows-1250",
  "windows-1251",
  "windows-1252",
  "windows-1253",
  "windows-1254",
  "windows-1255",
  "windows-1256",
  "windows-1257",
  "windows-1258",
  "windows-874",
  "big5",
  "euc-jp",
  "euc-kr",
  "gbk",
  "ibm866",
  "iso-8859-2",
  "koi8-u",
  "shift_jis",
]);

const READING = {
  capacity: { value: number("Q"), help: "the capacity; needed if the file has none" },
  split: { help: "let several routes share a customer's demand" },
  distances: { value: oneOf("RULE", "rounded", "exact", "ceiling", "floor"), help: "rounded, exact, ceiling or floor" },
  metric: { value: text("NAME"), help: metrics.map(({ traits }) => traits.word + traits.numbers).join(", ") },
  encoding: {
    value: oneOf("NAME", ...ENCODINGS),
    help: `if the guess is wrong: ${ENCODINGS.join(", ")}`,
  },
  decimal: { value: oneOf("MARK", "point", "comma"), help: "point or comma, if 1,234 could be either" },
  columns: {
    value: text("ROLE=C,..."),
    help: "each role's column, by name or number from 1, as in x=East,y=North,demand=3. The roles: x, y, lat, lon, xy, latlon, lonlat, name, id, demand, type, depot, capacity, from, to, distance",
  },
  depot: { value: text("WHICH"), help: "a name, a row from 1, or two coordinates to add, in the file's order" },
  sheet: { value: text("WHICH"), help: "a spreadsheet's sheet, by name or number from 1" },
  ignore: { value: constraints, help: "go on without windows, distance, pickups or rules" },
  verbose: { help: "tell every choice that was made in reading it" },
};

const SCHEME = {
  seed: { value: whole("N"), help: `chooses the clusterings and drives the polish (${usual.seed})` },
  mu: { value: number("MU"), help: "μ of the first clustering, from 1 to 1.999 (the seed's)" },
  order: { value: points, help: "the points that come first in that clustering's order" },
  epsilon: { value: number("E"), help: `the accuracy ε, from 0.000001 to 1 (${usual.epsilon})` },
  scale: { value: whole("S", 2, 64), help: `the ratio s between levels (${usual.scale})` },
  density: { value: number("M"), help: "the portal density M (the paper's)" },
  lightness: { value: whole("R", 1), help: "the most segments r in a cluster, per route needed (the paper's)" },
  width: { value: whole("W", 1), help: "the rows kept in each table (by size)" },
  clusterings: { value: whole("N", 1), help: "the most clusterings to try (by size)" },
  reruns: { value: whole("N"), help: "runs of the DP on groups of its own routes (by size)" },
  exact: { help: "the paper's parameters, and tables that lose no optimum; for tens of customers" },
  complete: { help: "the paper's tables with nothing cut; they need a small M and T" },
  segments: { value: whole("T", 1, 1000), help: "with --complete, the most segments in a configuration (2)" },
};

const RUNNING = {
  "no-polish": { help: "leave out the local search, which is not part of the paper" },
  "extra-polishes": { value: whole("N", 0, 100), help: "longer local searches after the first (0)" },
  gap: {
    value: number("G"),
    help: "then fill priced tables until the cost is at most 1 + G times the lower bound; 0 proves the optimum",
  },
  effort: { value: number("X"), help: `multiplies every amount of work chosen by size (${usual.effort})` },
  "time-limit": { value: number("SECONDS"), help: "for all stages; the result then varies from run to run" },
  workers: { value: whole("N", 1, 64), help: "threads; the routes are the same for any number (the cores, up to 8)" },
  format: {
    value: oneOf("NAME", "sol", "json", "csv", "geojson", "gpx"),
    help: "sol, json, csv, geojson or gpx (sol)",
  },
  json: { help: "the same as --format json: the whole solution" },
};

const SERVING = { port: { value: whole("N", 0, 65535), help: "the port on 127.0.0.1 (4173, or any free one)" } };
const GENERAL = { help: { help: "print this help" }, version: { help: "print the version" } };
const ALL = { ...READING, ...SCHEME, ...RUNNING, ...SERVING, ...GENERAL };
const COMMANDS = {
  solve: { ...READING, ...SCHEME, ...RUNNING, ...GENERAL },
  serve: { ...SERVING, ...GENERAL },
  figure: { ...FIGURE_FLAGS, ...GENERAL },
};
/** A name may be in two commands, but then it takes a value in both or in neither. */
const KNOWN = { ...FIGURE_FLAGS, ...ALL };

/** @typedef {{ [F in keyof typeof ALL]?: (typeof ALL)[F] extends { value: Value<infer T> } ? T : true }} Flags */
/** @typedef {Record<string, { value?: Value<unknown>, help: string }>} Table */

/**
 * @param {string[]} args
 * @returns {{ command: "solve" | "serve", files: string[], flags: Flags }
 *   | { command: "figure", files: string[], flags: import("./figure-flags.js").FigureFlags & Pick<Flags, keyof typeof GENERAL> }}
 */
export function parseArguments(args) {
  const types = Object.entries(KNOWN).map(([name, flag]) => [name, { type: "value" in flag ? "string" : "boolean" }]);
  const options = { ...Object.fromEntries(types), help: { type: "boolean", short: "h" } };
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const [command = "serve", ...files] = positionals;
  if (values.help || command === "help")
    return { command: [command, files[0]].includes("figure") ? "figure" : "serve", files, flags: { help: true } };
  if (command !== "solve" && command !== "serve" && command !== "figure") {
    throw new BadInput(`unknown command "${command}": to solve a file, run "portal-routes solve FILE"`);
  }
  const given = tokens.filter((token) => token.kind === "option");
  const flags = Object.fromEntries(given.map((token) => [token.name, readFlag(token, command)]));
  const extra = files[command === "serve" ? 0 : 1];
  if (extra !== undefined) throw new BadInput(`unexpected argument "${extra}"`);
  if (command === "solve" && files.length === 0) throw new BadInput("solve needs a file: portal-routes solve FILE");
  if (flags.json && (flags.format ?? "json") !== "json") throw new BadInput("--json and --format disagree");
  return { command, files, flags };
}

/**
 * @param {{ name: string, rawName: string, value: string | undefined }} token
 * @param {keyof typeof COMMANDS} command
 */
function readFlag({ name, rawName, value }, command) {
  /** @type {Table} */
  const table = COMMANDS[command];
  if (!Object.hasOwn(table, name)) {
    const problem = Object.hasOwn(KNOWN, name)
      ? `${rawName} is not an option of ${command}`
      : `unknown option ${rawName}`;
    throw new BadInput(`${problem}; see --help`);
  }
  const kind = table[name]?.value;
  if (!kind && value !== undefined) throw new BadInput(`${rawName} takes no value`);
  const read = kind ? kind.read(value ?? "") : true;
  if (read === undefined) throw new BadInput(`${rawName} needs ${kind?.expected}${value ? `, not "${value}"` : ""}`);
  return read;
}

/** The help breaks at a space, where the rest would not fit its column. */
const LONG_LINE = /(?=.{73})(.{1,72}) /g;

/** @param {keyof typeof COMMANDS} command */
export function help(command) {
  /** @type {(title: string, table: Table) => string} */
  const section = (title, table) => {
    const rows = Object.entries(table).map(([name, { value, help }]) => {
      return `  --${name} ${value?.name ?? ""}`.padEnd(24) + help.replace(LONG_LINE, `$1\n${" ".repeat(24)}`);
    });
    return `\n${title}\n${rows.join("\n")}\n`;
  };
  if (command === "figure") {
    return `Usage:
  portal-routes figure LINK --output FILE [OPTIONS]

LINK is a link to the page, in quotes, or a scene file. Defaults are in parentheses.
${section("Options:", FIGURE_FLAGS)}`;
  }
  return `Usage:
  portal-routes [serve] [--port N]    serve the page on this machine
  portal-routes solve FILE [OPTIONS]  print routes
  portal-routes figure LINK OPTIONS   draw a figure for print; "figure --help" lists its options

FILE is VRPLIB, TSPLIB, a table of places or distances (text, .xlsx or .ods), JSON, GeoJSON, GPX,
KML, a scene file or a link in quotes; "-" is standard input. Defaults are in parentheses.
${[
  section("Reading the file:", READING),
  section("The scheme:", SCHEME),
  section("Running:", RUNNING),
  section("Other:", { ...SERVING, ...GENERAL }),
].join("")}`;
}
