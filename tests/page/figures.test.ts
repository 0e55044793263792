// Every step of every figure: its kept picture, and its link. `npx vitest run --project page figures -u` keeps new ones.

import { readdirSync } from "node:fs";
import { afterEach, describe, expect, test, vi } from "vitest";
import { toJson } from "../../www/document/scene-format.ts";
import { FIGURES } from "../../www/figures/index.ts";
import { examples } from "../../www/scene/examples.ts";
import { LECTURE_MAP } from "../../www/scene/lecture-map.ts";
import { withSettings } from "../../www/scene/scene.ts";
import { heading, leaveFor, linkTo, load, nextFrame, open, press, settled, svg, viewer } from "./page.ts";
import { hold, slowDown } from "./workers.ts";

/** With a gap that needs no proof, which would only slow the many solves here. */
const OPENING = toJson(withSettings(examples.opening(), { gap: 1 }));

const LINKS = {
  chapters: (name: string) => linkTo(OPENING, `at=${name}:1`),
  // This map meets the paper's conditions.
  experiments: (name: string) => linkTo(toJson(name === "proof" ? examples.opening() : LECTURE_MAP), `why=${name}`),
  questions: (name: string) => linkTo(OPENING, `ask=${name}`),
};

const ALL = Object.entries(FIGURES).flatMap(([kind, names]) =>
  names.map((name) => ({ name, link: LINKS[kind](name) })),
);

const stepOnView = () => viewer.shown?.picture && viewer.shown.steps[viewer.shown.index].name;

afterEach(() => {
  hold();
  slowDown(0);
});

describe.each(ALL)("$name", ({ name, link }) => {
  const seen = [];

  test("draws each step as it was kept", async () => {
    // This one plots the times that it measures.
    const clock = name === "price" ? vi.spyOn(performance, "now").mockReturnValue(0) : undefined;
    await open(link);
    const count = viewer.shown.steps.length;
    expect(new Set(viewer.shown.steps.map((step) => step.name)).size).toBe(count);
    for (let step = 1; step <= count; step++) {
      if (step > 1) await press("PageDown");
      dispatchEvent(new Event("blur"));
      seen.push({ step: stepOnView(), address: location.hash, title: heading(), picture: svg() });
      await expect(svg()).toMatchFileSnapshot(`../figures/${name}/${step}.svg`);
    }
    clock?.mockRestore();
    expect(new Set(seen.map(({ picture }) => picture)).size).toBeGreaterThan(count / 2);
  });

  test("opens each step's link cold, with slow workers, on that picture and no other", async () => {
    expect(seen.length).toBeGreaterThan(0);
    slowDown(2);
    for (const { step, address, title, picture } of seen) {
      leaveFor(address);
      await load();
      const passed = new Set();
      for (; viewer.status === "solving"; await nextFrame()) passed.add(stepOnView() ?? step);
      await settled();
      expect([heading(), location.hash, svg() === picture]).toEqual([title, address, true]);
      expect([...passed].filter((other) => other !== step)).toEqual([]);
    }
  });
});

test("the gallery shows every kept picture, and every figure has a folder and some", async () => {
  const foldersIn = (path: string) =>
    readdirSync(path, { withFileTypes: true }).flatMap((entry) => (entry.isDirectory() ? entry.name : []));
  for (const [kind, names] of Object.entries(FIGURES))
    expect(foldersIn(`www/figures/${kind}`)).toEqual(names.toSorted());
  expect(foldersIn("tests/figures")).toEqual(ALL.map(({ name }) => name).sort());
  const sections = ALL.flatMap(({ name }) => [
    `<h2 id="${name}">${name}</h2>`,
    ...readdirSync(`tests/figures/${name}`)
      .sort((a, b) => Number.parseInt(a, 10) - Number.parseInt(b, 10))
      .map(
        (file) =>
          `<a href="${name}/${file}"><img src="${name}/${file}" alt="${name}/${file}" width="420" loading="lazy"></a>`,
      ),
  ]);
  const page = [
    "<!doctype html>",
    '<html lang="en">',
    '<meta charset="utf-8">',
    "<title>The kept pictures</title>",
    ...sections,
    "",
  ];
  await expect(page.join("\n")).toMatchFileSnapshot("../figures/index.html");
});
