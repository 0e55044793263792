// Export's figures for print.

import { spawnSync } from "node:child_process";
import { copyFileSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { expect, linkTo, SMALL, test } from "./app.ts";

const LINK = linkTo(SMALL, "at=portals:detours");

async function save(page: Page, name: string) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("dialog").getByRole("button", { name, exact: true }).click(),
  ]);
  return readFileSync(await file.path());
}

test("the preview, the saved files and the command line agree on one cluster with one route", async ({
  app,
  page,
}, info) => {
  await page.goto(`./${LINK}`);
  await app.settled();
  const address = page.url();
  await app.button("Export").click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Greyscale").check();
  await dialog.getByLabel("Crop").selectOption({ index: 1 });
  await dialog.getByLabel("Routes drawn").selectOption({ label: "Only route 2" });
  await dialog.getByLabel("Labels", { exact: true }).uncheck();
  await dialog.getByLabel("With a legend").check();
  await dialog.getByLabel("Width, mm").fill("100");

  const cluster = await dialog.getByLabel("Crop").inputValue();
  const flags = `--grey --crop cluster --cluster ${cluster} --route 2 --hide labels --legend --width 100mm`.split(" ");
  for (const [name, ending] of Object.entries({ SVG: "svg", TikZ: "tex" })) {
    const output = info.outputPath(`figure.${ending}`);
    spawnSync(process.execPath, ["js/cli/main.js", "figure", LINK, ...flags, "--output", output]);
    expect(String(await save(page, name))).toBe(readFileSync(output, "utf8"));
  }
  const svg = readFileSync(info.outputPath("figure.svg"), "utf8");
  await expect(dialog.getByRole("img", { name: "The figure" })).toHaveAttribute(
    "src",
    `data:image/svg+xml,${encodeURIComponent(svg)}`,
  );
  // 100 mm at 600 pixels to the inch.
  expect((await save(page, "PNG")).readUInt32BE(16)).toBe(2362);
  expect(String(await save(page, "PDF"))).toMatch(/MediaBox \[0 0 283\.4/);
  expect(page.url()).toBe(address);
});

test("an export finishes a step that is paused half-way, unless it is asked not to", async ({ app, page }) => {
  await page.goto(`./${linkTo(SMALL, "at=nets:2")}`);
  await app.settled();
  const finished = await app.svg();
  await page.goto(`./${linkTo(SMALL, "at=nets:1.3")}`);
  await page.reload();
  await app.settled();
  expect(await app.svg()).toBe(finished);
  await app.button("Export").click();
  await page.getByLabel("Keep the step unfinished").check();
  expect(String(await save(page, "SVG"))).not.toBe(finished);
});

test("the single file makes a chapter's PDF with no network", async ({ app, page, context }, info) => {
  const copy = info.outputPath("page.html");
  copyFileSync("dist/portal-routes.html", copy);
  await context.setOffline(true);
  await page.goto(pathToFileURL(copy).href + LINK);
  await app.settled();
  await app.button("Export").click();
  const pdf = String(await save(page, "PDF, a page a step"));
  expect(pdf.match(/\/MediaBox/g).length).toBeGreaterThan(1);
  expect(pdf).toContain("/FontFile2");
});
