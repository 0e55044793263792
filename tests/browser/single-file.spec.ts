// dist/portal-routes.html, alone in a folder as on a USB stick, with the network off.

import { copyFileSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { solve } from "portal-routes";
import { expect, test } from "./app.ts";

test.use({ offline: true });

test("the single file solves, opens files and shows its lazy parts, and asks for no other file", async ({
  app,
  page,
  context,
}, info) => {
  const copy = info.outputPath("lecture é.html");
  copyFileSync("dist/portal-routes.html", copy);
  const address = pathToFileURL(copy).href;
  const requests = new Set();
  context.on("request", (request) => /^(blob|data):/.test(request.url()) || requests.add(request.url().split("#")[0]));

  const [{ hash, problem, parameters }] = JSON.parse(readFileSync("tests/golden-links.json", "utf8"));
  await page.goto(address + hash);
  await app.settled();
  expect(await app.cost()).toBe((await solve(problem, parameters)).cost);

  await app.pick("two.csv", "x,y\n0,0\n3,4\n");
  await app.expectCustomers(1);
  expect(await app.cost()).toBe(10);

  await app.example("greatCircle");
  await app.button("Why it works").click();
  await expect(page.locator(".gauge .measured").first()).toHaveText(/\d/);
  expect([...requests]).toEqual([address]);
});
