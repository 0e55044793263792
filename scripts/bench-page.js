// Measures the built page against its budgets: `npm run build && node scripts/bench-page.js`. docs/page.md has the method.

import { readFileSync } from "node:fs";
import { cpus, loadavg } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { root } from "./run.js";
import { withSite } from "./site.js";

/** @import { Browser, Page } from "@playwright/test" */

const EDITS = 15;

await withSite(async (page, site, browser) => {
  const rows = [...(await firstLoad(page, site)), ...(await edits(page)), ...(await frames(page))];
  console.log("| Measure | Found | Budget |\n|---|---|---|");
  for (const row of rows) console.log(`| ${row.join(" | ")} |`);
  console.log(
    `\nChromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[0]?.toFixed(1)}`,
  );
});

/** @param {Page} page */
function solved(page) {
  return page.waitForSelector("body[data-state=done]");
}

/** @param {number[]} values @param {number} share */
function milliseconds(values, share) {
  return `${(values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))] ?? 0).toFixed(1)} ms`;
}

/** @param {Page} page @param {number} customers */
async function generate(page, customers) {
  await page.getByRole("button", { name: "Examples" }).click();
  await page.getByRole("dialog").getByLabel("Customers").fill(String(customers));
  await page.getByRole("button", { name: "Generate at random" }).click();
}

/** Everything that a first visit fetches, the workers' requests included. @param {Page} page @param {string} site */
async function firstLoad(page, site) {
  /** @type {Set<string>} */
  const urls = new Set();
  page.context().on("request", (request) => request.url().startsWith("http") && urls.add(request.url()));
  await page.goto(site);
  await solved(page);
  const own = [...urls].filter((url) => url.startsWith(site));
  const files = own.map((url) => readFileSync(join(root, "dist", url.slice(site.length) || "index.html")));
  const bytes = files.reduce((sum, file) => sum + gzipSync(file, { level: 9 }).length, 0);
  return [
    ["First load, gzipped", `${(bytes / 1000).toFixed(0)} KB`, "450 KB"],
    ["Requests to other hosts", urls.size - own.length, 0],
  ];
}

/** @typedef {{ name: string, pid: number, tid: number, ts: number, dur?: number, tdur?: number }} TraceEvent */

/**
 * The browser's trace of `work`. It gives each task's CPU time, which other work on the machine does not inflate.
 * @param {Page} page @param {() => Promise<unknown>} work @returns {Promise<TraceEvent[]>}
 */
async function traced(page, work) {
  const categories = ["devtools.timeline", "disabled-by-default-devtools.timeline", "blink.user_timing"];
  const browser = /** @type {Browser} */ (page.context().browser());
  await browser.startTracing(page, { categories });
  await work();
  return JSON.parse((await browser.stopTracing()).toString()).traceEvents;
}

/** @param {TraceEvent | undefined} task */
function endOf(task) {
  return task ? task.ts + (task.dur ?? 0) : Infinity;
}

/**
 * The task that runs a frame's callbacks goes on to lay the frame out, paint it and commit it.
 * @param {TraceEvent} event @param {TraceEvent[]} tasks
 */
function taskOf({ ts, tid }, tasks) {
  return tasks.find((task) => task.tid === tid && task.ts <= ts && ts <= endOf(task));
}

/** From the click that adds a 50th customer to the new routes, and to the end of their first frame. @param {Page} page */
async function edits(page) {
  await generate(page, 49);
  await page.getByLabel("Skip to the result").click();
  const events = await traced(page, async () => {
    for (let edit = 0; edit < EDITS; edit++) {
      await solved(page);
      await page.evaluate(markNextEdit);
      // Along the canvas's left edge, where the generator puts no one.
      await page.mouse.click(30, 160 + 30 * edit);
      await solved(page);
      await page.keyboard.press("Control+z");
    }
    await solved(page);
  });
  const marks = (/** @type {string} */ mark) => events.filter(({ name }) => name === mark).sort((a, b) => a.ts - b.ts);
  const tasks = events.filter(({ name }) => name === "RunTask");
  const drawn = marks("drawing").map((mark) => endOf(taskOf(mark, tasks)));
  const spans = marks("edited").map(({ ts, pid }, i) => ({ pid, from: ts, to: drawn[i] ?? Infinity }));
  const cpu = spans.map(({ pid, from, to }) =>
    tasks
      .filter((task) => task.pid === pid && endOf(task) > from && endOf(task) <= to)
      .reduce((sum, { tdur = 0 }) => sum + tdur / 1000, 0),
  );
  const elapsed = spans.map(({ from, to }) => (to - from) / 1000);
  const arrivals = spans.map(({ from }, i) => ((marks("routed")[i]?.ts ?? Infinity) - from) / 1000);
  const firstFrames = marks("first frame").map(
    (mark, i) => (endOf(taskOf(mark, tasks)) - (spans[i]?.from ?? Infinity)) / 1000,
  );
  return [
    ["50 customers: edit to the end of the next frame, which has the dot", milliseconds(firstFrames, 0.5), ""],
    [`50 customers: edit to the frame with new routes, median of ${spans.length}`, milliseconds(elapsed, 0.5), "50 ms"],
    ["Of that, until the page has the routes", milliseconds(arrivals, 0.5), ""],
    ["The same as CPU time, page and workers together", milliseconds(cpu, 0.5), ""],
  ];
}

/** Runs in the page. */
function markNextEdit() {
  const markEdit = () => {
    performance.mark("edited");
    requestAnimationFrame(() => performance.mark("first frame"));
  };
  addEventListener("pointerup", markEdit, { once: true, capture: true });
  new MutationObserver((_, observer) => {
    observer.disconnect();
    performance.mark("routed");
    requestAnimationFrame(() => performance.mark("drawing"));
  }).observe(/** @type {Element} */ (document.querySelector("[data-testid=cost]")), { attributes: true });
}

/** While 1,000 customers are solved and every chapter plays. A frame includes style, layout and painting. @param {Page} page */
async function frames(page) {
  await page.getByLabel("Speed").selectOption("4");
  await generate(page, 1000);
  const events = await traced(page, async () => {
    await page.getByRole("button", { name: "Play" }).click();
    await page.waitForSelector("body[data-chapter=result]:not([data-animating])");
    await solved(page);
  });
  const ticks = events.filter(({ name }) => name === "FireAnimationFrame");
  const tasks = events.filter(
    ({ name, pid, tid }) => name === "RunTask" && pid === ticks[0]?.pid && tid === ticks[0].tid,
  );
  const drawing = [...new Set(ticks.flatMap((tick) => taskOf(tick, tasks) ?? []))];
  const [all = [], drawn = []] = [tasks, drawing].map((some) => some.map(({ tdur = 0 }) => tdur / 1000));
  return [
    [`1,000 customers: median of ${drawn.length} frames`, milliseconds(drawn, 0.5), "16 ms"],
    ["The same, 95th percentile", milliseconds(drawn, 0.95), "16 ms"],
    ["The longest main-thread task", milliseconds(all, 1), "50 ms"],
  ];
}
