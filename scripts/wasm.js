// Compiles the solver into pkg/. Run by itself with --quick, it skips the slow optimizations.

import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { root, run, runPackage } from "./run.js";
import { cargoHome, ensureNpmPackages, ensureWasmToolchain, WASM_TARGET } from "./setup.js";

const FEATURES = ["simd", "bulk-memory", "nontrapping-float-to-int", "sign-ext", "reference-types", "multivalue"];
/** Less inlining and no unrolling take a sixth off the download, and measure no slower. */
const SMALLER = ["inline-threshold=25", "inlinehint-threshold=230", "unroll-threshold=0", "unroll-runtime=false"];
/** Large functions stay apart, and like ones lie together, which compresses better. */
const OPTIMIZE = ["-Os", "--one-caller-inline-max-function-size=20", "--reorder-functions-by-name"];

/** @param {"release" | "quick"} profile */
export function buildWasm(profile = "release") {
  const stampFile = join(root, "pkg", ".stamp");
  const stamp = `${profile} ${sourceDigest()}`;
  if (existsSync(stampFile) && readFileSync(stampFile, "utf8") === stamp) return;

  const { cargo, args, env, folder } = ensureWasmToolchain();
  // Each compiler has its own folder, or each would discard the other's work.
  const target = join("target", folder);
  // The remapping keeps the builder's home folder out of panic messages.
  const flags = ["-Ctarget-feature=+simd128", `--remap-path-prefix=${cargoHome}=cargo`];
  if (profile === "release") flags.push(...SMALLER.map((option) => `-Cllvm-args=-${option}`));
  const build = ["build", "--locked", "--lib", "--features", "wasm", "--profile", profile];
  run(cargo, [...build, "--target", WASM_TARGET, "--target-dir", target, ...args], {
    ...env,
    CARGO_PROFILE_RELEASE_OPT_LEVEL: "2",
    CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f"),
  });

  rmSync(stampFile, { force: true });
  const compiled = join(target, WASM_TARGET, profile, "portal_routes.wasm");
  run("cargo", ["run", "--locked", "--quiet", "--package", "bindgen", "--", compiled, "pkg"]);
  if (profile === "release") {
    const wasm = join("pkg", "portal_routes_bg.wasm");
    const features = FEATURES.map((feature) => `--enable-${feature}`);
    const strip = ["--strip-debug", "--strip-producers"];
    runPackage("binaryen/bin/wasm-opt", [...OPTIMIZE, ...strip, ...features, wasm, "-o", wasm]);
  }
  writeFileSync(stampFile, stamp);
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
  buildWasm(process.argv.includes("--quick") ? "quick" : "release");
}
