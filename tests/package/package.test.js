// The package as a user gets it: installed into an empty folder outside the checkout.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { solve, writeVrp } from "portal-routes";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { findChromium } from "../../scripts/browsers.js";
import { root } from "../../scripts/run.js";
import { scratchFolder, spiral, withServer } from "../node/support.js";
import { SMALL } from "../support/links.ts";

const problem = spiral(20);
const { cost } = await solve(problem);
const vite = join(root, "node_modules/vite/bin/vite.js");

/** Valid as JavaScript and as TypeScript. It leaves the costs by both ways of solving in `costs`. */
const PROGRAM = `
import { readFile, Solver, solve } from "portal-routes";
const { problem } = readFile(new TextEncoder().encode(${JSON.stringify(writeVrp(problem))}));
const solver = new Solver(problem);
solver.round();
const costs = [solver.finish().cost, (await solve(problem, {}, { workers: 2 })).cost].join(" ");
`;

const EXPLICIT = PROGRAM.replace("{ readFile", "{ init, readFile").replace('routes";', 'routes/init";\nawait init();');

// What `npm test` tells its children would point npm back at the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_config_(local_)?prefix$/i.test(name)),
);
const runIn = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe", shell: process.platform === "win32" });

const SOURCES = {
  "the tarball"(folder) {
    const [{ filename, files }] = JSON.parse(runIn(root, "npm", "pack", "--json", "--pack-destination", folder));
    expect(files.map(({ path }) => path).filter((path) => /^(src|scripts|tests|www)\//.test(path))).toEqual([]);
    return join(folder, filename);
  },
  ...(process.env.PORTAL_ROUTES_GIT && { "a git URL": () => `git+${pathToFileURL(root).href.replace(/\/$/, "")}` }),
};

let browser;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: findChromium() });
});
afterAll(() => browser?.close());

async function visit(address, selector) {
  const page = await browser.newPage();
  await page.goto(address);
  const text = await page.locator(selector).textContent({ timeout: 90_000 });
  await page.close();
  return text;
}

describe.each(Object.keys(SOURCES))("installed from %s", (source) => {
  const folder = scratchFolder();
  const write = (name, text) => writeFileSync(join(folder, name), text);
  const run = (...command) => runIn(folder, ...command);

  beforeAll(() => {
    write("package.json", '{ "type": "module" }');
    run("npm", "install", "--no-audit", "--no-fund", SOURCES[source](folder));
  }, 1_800_000);

  test("it has no dependencies, and runs nothing when a tarball is installed", () => {
    const manifest = JSON.parse(readFileSync(join(folder, "node_modules/portal-routes/package.json"), "utf8"));
    expect(manifest).not.toHaveProperty("dependencies");
    expect(Object.keys(manifest.scripts).filter((name) => name.endsWith("install"))).toEqual([]);
  });

  test("npx portal-routes solve solves", () => {
    write("spiral.vrp", writeVrp(problem));
    expect(JSON.parse(run("npx", "--no", "portal-routes", "solve", "spiral.vrp", "--json")).cost).toBe(cost);
  });

  test("npx portal-routes figure draws a chapter and an experiment", () => {
    for (const view of ["at=nets:2", "why=tree"]) {
      write(
        "scene.json",
        JSON.stringify({ format: "portal-routes-scene", version: 2, view: `v=2&${view}`, scene: SMALL }),
      );
      run("npx", "--no", "portal-routes", "figure", "scene.json", "--caption", "--output", `${view.slice(0, 2)}.pdf`);
      expect(readFileSync(join(folder, `${view.slice(0, 2)}.pdf`), "latin1")).toMatch(/^%PDF-.*\/FontFile2/s);
    }
  });

  test("with no arguments it serves a page that solves", async () => {
    const command = join(folder, "node_modules/portal-routes/js/cli/main.js");
    const shown = await withServer([command], folder, (address) =>
      visit(address, '[data-state="done"] [data-testid="cost"]'),
    );
    expect(shown).toMatch(/\d/);
  });

  test("Node imports it", () => {
    write("program.js", `${PROGRAM}console.log(costs);`);
    expect(run("node", "program.js")).toBe(`${cost} ${cost}\n`);
  });

  test("the entry with init() has the same exports, and Node can require either", () => {
    write("explicit.js", `${EXPLICIT}console.log(costs);`);
    expect(run("node", "explicit.js")).toBe(`${cost} ${cost}\n`);
    const names = (entry) => run("node", "--print", `Object.keys(require("${entry}")).join()`).trim().split(",");
    expect(names("portal-routes/init")).toEqual([...names("portal-routes"), "init"].sort());
  });

  test("the entry with init() bundles for a browser with no top-level await", async () => {
    const [imports, body] = [EXPLICIT.split("\n")[1], EXPLICIT.split("\n").slice(2).join("\n")];
    write("index.html", '<script type="module" src="/main.js"></script>');
    write("main.js", `${imports}\n(async () => {${body}document.body.innerHTML = \`<output>\${costs}</output>\`;})();`);
    run("node", vite, "build", "--minify", "false");
    const assets = join(folder, "dist/assets");
    const bundle = readdirSync(assets).find((name) => /^index.*js$/.test(name));
    expect(readFileSync(join(assets, bundle), "utf8")).not.toMatch(/^(\S.*)?await /m);
    const shown = await withServer([vite, "preview", "--host", "127.0.0.1", "--port", "0"], folder, (address) =>
      visit(address, "output"),
    );
    expect(shown).toBe(`${cost} ${cost}`);
  });

  test("its types accept a right program and reject a wrong one", () => {
    write(
      "typed.ts",
      `${PROGRAM}// @ts-expect-error\nsolver.runDp("all");\n// @ts-expect-error\n(await solve(problem)).price;`,
    );
    const flags = ["--noEmit", "--strict", "--module", "nodenext", "--skipLibCheck", "false"];
    expect(run("node", join(root, "node_modules/typescript/bin/tsc"), ...flags, "typed.ts")).toBe("");
  });

  test.each(["dev", "preview"])("a Vite project with no configuration imports it: vite %s", async (command) => {
    write("index.html", '<script type="module" src="/main.js"></script>');
    write("main.js", `${PROGRAM}document.body.innerHTML = \`<output>\${costs}</output>\`;`);
    if (command === "preview") run("node", vite, "build");
    const shown = await withServer([vite, command, "--host", "127.0.0.1", "--port", "0"], folder, (address) =>
      visit(address, "output"),
    );
    expect(shown).toBe(`${cost} ${cost}`);
  });
});
