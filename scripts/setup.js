// Installs what a fresh machine lacks. It imports only Node's own modules, as it runs before `npm ci`.

import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { attempt, fail, findProgram, output, root, run } from "./run.js";

export const WASM_TARGET = "wasm32-unknown-unknown";
export const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
const DEBIAN_RUST = ["rustc-web", "cargo-web", "rust-web-src", "lld-22"];

export function ensureNpmPackages() {
  /** @type {(file: string) => Record<string, { version: string, optional?: boolean }>} */
  const packages = (file) =>
    existsSync(join(root, file)) ? JSON.parse(readFileSync(join(root, file), "utf8")).packages : {};
  const installed = packages("node_modules/.package-lock.json");
  const wanted = Object.entries(packages("package-lock.json")).filter(([path, { optional }]) => path && !optional);
  if (wanted.every(([path, { version }]) => installed[path]?.version === version)) return;
  // Without --ignore-scripts, npm would run this package's own build from inside its set-up. The last two
  // flags override what it inherits from an outer `npm install --global` or `npm pack --dry-run`.
  const flags = ["--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--no-global", "--no-dry-run"];
  run("npm", ["ci", ...flags]);
}

function ensureCargo() {
  // Straight after rustup's installation, the shell's PATH does not have it yet.
  if (!findProgram("cargo")) process.env.PATH += delimiter + join(cargoHome, "bin");
  if (!findProgram("cargo")) fail("Rust is needed to build the solver. Install it from https://rustup.rs.");
}

/**
 * Tells whether a cargo command is there, or could be added.
 * @param {string} command
 * @param {string} component its name to rustup
 */
export function ensureRustComponent(command, component) {
  ensureCargo();
  return output("cargo", [command, "--version"]) !== undefined || attempt("rustup", ["component", "add", component]);
}

/**
 * Installs Debian packages, and tells whether that worked.
 * @param {string[]} packages
 */
export function installDebianPackages(packages) {
  if (!findProgram("apt-get")) return false;
  console.error(`Installing with apt-get: ${packages.join(" ")}`);
  /** @param {string[]} args */
  const apt = (args) =>
    process.getuid?.() === 0
      ? attempt("apt-get", args, { DEBIAN_FRONTEND: "noninteractive" })
      : attempt("sudo", ["apt-get", ...args]);
  // One unreachable source fails the update, while the others may hold all that is needed.
  apt(["update"]);
  return apt(["install", "--yes", "--no-install-recommends", ...packages]);
}

/** @typedef {{ cargo: string, args: string[], env: Record<string, string>, folder: string }} Toolchain */

/**
 * A way to compile Rust to WebAssembly: rustup's target or, where that cannot be downloaded, Debian's compiler.
 * @returns {Toolchain}
 */
export function ensureWasmToolchain() {
  ensureCargo();
  const toolchain =
    rustupToolchain() ??
    debianToolchain() ??
    (attempt("rustup", ["target", "add", WASM_TARGET], { RUSTUP_MAX_RETRIES: "0" }) ? rustupToolchain() : undefined) ??
    (installDebianPackages(DEBIAN_RUST) ? debianToolchain() : undefined);
  return toolchain ?? fail(`Rust has no WebAssembly target. Add it with: rustup target add ${WASM_TARGET}`);
}

/** @returns {Toolchain | undefined} */
function rustupToolchain() {
  const library = output("rustc", ["--print", "target-libdir", "--target", WASM_TARGET]);
  return library && existsSync(library) ? { cargo: "cargo", args: [], env: {}, folder: "wasm" } : undefined;
}

/** @returns {Toolchain | undefined} */
function debianToolchain() {
  const files = output("dpkg", ["--listfiles", ...DEBIAN_RUST])?.split("\n") ?? [];
  const [cargo, rustc] = ["cargo", "rustc"].map((name) => files.find((file) => file.endsWith(`/bin/${name}`)));
  if (!cargo || !rustc) return undefined;
  return {
    cargo,
    // Debian ships the standard library for this target only as source.
    args: ["-Zbuild-std=std,panic_abort"],
    env: { RUSTC: rustc, RUSTC_BOOTSTRAP: "1", CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: "wasm-ld-22" },
    folder: "wasm-debian",
  };
}
