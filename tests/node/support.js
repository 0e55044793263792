// What the tests of the command line, the library and the package share.

import { spawn, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll } from "vitest";
import { root } from "../../scripts/run.js";

export const data = resolve(root, process.env.PORTAL_ROUTES_DATA ?? "../shared/data");
export const bin = join(root, "js/cli/main.js");

/** Skips a test, with the reason, when the public data is absent. */
export const needData = ({ skip }) => skip(!existsSync(data), `no public data in ${data}`);

export const cli = (args, options) => spawnSync(process.execPath, [bin, ...args], { encoding: "utf8", ...options });

/** An empty folder that lasts for the test file. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "portal-routes-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Starts a Node script that prints an address, and gives that address to `use`. */
export async function withServer(args, cwd, use) {
  const env = { ...process.env, NO_COLOR: "1" };
  const server = spawn(process.execPath, args, { cwd, env, stdio: ["ignore", "pipe", "inherit"] });
  try {
    const address = await new Promise((resolve, reject) => {
      server.stdout.on("data", (text) => {
        const found = /http:\/\/\S+\//.exec(text);
        if (found) resolve(found[0]);
      });
      server.on("exit", (code) => reject(new Error(`the server exited with ${code}`)));
    });
    return await use(address);
  } finally {
    server.kill();
  }
}

/** Customers on a spiral, with demands from 1 to 4. */
export function spiral(customers, rest = {}) {
  const ranks = Array.from({ length: customers + 1 }, (_, rank) => rank);
  return {
    points: ranks.map((rank) => [Math.cos, Math.sin].map((f) => Math.round(50 * Math.sqrt(rank) * f(2.4 * rank)) / 10)),
    demands: ranks.map((rank) => (rank === 0 ? 0 : 1 + (rank % 4))),
    capacity: 14,
    ...rest,
  };
}
