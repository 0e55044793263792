import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { root } from "../../scripts/run.js";
import { bin, cli, scratchFolder, withServer } from "../node/support.js";

const folder = scratchFolder();

/** Sends the path as it is, where `fetch` would tidy it first. */
const status = (address, path) =>
  new Promise((resolve, reject) => {
    get(address, { path }, (response) => resolve(response.resume().statusCode)).on("error", reject);
  });

test("the server gives its own files and nothing beside them", async () => {
  mkdirSync(join(folder, "site/assets"), { recursive: true });
  for (const name of ["outside.txt", "site/index.html", "site/assets/a.wasm"]) writeFileSync(join(folder, name), name);
  symlinkSync(join(folder, "outside.txt"), join(folder, "site/link.txt"));
  const script = `import { serve } from "${pathToFileURL(join(root, "js/cli/serve.js"))}";
    console.log(await serve(new URL("${pathToFileURL(join(folder, "site/"))}"), 0));`;
  await withServer(["--input-type=module", "--eval", script], root, async (address) => {
    expect(await (await fetch(`${address}?any=query`)).text()).toBe("site/index.html");
    expect((await fetch(`${address}assets/a.wasm`)).headers.get("content-type")).toBe("application/wasm");
    expect((await fetch(address, { method: "POST" })).status).toBe(405);
    for (const path of [
      "/../outside.txt",
      "/%2e%2e/outside.txt",
      "/link.txt",
      "/assets/",
      "/%",
      join(folder, "outside.txt"),
    ]) {
      expect(await status(address, path), path).toBe(404);
    }
  });
});

test("the command serves on loopback, and says so when a chosen port is taken", async () => {
  await withServer([bin, "--port", "0"], root, async (address) => {
    const { hostname, port } = new URL(address);
    expect(hostname).toBe("127.0.0.1");
    expect(cli(["--port", port])).toMatchObject({ status: 2, stderr: expect.stringMatching(/it is in use/) });
  });
});
