// `npm test`: installs what is missing, then runs every check. `npm test -- clippy node` runs only those.
// `npm run check` runs the quick ones that the change in hand can affect.

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { ensureBrowsers, findFirefox, findWebKit } from "./browsers.js";
import { hasLatex, NO_LATEX } from "./latex.js";
import { attempt, attemptPackage, fail, output, root } from "./run.js";
import { ensureNpmPackages, ensureRustComponent } from "./setup.js";
import { buildWasm } from "./wasm.js";

const isQuick = process.argv.includes("--quick");

/** These two take longer than all other Rust tests together. */
const SLOW_RUST_TESTS = ["a_claimed_guarantee_is_true", "a_larger_m_or_t_never_costs_more"];

/** @param {string} args */
const cargo = (args) => attempt("cargo", args.split(" "));

const wasm = () => buildWasm(isQuick ? "quick" : "release").then(() => true);

/** @param {string} project */
const vitest = (project) => attemptPackage("vitest/vitest.mjs", ["run", "--project", project]);

/** @type {boolean | undefined} */
let siteBuilt;
const site = () => {
  ensureBrowsers();
  siteBuilt ??= attempt(process.execPath, ["scripts/build.js"]);
  return siteBuilt;
};

const RUST = /\.rs$|^Cargo\.|^rustfmt/;

/**
 * `run` tells whether it passed. `quickFor` matches the files whose change makes it one of the quick checks.
 * @type {Record<string, { run(): boolean | Promise<boolean>, quickFor?: RegExp }>}
 */
const CHECKS = {
  rustfmt: { run: () => ensureRustComponent("fmt", "rustfmt") && cargo("fmt --all --check"), quickFor: RUST },
  clippy: {
    run: () =>
      ensureRustComponent("clippy", "clippy") &&
      cargo("clippy --locked --workspace --all-features --all-targets -- -D warnings"),
    quickFor: RUST,
  },
  biome: { run: () => attemptPackage("@biomejs/biome/bin/biome", ["check", "--error-on-warnings"]), quickFor: /./ },
  tsc: {
    run: async () => (await wasm()) && attemptPackage("typescript/bin/tsc", []),
    quickFor: /\.[jt]sx?$|^tsconfig|^src\/(wasm|error)\//,
  },
  rust: {
    // Without --tests, this includes the examples in the documentation.
    run: () =>
      cargo(`test --locked --no-fail-fast${isQuick ? ` --tests -- --skip ${SLOW_RUST_TESTS.join(" --skip ")}` : ""}`),
    quickFor: RUST,
  },
  crate: { run: () => cargo("package --locked --allow-dirty --package portal-routes") },
  node: {
    run: async () => (await wasm()) && vitest("node"),
    quickFor: /^(js|www|scripts|tests\/node)\/|^docs\/(algorithm|api|architecture)/,
  },
  page: { run: async () => (await wasm()) && vitest("page"), quickFor: /^(js\/workers|www|tests\/page)\// },
  package: { run: () => site() && vitest("package") },
  browser: { run: () => site() && attemptPackage("@playwright/test/cli.js", ["test"]) },
};

const named = process.argv.slice(2).filter((argument) => argument !== "--quick");
const unknown = named.find((name) => !Object.hasOwn(CHECKS, name));
if (unknown) fail(`There is no check "${unknown}". The checks are: ${Object.keys(CHECKS).join(", ")}.`);
const chosen = named.length > 0 ? named : isQuick ? quickChecks() : Object.keys(CHECKS);

ensureNpmPackages();
const lines = [];
for (const name of chosen) {
  console.error(`\n=== ${name} ===`);
  const start = performance.now();
  const passed = await CHECKS[name]?.run();
  if (!passed) process.exitCode = 1;
  lines.push(`${passed ? "passed " : "FAILED "} ${name} (${Math.round((performance.now() - start) / 1000)} s)`);
}
console.log(["", ...lines, ...skipped().map((what) => `skipped ${what}`)].join("\n"));

/** By the files that are not committed, or if there are none those of the last commit. Without git, all of them. */
function quickChecks() {
  const git = (/** @type {string} */ args) => output("git", args.split(" "));
  const uncommitted = [git("diff --name-only HEAD"), git("ls-files --others --exclude-standard")].filter(Boolean);
  const files = (uncommitted.join("\n") || git("show --name-only --format= HEAD"))?.split("\n");
  const isAffected = (/** @type {RegExp} */ pattern) => files?.some((file) => pattern.test(file)) ?? true;
  return Object.entries(CHECKS).flatMap(([name, { quickFor }]) => (quickFor && isAffected(quickFor) ? name : []));
}

function skipped() {
  const data = resolve(root, process.env.PORTAL_ROUTES_DATA ?? "../shared/data");
  return [
    Object.keys(CHECKS).filter((name) => !chosen.includes(name)),
    isQuick && chosen.includes("rust") ? SLOW_RUST_TESTS.map((name) => `the Rust test ${name}…`) : [],
    existsSync(data) ? [] : `the tests on public data: ${data} is absent (PORTAL_ROUTES_DATA names another folder)`,
    findFirefox() ? [] : "the tests in Firefox: it is not installed (FIREFOX_PATH names it)",
    findWebKit()
      ? []
      : "the tests in WebKit: WebKitWebDriver or xvfb-run is missing (on Debian, webkit2gtk-driver and xvfb)",
    hasLatex() ? [] : `the test of figures in Beamer: ${NO_LATEX}`,
    process.env.PORTAL_ROUTES_GIT
      ? []
      : "installing from a git URL, a build from scratch (PORTAL_ROUTES_GIT=1 runs it)",
  ].flat();
}
