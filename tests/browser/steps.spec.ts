// dist/portal-routes.js and the two pages that use it: examples/steps.html, and the one in docs/steps.md.

import { readdirSync, readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import * as library from "portal-routes/init";
import { expect, test } from "./app.ts";
import { withHost } from "./host.ts";

const manual = readFileSync("docs/steps.md", "utf8");

/** The shares of the canvas that are pale washes, strong colours, and dark ink. */
const inkOf = (page: Page) =>
  page.locator("canvas").evaluate((canvas: HTMLCanvasElement) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const shares = { wash: 0, colour: 0, dark: 0 };
    for (let at = 0; at < data.length; at += 4) {
      const [red, green, blue, alpha] = data.subarray(at, at + 4);
      const [most, least] = [Math.max(red, green, blue), Math.min(red, green, blue)];
      if (alpha > 200 && most < 70) shares.dark += 4 / data.length;
      else if (alpha > 250 && most - least > 90) shares.colour += 4 / data.length;
      else if (alpha > 0) shares.wash += 4 / data.length;
    }
    return shares;
  });

test("the example has under 100 lines, none of them wider than the project's code", () => {
  const lines = readFileSync("dist/examples/steps.html", "utf8").trimEnd().split("\n");
  expect(lines.length).toBeLessThan(100);
  expect(lines.filter((line) => line.length > 120)).toEqual([]);
});

test("the example animates each of the five steps, and then clusters anew", async ({ app: { page } }) => {
  // A clock that the test moves lets it look at an animation half-way.
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  await page.goto("examples/steps.html");
  const next = page.getByRole("button", { name: "Next step" });
  const picture = () => page.locator("canvas").evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());

  async function watch(title: string) {
    await expect(page.getByRole("status")).toContainText(title);
    await page.clock.fastForward(1000);
    const halfWay = await picture();
    await page.clock.fastForward(1500);
    const seen = { ...(await inkOf(page)), picture: await picture(), text: await page.getByRole("status").innerText() };
    expect(seen.picture === halfWay, `${title} stands still`).toBe(false);
    await next.click();
    return seen;
  }

  const nets = await watch("1. Build nets");
  expect(nets.wash).toBeGreaterThan(0.4);
  const clusters = await watch("2. Cluster");
  expect(clusters.wash).toBeGreaterThan(0.4);
  expect(clusters.colour).toBe(0);
  const portals = await watch("3. List portals");
  expect(portals.dark).toBeGreaterThan(1.3 * clusters.dark);
  const dp = await watch("4. Run the DP");
  expect(dp.colour).toBeGreaterThan(0.01);
  const lifted = await watch("5. Lift");
  expect(lifted.colour).toBeGreaterThan(0.01);
  expect(lifted.wash).toBeLessThan(0.1);
  // The routes had real detours, so s and M are such that portals matter.
  const [before, after] = /from (\d+) to (\d+)/.exec(lifted.text).slice(1).map(Number);
  expect(before).toBeGreaterThan(1.1 * after);

  expect((await watch("1. Build nets")).picture === nets.picture).toBe(true);
  expect((await watch("2. Cluster")).picture === clusters.picture).toBe(false);
});

test("the manual's page draws, from a folder with only the files that the manual lists", async ({ app: { page } }) => {
  const patterns = [...manual.matchAll(/^\| `(\S+\.(?:js|wasm))` \|/gm)].map(([, name]) => name.replace("*", ".+"));
  const built = readdirSync("dist", { recursive: true, encoding: "utf8" }).map((file) => file.replaceAll("\\", "/"));
  const copied = built.filter((file) => patterns.some((pattern) => new RegExp(`^${pattern}$`).test(file)));
  expect(copied, "the module shares the page's WebAssembly").toHaveLength(3);

  await page.route("**/notes/**", (route) => {
    const file = route.request().url().split("/notes/")[1];
    if (file === "") return route.fulfill({ contentType: "text/html", body: /```html\n(.*?)```/s.exec(manual)[1] });
    return route.fulfill(copied.includes(file) ? { path: `dist/${file}` } : { status: 404 });
  });
  await page.goto("notes/");
  await expect.poll(async () => (await inkOf(page)).wash).toBeGreaterThan(0.5);
  expect((await inkOf(page)).dark).toBeGreaterThan(0.002);
});

test("the module has the package's exports, and solves on workers from its own origin or another", async ({ page }) => {
  const points = Array.from({ length: 31 }, (_, i) => [(i * 37) % 101, (i * i) % 89]);
  const problem = { points, demands: points.map((_, i) => Math.min(i, 1)), capacity: 8 };
  const parameters = { effort: 0.1, clusterings: 4 };
  await library.init();
  const expected = {
    names: Object.keys(library),
    solution: await library.solve(problem, parameters),
    file: library.writeVrp(problem),
  };

  let workers = 0;
  page.on("worker", () => workers++);

  await withHost({ "access-control-allow-origin": "*" }, (site) =>
    withHost({}, async (otherSite) => {
      for (const host of [site, otherSite]) {
        workers = 0;
        // Any document of that origin will do.
        await page.goto(`${host}portal-routes.js`);
        const found = await page.evaluate(
          async ({ address, problem, parameters }) => {
            const module = await import(address);
            await module.init();
            const solution = await module.solve(problem, parameters, { workers: 2 });
            return { names: Object.keys(module), solution, file: module.writeVrp(problem) };
          },
          { address: `${site}portal-routes.js`, problem, parameters },
        );
        expect(found).toEqual(expected);
        expect(workers).toBe(2);
      }
    }),
  );
});
