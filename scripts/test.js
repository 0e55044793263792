// `npm test`: installs what is missing, then runs every check. `npm test -- clippy node` runs only those.

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { ensureBrowsers, findFirefox } from "./browsers.js";
import { attempt, attemptPackage, fail, root } from "./run.js";
import { ensureNpmPackages, ensureRustComponent } from "./setup.js";

/** @param {string} args */
const cargo = (args) => attempt("cargo", args.split(" "));

/** @type {boolean | undefined} */
let siteBuilt;
const site = () => {
  ensureBrowsers();
  siteBuilt ??= attempt(process.execPath, ["scripts/build.js"]);
  return siteBuilt;
};

/** @type {Record<string, () => boolean>} Each tells whether it passed. */
const CHECKS = {
  rustfmt: () => ensureRustComponent("fmt", "rustfmt") && cargo("fmt --all --check"),
  clippy: () =>
    ensureRustComponent("clippy", "clippy") &&
    cargo("clippy --locked --workspace --all-features --all-targets -- -D warnings"),
  biome: () => attemptPackage("@biomejs/biome/bin/biome", ["check", "--error-on-warnings"]),
  tsc: () => site() && attemptPackage("typescript/bin/tsc", []),
  // This includes the examples in the documentation.
  rust: () => cargo("test --locked --no-fail-fast"),
  crate: () => cargo("package --locked --allow-dirty --package portal-routes"),
  node: () => site() && attemptPackage("vitest/vitest.mjs", ["run"]),
  browser: () => site() && attemptPackage("@playwright/test/cli.js", ["test"]),
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS);
const unknown = chosen.find((name) => !Object.hasOwn(CHECKS, name));
if (unknown) fail(`There is no check "${unknown}". The checks are: ${Object.keys(CHECKS).join(", ")}.`);

ensureNpmPackages();
const lines = chosen.map((name) => {
  console.error(`\n=== ${name} ===`);
  const start = performance.now();
  const passed = CHECKS[name]?.();
  if (!passed) process.exitCode = 1;
  return `${passed ? "passed " : "FAILED "} ${name} (${Math.round((performance.now() - start) / 1000)} s)`;
});
console.log(["", ...lines, ...skipped().map((what) => `skipped ${what}`)].join("\n"));

function skipped() {
  const data = resolve(root, process.env.PORTAL_ROUTES_DATA ?? "../shared/data");
  return [
    Object.keys(CHECKS).filter((name) => !chosen.includes(name)),
    existsSync(data) ? [] : `the tests on public data: ${data} is absent (PORTAL_ROUTES_DATA names another folder)`,
    findFirefox() ? [] : "the tests in Firefox: it is not installed (FIREFOX_PATH names it)",
    process.env.PORTAL_ROUTES_GIT
      ? []
      : "installing from a git URL, a build from scratch (PORTAL_ROUTES_GIT=1 runs it)",
  ].flat();
}
