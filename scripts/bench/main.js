// `npm run bench -- FOLDER`: measures the tables and the plot of docs/benchmarks.md, and rewrites them.

import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { fail, root } from "../run.js";
import { ensureNpmPackages } from "../setup.js";
import { buildWasm } from "../wasm.js";
import { listInstances } from "./instances.js";
import { drawPlot, measureCurves } from "./plot.js";
import { ROWS } from "./rows.js";
import { Runner } from "./runner.js";

const NAMES = [...Object.keys(ROWS), "plot"];
const USAGE = `Usage: npm run bench -- FOLDER [--rows NAME,...] [--jobs N] [--python PATH] [--prover PATH] [--sample N] [--print]

FOLDER holds the folders A, B, few-routes, long-routes, X, large, small and proofs, with a .sol beside each .vrp.
  --rows    ${NAMES.join(", ")}
  --jobs    files solved at once (2, or 1 on one core)
  --python  the Python that has hygese, pyvrp and ortools (python3)
  --prover  a Python script that has CP-SAT prove an optimum; see docs/benchmarks.md
  --sample  only the first N files of each folder; implies --print
  --print   leave docs/ as it is`;
const PAGE = join(root, "docs", "benchmarks.md");

const { folder, names, jobs, python, prover, sample, print } = readArguments();
ensureNpmPackages();
await buildWasm();
const runner = new Runner(python, jobs, prover);
const scratch = mkdtempSync(join(tmpdir(), "portal-routes-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

for (const name of names) {
  const row = ROWS[name];
  const data = row?.data ?? "X";
  const listed = () => listInstances(basename(folder) === data ? folder : join(folder, data));
  const files =
    row?.generate?.(scratch) ??
    listed()
      .filter(row?.takes ?? Boolean)
      .slice(0, sample);
  if (files.length === 0) {
    console.error(`Skipped ${name}: ${join(folder, data)} has no .vrp file with a .sol beside it.`);
  } else if (row) {
    const cells = [name, row.run, `${data} (${files.length})`, await row.measure(runner, files)];
    record(`| ${name} |`, `| ${cells.join(" | ")} |`);
  } else {
    const path = join(
      print ? mkdtempSync(join(tmpdir(), "portal-routes-")) : join(root, "docs"),
      "gap-against-time.svg",
    );
    writeFileSync(path, drawPlot(await measureCurves(runner, files)));
    console.error(`Wrote ${path}`);
  }
}

const peers = Object.values(runner.peers).join(", ");
const cores = `${availableParallelism()} cores, ${jobs} file${jobs > 1 ? "s" : ""} at a time`;
record("Measured on", `Measured on ${cpus()[0]?.model.trim()} (${cores}) with Node ${process.versions.node}.`);
if (peers) record("The peers' versions", `The peers' versions were ${peers}.`);

/**
 * Prints a line, and puts it in the place of the page's line that starts the same way. Other rows keep their figures.
 * @param {string} start
 * @param {string} line
 */
function record(start, line) {
  console.log(line);
  if (print) return;
  const lines = readFileSync(PAGE, "utf8").split("\n");
  const place = lines.findIndex((old) => old.startsWith(start));
  if (place < 0) fail(`docs/benchmarks.md has no line that starts with "${start}". Add one where it belongs.`);
  writeFileSync(PAGE, lines.with(place, line).join("\n"));
}

function readArguments() {
  const text = /** @type {const} */ ({ type: "string" });
  const options = {
    rows: text,
    jobs: text,
    python: text,
    prover: text,
    sample: text,
    print: /** @type {const} */ ({ type: "boolean" }),
  };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    if (positionals.length !== 1) throw new Error("Name one folder.");
    // npm runs scripts in the project's root, wherever the user stood.
    const folder = resolve(process.env.INIT_CWD ?? ".", positionals[0] ?? "");
    if (!existsSync(folder)) throw new Error(`There is no folder ${folder}.`);
    const names = values.rows?.split(",") ?? NAMES;
    const unknown = names.find((name) => !NAMES.includes(name));
    if (unknown !== undefined) throw new Error(`There is no row "${unknown}".`);
    if (![values.jobs, values.sample].every((count = "1") => /^[1-9]\d*$/.test(count))) {
      throw new Error("--jobs and --sample need a positive whole number.");
    }
    return {
      folder,
      names,
      jobs: Number(values.jobs ?? Math.min(2, availableParallelism())),
      python: values.python ?? "python3",
      prover: values.prover && resolve(process.env.INIT_CWD ?? ".", values.prover),
      sample: Number(values.sample ?? Number.POSITIVE_INFINITY),
      print: values.print || values.sample !== undefined,
    };
  } catch (error) {
    return fail(`${/** @type {Error} */ (error).message}\n\n${USAGE}`);
  }
}
