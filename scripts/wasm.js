// Compiles the solver into pkg/. Run by itself with --quick, it skips the slow optimizations.

import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { fail, packageProgram, root, run, start } from "./run.js";
import { cargoHome, ensureNpmPackages, ensureWasmToolchain, WASM_TARGET } from "./setup.js";

const FEATURES = ["simd", "bulk-memory", "nontrapping-float-to-int", "sign-ext", "reference-types", "multivalue"];
const OPTIMIZE = [
  "-O2",
  // The lowest addresses are the far end of Rust's stack, so small offsets may be folded into loads.
  "--low-memory-unused",
  // Otherwise all the readers become one function. The engine takes most of a second to optimize that, and Node waits
  // for it before it exits.
  "--one-caller-inline-max-function-size=100",
  // Similar functions lie together, which compresses better.
  "--reorder-functions-by-name",
];

/**
 * The solver's module must fit the first load's budget. Less inlining, and loops left as they are written, take a sixth
 * off it. docs/page.md has what that costs in speed.
 */
const SMALLER = [
  "-Cllvm-args=-inline-threshold=75",
  "-Cllvm-args=-inlinehint-threshold=275",
  "-Cllvm-args=-unroll-threshold=0",
  "-Cllvm-args=-unroll-runtime=false",
  "-Cno-vectorize-loops",
];

/** Each module by the feature that makes it. The page loads the first at once, and the others on demand. */
const MODULES = { "wasm-solver": "portal_routes", "wasm-files": "files", "wasm-lab": "lab" };

/** @param {"release" | "quick"} profile a release build of the same source does for a quick one */
export async function buildWasm(profile = "release") {
  const stampFile = join(root, "pkg", ".stamp");
  const digest = sourceDigest();
  const stamp = existsSync(stampFile) && readFileSync(stampFile, "utf8");
  if (stamp === `release ${digest}` || stamp === `${profile} ${digest}`) return;

  rmSync(join(root, "pkg"), { recursive: true, force: true });
  const toolchain = ensureWasmToolchain();
  const optimizing = [];
  for (const [feature, name] of Object.entries(MODULES)) {
    // A quick build compiles once, and every module has everything.
    const compiled = compile(toolchain, profile, profile === "quick" ? "wasm" : feature);
    run("cargo", ["run", "--locked", "--quiet", "--package", "bindgen", "--", compiled, "pkg", name]);
    if (profile === "release") optimizing.push(optimize(join("pkg", `${name}_bg.wasm`)));
  }
  if ((await Promise.all(optimizing)).includes(false)) fail("Failed: wasm-opt");
  await writeCatalogue();
  writeFileSync(stampFile, `${profile} ${digest}`);
}

/**
 * Gives the path of the compiled file.
 * @param {ReturnType<typeof ensureWasmToolchain>} toolchain
 * @param {string} profile
 * @param {string} feature
 */
function compile({ cargo, args, env, folder }, profile, feature) {
  // Each compiler has its own folder, or each would discard the other's work.
  const target = join("target", folder);
  // The remapping keeps the builder's home folder out of panic messages.
  const flags = ["-Ctarget-feature=+simd128", `--remap-path-prefix=${cargoHome}=cargo`];
  // Cargo optimizes across crates only when no Rust library is built alongside.
  const build = ["rustc", "--locked", "--lib", "--crate-type", "cdylib", "--features", feature, "--profile", profile];
  const own = feature === "wasm-solver" ? SMALLER : [];
  run(cargo, [...build, "--target", WASM_TARGET, "--target-dir", target, ...args, "--", ...own], {
    ...env,
    CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f"),
  });
  return join(target, WASM_TARGET, profile, "portal_routes.wasm");
}

/** @param {string} wasm */
function optimize(wasm) {
  const features = FEATURES.map((feature) => `--enable-${feature}`);
  const args = [...OPTIMIZE, "--strip-debug", "--strip-producers", ...features, wasm, "-o", wasm];
  return start(process.execPath, [packageProgram("binaryen/bin/wasm-opt"), ...args]).then(({ passed, printed }) => {
    process.stderr.write(printed);
    return passed;
  });
}

/** Rust's defaults, limits and traits, as a script that needs no WebAssembly. */
async function writeCatalogue() {
  const files = await import(pathToFileURL(join(root, "pkg", "files.js")).href);
  files.initSync({ module: readFileSync(join(root, "pkg", "files_bg.wasm")) });
  writeFileSync(join(root, "pkg", "catalogue.js"), `export const catalogue = ${JSON.stringify(files.catalogue())};\n`);
  writeFileSync(join(root, "pkg", "catalogue.d.ts"), 'export const catalogue: import("./files.js").Catalogue;\n');
}

function sourceDigest() {
  const sources = readdirSync(join(root, "src"), { recursive: true, encoding: "utf8" }).map((file) =>
    join("src", file),
  );
  const hash = createHash("sha256");
  for (const file of [...sources.sort(), "Cargo.toml", "Cargo.lock", "scripts/wasm.js"]) {
    const path = join(root, file);
    if (statSync(path).isFile()) hash.update(file).update(readFileSync(path));
  }
  return hash.digest("hex");
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  ensureNpmPackages();
  await buildWasm(process.argv.includes("--quick") ? "quick" : "release");
}
