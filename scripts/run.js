// Running other programs from the build scripts.

import { spawn, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * Runs a command in the project's root with its output shown, and tells whether it succeeded.
 * @param {string} command
 * @param {string[]} args
 * @param {Record<string, string>} [env] added to the environment
 */
export function attempt(command, args, env = {}) {
  // On Windows npm is a batch file, which only a shell starts.
  const shell = process.platform === "win32" && command === "npm";
  const options = { cwd: root, env: { ...process.env, ...env }, shell };
  // Standard output stays free for the caller's own result, such as that of `npm pack --json`.
  return spawnSync(command, args, { ...options, stdio: ["inherit", 2, 2] }).status === 0;
}

/**
 * Runs a command, and ends the script if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 */
export function run(command, args, env) {
  if (!attempt(command, args, env)) fail(`Failed: ${command} ${args.join(" ")}`);
}

/**
 * Runs a command in the project's root alongside other work. Its output is kept, so that it mixes with no other's.
 * @param {string} command
 * @param {string[]} args
 * @returns {Promise<{ passed: boolean, printed: string }>}
 */
export function start(command, args) {
  const child = spawn(command, args, { cwd: root, stdio: ["ignore", "pipe", "pipe"] });
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      printed += text;
    });
  }
  return new Promise((resolve) => {
    child.on("error", (error) => resolve({ passed: false, printed: `${error.message}\n` }));
    child.on("close", (status) => resolve({ passed: status === 0, printed }));
  });
}

/** @param {string} script its path under node_modules */
export const packageProgram = (script) => join(root, "node_modules", script);

/**
 * Runs a program that an npm package of this project provides, and tells whether it succeeded.
 * @param {string} script its path under node_modules
 * @param {string[]} args
 */
export function attemptPackage(script, args) {
  return attempt(process.execPath, [packageProgram(script), ...args]);
}

/** @type {(script: string, args: string[]) => void} */
export function runPackage(script, args) {
  if (!attemptPackage(script, args)) fail(`Failed: ${script} ${args.join(" ")}`);
}

/**
 * What a command prints, or undefined if it fails.
 * @param {string} command
 * @param {string[]} args
 */
export function output(command, args) {
  // Debian lists megabytes of files for Rust's source, and the default buffer holds one.
  const result = spawnSync(command, args, { cwd: root, encoding: "utf8", maxBuffer: Number.POSITIVE_INFINITY });
  return result.status === 0 ? result.stdout.trim() : undefined;
}

/**
 * The full path of the first of these programs that is on PATH.
 * @param {string[]} names
 */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const suffix = process.platform === "win32" ? ".exe" : "";
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).find(existsSync);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}
