// Every step of every figure as a printed page. The checks read the SVG, and measure its text in the PDF's own fonts.

import { readFileSync } from "node:fs";
import { jsPDF } from "jspdf";
import { describe, expect, test, vi } from "vitest";
import { toJson } from "../../www/document/scene-format.ts";
import { FIGURES } from "../../www/figures/index.ts";
import { missingLetters } from "../../www/print/files.ts";
import { USUAL_PRINT } from "../../www/print/options.ts";
import { pagesOf } from "../../www/print/pages.ts";
import { routesOn } from "../../www/print/routes.ts";
import { everyStep } from "../../www/print/steps.ts";
import { drawingToSvg } from "../../www/render/print/svg.ts";
import { examples } from "../../www/scene/examples.ts";
import { LECTURE_MAP } from "../../www/scene/lecture-map.ts";
import { withSettings } from "../../www/scene/scene.ts";
import { endOf } from "../../www/scene/view.ts";
import { setLanguage } from "../../www/text/index.ts";
import { withoutMarkup } from "../../www/ui/prose.tsx";
import { linkTo, open, openExample, settled, viewer } from "./page.ts";

/** With a gap that needs no proof, which would only slow the many solves here. */
const OPENING = toJson(withSettings(examples.opening(), { gap: 1 }));
const LINKS = {
  chapters: (name: string) => linkTo(OPENING, `at=${name}:1`),
  experiments: (name: string) => linkTo(toJson(name === "proof" ? examples.opening() : LECTURE_MAP), `why=${name}`),
  questions: (name: string) => linkTo(OPENING, `ask=${name}`),
};
const ALL = [
  ...Object.entries(FIGURES).flatMap(([kind, names]) => names.map((name) => [name, LINKS[kind](name)])),
  ...["greatCircle", "parcels", "streets"].map((name) => [`the example ${name}`, linkTo(toJson(examples[name]()))]),
];

const ruler = new jsPDF({ unit: "pt" });
for (const font of ["regular", "bold"]) {
  ruler.addFileToVFS(font, readFileSync(`www/render/print/fonts/${font}.ttf`, "base64"));
  ruler.addFont(font, font, "normal");
}

const valuesOf = (svg: string, name: string) =>
  [...svg.matchAll(new RegExp(` ${name}="([^"]*)"`, "g"))].map(([, value]) => value);

/** From the capitals' tops to the descenders. A halo is no label of its own. */
function labelsIn(svg: string) {
  return [...svg.matchAll(/<text( (?![^>]*fill="none")[^>]*)>([^<]*)/g)].map(([, attributes, escaped]) => {
    const text = escaped.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
    const [x, y, size] = ["x", "y", "font-size"].map((name) => Number(valuesOf(attributes, name)[0]));
    ruler.setFont(attributes.includes('"bold"') ? "bold" : "regular").setFontSize(size);
    const width = ruler.getTextWidth(text);
    const left = attributes.includes('"middle"') ? x - width / 2 : x;
    return { text, size, left, right: left + width, top: y - 0.74 * size, bottom: y + 0.2 * size };
  });
}

function expectFitForPrint(svg: string) {
  const [, , width, height] = valuesOf(svg, "viewBox")[0].split(" ").map(Number);
  expect([valuesOf(svg, "width")[0], width]).toEqual(["85mm", 240.94]);
  expect(svg).toMatch(/<path d="M/);
  expect(svg).not.toMatch(/NaN|Infinity/);
  expect(valuesOf(svg, "stroke-width").filter((line) => !(Number(line) >= 0.3))).toEqual([]);
  const labels = labelsIn(svg);
  expect(labels.filter(({ size }) => !(size >= 7))).toEqual([]);
  expect(labels.filter((at) => at.left < 0 || at.top < 0 || at.right > width || at.bottom > height)).toEqual([]);
  const overlaps = labels.flatMap((a, i) =>
    labels
      .slice(0, i)
      .filter((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
      .map((b) => [a.text, b.text]),
  );
  expect(overlaps).toEqual([]);
}

const printed = async (options = {}) =>
  drawingToSvg((await pagesOf([await viewer.still()], { ...USUAL_PRINT, ...options }))[0]);

describe("at 85 mm no text is under 7 pt, no line under 0.3 pt, and no label on another", () => {
  test.each(ALL)("in each step of %s", async (name, link) => {
    // This one plots the times that it measures.
    const clock = name === "price" ? vi.spyOn(performance, "now").mockReturnValue(0) : undefined;
    await open(link);
    clock?.mockRestore();
    const steps = await everyStep(await viewer.still());
    expect(steps.length).toBeGreaterThan(0);
    for (const step of steps) {
      const [page] = await pagesOf([step], USUAL_PRINT);
      expectFitForPrint(drawingToSvg(page));
      // Leaving labels out must not be how the overlaps go away.
      expect.soft(page.leftOut).toEqual([]);
    }
    for (const language of ["ru", "en"] as const) {
      await setLanguage(language);
      const pages = await pagesOf(steps, { ...USUAL_PRINT, isGrey: true, legend: true, caption: true });
      expect.soft([missingLetters(pages, "pdf"), missingLetters(pages, "tex")]).toEqual([[], []]);
      expect(new Set(pages.map(({ height }) => height)).size).toBe(1);
      for (const svg of pages.map(drawingToSvg)) {
        expectFitForPrint(svg);
        const colours = [...valuesOf(svg, "fill"), ...valuesOf(svg, "stroke")];
        expect(colours.filter((colour) => !/^(none|#(..)\2\2)$/.test(colour))).toEqual([]);
      }
    }
  });
});

test("in greyscale, any two routes differ in their dashes or clearly in their greys", async () => {
  await open(linkTo(OPENING, "at=result:1&hidden=points,labels"));
  const styles = [...(await printed({ isGrey: true })).matchAll(/<path [^>]*stroke="#(..)[^>]*/g)].map(
    ([path, grey]) => `${Number.parseInt(grey, 16) > 80} ${valuesOf(path, "stroke-dasharray")}`,
  );
  expect(new Set(styles).size).toBe(viewer.run.solution.routes.length);
});

test("in greyscale, neighbouring clusters are hatched in different directions", async () => {
  await open(linkTo(OPENING, "at=clusters:telling"));
  const hatchings = [...(await printed({ isGrey: true })).matchAll(/<path d="([^"]*)"[^>]*stroke="#a6a6a6"/g)];
  const directions = hatchings.map(([, data]) => {
    const lines = [...data.matchAll(/M(\S+) (\S+?)L(\S+) ([^M]+)/g)].map((line) => line.slice(1).map(Number));
    const long = lines.filter(([x, y, u, v]) => Math.hypot(u - x, v - y) > 5);
    return [...new Set(long.map(([x, y, u, v]) => Math.round(Math.atan2(v - y, u - x) / (Math.PI / 4)) + 0))].join();
  });
  expect(directions.length).toBeGreaterThan(2);
  expect(new Set(directions).size).toBe(directions.length);
});

test("a close-up of the globe has no coordinate that is too large for TeX", async () => {
  await open(linkTo(toJson(examples.greatCircle()), "at=result:1"));
  const [x, y] = viewer.run.points[0];
  viewer.look({ box: [x, y, 0.01, 0.01] });
  const numbers = valuesOf(await printed(), "d").flatMap((data) => data.match(/[\d.]+/g).map(Number));
  expect(numbers.length).toBeGreaterThan(20);
  expect(Math.max(...numbers)).toBeLessThan(300);
});

test("the legend leaves out a hidden layer", async () => {
  await open(linkTo(OPENING, "at=portals:detours&hidden=portals"));
  const texts = labelsIn(await printed({ legend: true })).map(({ text }) => text);
  expect(texts).toContain("the direct edge");
  expect(texts).not.toContain("portal");
});

test("a caption's formulas become plain text without a DOM", async () => {
  const caption = "*So* $\\epsilon \\le s^{i+1}$, $\\frac{a+b}{2} < \\sqrt{x_1}$ and \\$5";
  expect(await withoutMarkup([caption])).toEqual(["So ε ≤ s^(i+1), (a+b)/2 < √(x_1) and $5"]);
});

test("only the routes that a picture draws are offered", async () => {
  await openExample("opening");
  const { solution, trace } = viewer.run;
  expect(trace.routes.length).not.toBe(solution.routes.length);
  const counts = [];
  for (const position of [endOf("nets"), endOf("portals", "detours"), endOf("dp", "trace"), endOf("result")]) {
    viewer.playback.seek(position);
    await settled();
    counts.push(routesOn(viewer.framing));
  }
  expect(counts).toEqual([0, solution.routes.length, trace.routes.length, solution.routes.length]);
});
