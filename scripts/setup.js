// Installs what a fresh machine lacks. It imports only Node's own modules, as it runs before `npm ci`.

import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { attempt, fail, findProgram, output, root, run } from "./run.js";

export const WASM_TARGET = "wasm32-unknown-unknown";
export const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
const DEBIAN_RUST = ["rustc-web", "cargo-web", "rust-web-src", "lld-22"];

/** Vite's native part installs only on these versions of Node, and npm skips it in silence on others. */
export function isSupportedNode(/** @type {string} */ version) {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  return major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19);
}

/**
 * @typedef {{ version: string, optional?: boolean, os?: string[], cpu?: string[] }} Release
 * @typedef {Record<string, Release & { optionalDependencies?: Record<string, string> }>} Packages by their paths
 */

/**
 * Whether every package is there and, for each that has native parts for this machine, one of those.
 * @param {Packages} locked
 * @param {Packages} installed
 * @param {{ platform: string, arch: string }} machine
 */
export function isInstalled(locked, installed, { platform, arch } = process) {
  const has = (/** @type {string} */ path) => installed[path]?.version === locked[path]?.version;
  const suits = (/** @type {string} */ path) =>
    locked[path]?.os?.includes(platform) && locked[path].cpu?.includes(arch);
  return Object.entries(locked).every(([path, { optional, optionalDependencies = {} }]) => {
    const native = Object.keys(optionalDependencies)
      .map((name) => `node_modules/${name}`)
      .filter(suits);
    return !path || optional || (has(path) && (native.length === 0 || native.some(has)));
  });
}

export function ensureNpmPackages() {
  if (!isSupportedNode(process.versions.node)) {
    fail(
      `Building needs Node 22.12 or later, or 20.19 or a later 20, and this is ${process.version}. Switch, and run this again.`,
    );
  }
  /** @type {(file: string) => Packages} */
  const packages = (file) =>
    existsSync(join(root, file)) ? JSON.parse(readFileSync(join(root, file), "utf8")).packages : {};
  if (isInstalled(packages("package-lock.json"), packages("node_modules/.package-lock.json"))) return;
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
