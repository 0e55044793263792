// Measures a page of ten live figures: `npm run build && node scripts/bench-figures.js`. docs/live-figures.md has the method.

import { execFileSync } from "node:child_process";
import { withSite } from "./site.js";

/** @import { Browser } from "@playwright/test" */

const CHAPTERS = ["points", "round", "nets", "clusters", "portals", "dp", "lift", "derandomize", "polish", "result"];
const RUNS = 5;

await withSite(async (page, site, browser) => {
  await page.goto(site);
  await page.getByRole("button", { name: "Share" }).click();
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  await page.close();

  console.log("| Ten figures | Workers | Memory | First picture | All pictures |\n|---|---|---|---|---|");
  const pages = { "One for each chapter": CHAPTERS, "All of nets": CHAPTERS.map(() => "nets") };
  for (const [name, chapters] of Object.entries(pages)) {
    const figures = chapters.map((chapter, seed) => `<portal-figure link="${link}" at="${chapter}" seed="${seed}">`);
    /** @type {Awaited<ReturnType<typeof measure>>[]} */
    const runs = [];
    for (let run = 0; run < RUNS; run++) runs.push(await measure(browser, site, figures));
    const median = (/** @type {keyof (typeof runs)[0]} */ key) =>
      Math.round(runs.map((run) => run[key]).toSorted((a, b) => a - b)[RUNS >> 1] ?? 0);
    const memory = `${median("added")} MB over an empty tab's ${median("empty")} MB`;
    console.log(`| ${name} | ${median("workers")} | ${memory} | ${median("first")} ms | ${median("all")} ms |`);
  }
});

/** In a fresh tab, with all figures in view at once. @param {Browser} browser @param {string} site @param {string[]} figures */
async function measure(browser, site, figures) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const body = `<!doctype html><body style="display: grid; grid-template-columns: repeat(4, 1fr)">
    <script type="module" src="portal-figure.js"></script>${figures.map((tag) => `${tag}</portal-figure>`).join("")}`;
  await page.route(`${site}empty`, (route) => route.fulfill({ contentType: "text/html", body: "<!doctype html>" }));
  await page.route(`${site}notes`, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(`${site}empty`);
  const empty = await largestTabMegabytes(browser);
  await page.addInitScript(() => {
    const mark = () => document.querySelector("[data-state=done]") && performance.mark("picture");
    new MutationObserver(mark).observe(document, { subtree: true, attributeFilter: ["data-state"] });
  });
  await page.goto(`${site}notes`);
  await page.waitForFunction(
    (count) => document.querySelectorAll("[data-state=done]").length === count,
    figures.length,
  );
  const times = await page.evaluate(() => performance.getEntriesByName("picture").map(({ startTime }) => startTime));
  const added = (await largestTabMegabytes(browser)) - empty;
  const workers = page.workers().length;
  await page.close();
  return { workers, empty, added, first: times[0] ?? 0, all: times.at(-1) ?? 0 };
}

/** The resident size of a tab's process, which its workers share. @param {Browser} browser */
async function largestTabMegabytes(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const tabs = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
  const kibibytes = execFileSync("ps", ["-o", "rss=", "-p", tabs.join(",")], { encoding: "utf8" });
  return (Math.max(...kibibytes.trim().split(/\s+/).map(Number)) * 1024) / 1e6;
}
