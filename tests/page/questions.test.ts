// Each question's verdict against an answer that is worked out here from the coordinates.

import { expect, test } from "vitest";
import { chooseLanguage } from "../../www/app/preferences.ts";
import type { examples } from "../../www/scene/examples.ts";
import {
  all,
  app,
  button,
  chapter,
  click,
  find,
  linkTo,
  open,
  openExample,
  SMALL,
  settled,
  svg,
  text,
  viewer,
} from "./page.ts";

const gap = (a: number, b: number) => Math.hypot(SMALL.x[a] - SMALL.x[b], SMALL.y[a] - SMALL.y[b]);
const isRight = () => find("[data-right]")?.dataset.right;

async function pickPoints(...points: number[]) {
  for (const point of points) {
    find(".question form input").value = String(point);
    find(".question form").dispatchEvent(new Event("submit"));
    await settled();
  }
}

test("routes are drawn within the capacity, and only then compared with the scheme's and the bound", async () => {
  await open();
  await click("Draw your own routes");
  await pickPoints(1, 2, 3, 4, 5);
  expect(text(".question tbody")).toContain("4 of 4");
  expect([text(".question"), button("Check").disabled]).toEqual([expect.stringContaining("5 customers left"), true]);
  await pickPoints(0, 5, 6, 7, 0, 8, 9);
  const { cost, lowerBound } = viewer.run.solution;
  const worded = (value: number) => Math.round(value).toLocaleString("en");
  expect(text(".question")).not.toContain(worded(cost));
  await click("Check");
  const walk = [0, 1, 2, 3, 4, 0, 5, 6, 7, 0, 8, 9, 0];
  const own = walk.slice(1).reduce((sum, to, i) => sum + gap(walk[i], to), 0);
  expect(text(".verdict")).toMatch(
    new RegExp(`Your routes cost ${worded(own)}.*${worded(cost)}.*less than ${worded(lowerBound)}`),
  );
  expect(isRight()).toBe("false");
});

test("the next net point is the farthest one", async () => {
  await open(linkTo(SMALL, "ask=net,1"));
  const chosen = viewer.run.nets.order.slice(0, 4);
  const away = (point: number) => Math.min(...chosen.map((other) => gap(point, other)));
  const [farthest, second] = [...SMALL.x.keys()].sort((a, b) => away(b) - away(a));
  for (const [point, verdict] of [
    [second, "false"],
    [farthest, "true"],
  ] as const) {
    await pickPoints(point);
    expect(isRight()).toBeUndefined();
    await click("Check");
    expect(isRight()).toBe(verdict);
    await click("Try again");
  }
});

test("the next ball takes what is within its radius and still free", async () => {
  await open(linkTo(SMALL, "ask=ball"));
  const { clusters, order } = viewer.run.hierarchy;
  const top = clusters.find(({ children }) => children.length > 1).children.map((id) => clusters[id]);
  const [first, next] = top.sort((a, b) => order.indexOf(a.centre) - order.indexOf(b.centre));
  const free = [...SMALL.x.keys()].filter(
    (point) => gap(point, next.centre) <= next.radius && gap(point, first.centre) > first.radius,
  );
  await pickPoints(...free, first.members[0]);
  await click("Check");
  expect(text(".verdict")).toContain("Missed: 0; too many: 1");
  await click("Try again");
  await pickPoints(...free);
  await click("Check");
  expect(isRight()).toBe("true");
});

test("of all the rows on offer, only a cheapest gluing is right", async () => {
  await open();
  await openExample("opening");
  await chapter("dp");
  await click("Glue a row yourself");
  const { cell, choices } = (await viewer.shown.solve.ask("puzzle", 0)).puzzle;
  expect(choices.map((rows) => rows.length)).toEqual([4, 4]);
  expect(svg()).not.toContain(">+");
  const right = [];
  for (let pair = 0; pair < 16; pair++) {
    const places = [pair % 4, pair >> 2];
    for (const [child, place] of places.entries()) await click(all("fieldset")[child].querySelectorAll("input")[place]);
    await click("Check");
    if (isRight() === "true")
      right.push(places.reduce((sum, place, child) => sum + choices[child][place].cell.cost, 0));
  }
  const edges = [...svg().matchAll(/fill="#4b48d6">\+([\d.]+)</g)].map(([, cost]) => Number(cost));
  expect(right).toHaveLength(1);
  expect(right[0] + edges.reduce((a, b) => a + b)).toBeCloseTo(cell.cost, 0);
});

test.each(["walls", "greatCircle", "matrix", "split", "byHand"] satisfies (keyof typeof examples)[])(
  "no answer in a link breaks a question on the %s example, in Russian",
  async (example) => {
    await chooseLanguage("ru");
    await openExample(example);
    for (const name of ["routes", "net", "ball", "glue"]) {
      for (const answer of ["", "99999,1.1.0.0.2.77777.3.4,checked"]) {
        app.openAside(name);
        viewer.look({ settings: answer });
        await settled();
        expect(text(".panel-body") + svg(), name).not.toMatch(/NaN|undefined/);
        expect(text(".panel-body")).not.toMatch(/[a-z]{4}/);
      }
    }
    await chooseLanguage("en");
  },
);
