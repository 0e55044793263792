// `portal-routes figure`, which needs the build, and its files in a real Beamer document.

import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { hasLatex, NO_LATEX } from "../../scripts/latex.js";
import { cli, scratchFolder } from "../node/support.js";
import { linkTo, SMALL } from "../support/links.ts";

const folder = scratchFolder();
const read = (name) => readFileSync(join(folder, name), "latin1");
const run = (...args) => cli(["figure", ...args], { cwd: folder });
const LINK = `https://example.org/routes/${linkTo(SMALL, "at=portals:detours")}`;

function figure(output, ...args) {
  const { status, stderr } = run(...args, "--output", output);
  expect(status, stderr).toBe(0);
  return read(output);
}
const svg = (...args) => figure("figure.svg", ...args);

test("a link and a scene file give the same figure, as wide as was asked", () => {
  const file = { format: "portal-routes-scene", version: 2, view: "v=2&at=portals:detours", scene: SMALL };
  writeFileSync(join(folder, "scene.json"), JSON.stringify(file));
  expect(svg("scene.json", "--width", "12cm")).toBe(svg(LINK, "--width", "120"));
  expect(read("figure.svg")).toMatch(/^<svg [^>]*width="120mm"/);
});

test("flags do what the link's keys do, and override them", () => {
  const keys = "at=portals:detours&crop=cluster&onlyRoute=1&hidden=labels";
  const flags = ["--at", "portals:detours", "--crop", "cluster", "--route", "2", "--hide", "labels", "--seed", "5"];
  const reseeded = linkTo({ ...SMALL, parameters: { ...SMALL.parameters, seed: 5 } }, keys);
  const cut = svg(reseeded);
  expect(svg(linkTo(SMALL, "at=nets:1"), ...flags)).toBe(cut);
  const whole = svg(reseeded, "--crop", "map", "--route", "all", "--hide", "none", "--seed", "1");
  expect(whole).toBe(svg(LINK));
  expect(whole).not.toBe(cut);
});

test("a step is finished unless it is asked not to be", () => {
  const finished = svg(linkTo(SMALL, "at=nets:2"));
  expect(svg(linkTo(SMALL, "at=nets:1.3"))).toBe(finished);
  expect(svg(linkTo(SMALL, "at=nets:1.3"), "--unfinished")).not.toBe(finished);
});

test("a chapter is a PDF of vectors and fonts, with a page of one size for each step, and the same every time", () => {
  const steps = run(LINK, "--at", "portals:99", "--output", "x.pdf").stderr.match(/\d+ or /g).length;
  const pdf = figure("steps.pdf", LINK, "--all-steps", "--caption");
  const sizes = pdf.match(/\/MediaBox \[[^\]]+\]/g);
  expect([sizes.length, new Set(sizes).size]).toEqual([steps, 1]);
  expect(sizes[0]).toMatch(/\[0 0 240\.9/);
  expect(pdf).toContain("/FontFile2");
  expect(pdf).not.toMatch(/\/Subtype \/(Image|Type1)/);
  expect(figure("again.pdf", LINK, "--all-steps", "--caption") === pdf).toBe(true);
});

test("letters that the PDF's font lacks are named", () => {
  const { status, stderr } = run(linkTo({ ...SMALL, labels: SMALL.x.map(() => "東") }), "--output", "east.pdf");
  expect([status, stderr]).toEqual([0, expect.stringMatching(/font lacks "東"/)]);
});

writeFileSync(join(folder, "places.csv"), "x,y\n0,0\n3,4\n");

test.each([
  [[], /needs a link or a scene file/],
  [[LINK.slice(0, -9)], /link is damaged or cut off/],
  [["https://example.org/#v=2"], /needs quotes/],
  [["https://example.org/"], /holds no scene/],
  [[LINK.replace("v=2", "v=99")], /newer version/],
  [["#v=2&kept=abc"], /stayed in the browser/],
  [["absent.json"], /cannot read absent.json: no such file/],
  [["places.csv"], /places.csv is not a scene file/],
  [[linkTo({ ...SMALL, demands: SMALL.demands.map((demand) => demand * 9) })], /capacity/],
  [[LINK, "--width", "85px"], /--width needs a length from 30mm to 1000mm, not "85px"/],
  [[LINK, "--at", "net:1"], /no chapter "net"/],
  [[LINK, "--at", "portals:bends"], /names no step.*detours/],
  [[LINK, "--route", "9"], /names no route/],
  [[LINK, "--cluster", "999"], /names no cluster/],
  [[LINK, "--hide", "roads"], /no layer "roads"/],
  [[LINK, "--all-steps"], /needs a \.pdf/],
  [[LINK, "--epsilon", "1"], /not an option of figure/],
  [[LINK, "--output", "bad.png"], /must end in \.svg, \.pdf or \.tex/],
  [[LINK, "--output", "absent/bad.svg"], /no such folder/],
])("bad input %# gives one message and no file", (args, message) => {
  const { status, stderr } = run("--output", "bad.svg", ...args);
  expect(stderr).toMatch(/^portal-routes: .+\n$/);
  expect(stderr).toMatch(message);
  expect([status, existsSync(join(folder, "bad.svg"))]).toEqual([2, false]);
});

test("the help and the manual name the same flags", () => {
  const flags = (text) => new Set(text.match(/--[a-z][a-z-]+/g));
  expect(flags(readFileSync("docs/print.md", "utf8"))).toEqual(flags(run("--help").stdout));
});

test("Beamer takes the TikZ and the PDF, and users' names stay text", ({ skip }) => {
  skip(!hasLatex(), NO_LATEX);
  const names = ["\\input{x}", "50% & #1", "$a_b^c$ ~}", "^^5cbye", "<a|b>--c", "Пермь", "Łódź"];
  const named = linkTo({ ...SMALL, labels: ["Depot", ...names, "ε μ ≈ × ≤", "«ą» 10⁻³ 東"] });
  figure("names.tex", named, "--caption");
  figure("names.pdf", named);
  figure("bent.tex", LINK, "--crop", "cluster", "--route", "1", "--grey", "--legend");
  figure("chart.tex", linkTo(SMALL, "why=cut"), "--caption", "--language", "ru");
  figure("nets.pdf", LINK, "--at", "nets", "--all-steps", "--caption");
  const frames = [
    "\\input{names.tex}",
    "\\includegraphics{names.pdf}",
    "\\foreach \\n in {1,2} {\\includegraphics<+>[page=\\n]{nets.pdf}}",
    "\\input{bent.tex}",
    "\\input{chart.tex}",
  ];
  const document = [
    "\\documentclass{beamer}\\usepackage[T2A,T1]{fontenc}\\usepackage{lmodern,tikz}\\begin{document}",
    ...frames.map((frame) => `\\begin{frame}${frame}\\end{frame}`),
    "\\end{document}",
  ];
  writeFileSync(join(folder, "talk.tex"), document.join("\n"));
  // Vitest sets MODE, which TeX takes for a printer's name when it makes a Cyrillic font.
  const { MODE: _, ...env } = process.env;
  const latex = spawnSync("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", "talk.tex"], { cwd: folder, env });
  expect(latex.status, String(latex.stdout).slice(-1500)).toBe(0);
  expect(read("talk.log")).not.toContain("Missing character");

  const text = execFileSync("pdftotext", ["-raw", "talk.pdf", "-"], { cwd: folder, encoding: "utf8" });
  const pages = text.normalize("NFC").replaceAll(" ", "").split("\f").slice(0, -1);
  expect(pages).toHaveLength(6);
  const unspaced = names.map((name) => name.replaceAll(" ", ""));
  for (const name of [...unspaced, "εμ≈×≤"]) expect(pages[1]).toContain(name);
  // TeX's Cyrillic may be a bitmap font, whose letters cannot be read back.
  for (const name of [...unspaced.slice(0, 5), "≈×≤"]) expect(pages[0]).toContain(name);
  expect(pages[2]).not.toBe(pages[3]);
  expect(pages[4]).toContain("portal");
});
