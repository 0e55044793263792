// Links and files, from the address or the file to what the page shows.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { effect } from "@preact/signals";
import { beforeEach, expect, test } from "vitest";
import { chooseLanguage } from "../../www/app/preferences.ts";
import { FIGURES } from "../../www/figures/index.ts";
import { endOf } from "../../www/scene/view.ts";
import { data, needData } from "../node/support.js";
import {
  alert,
  app,
  click,
  cost,
  expectFeasibleRoutes,
  heading,
  linkTo,
  note,
  open,
  pick,
  SMALL,
  scene,
  text,
  viewer,
} from "./page.ts";

beforeEach(() => open());

test.each(JSON.parse(readFileSync("tests/golden-links.json", "utf8")))(
  "the golden link $name opens on its step, with its cost",
  async ({ hash, cost: golden, says }) => {
    await open(hash);
    expect(cost()).toBeCloseTo(golden, 6);
    expect(text(".story")).toContain(says);
  },
);

const link = linkTo(SMALL);
test.each([
  ["cut off", link.slice(0, -20), "damaged or cut off"],
  ["altered", `${link.slice(0, 80)}AAAA${link.slice(84)}`, "damaged or cut off"],
  ["oversized", linkTo({ ...SMALL, name: "a".repeat(3_000_000) }), "unpacks to more"],
  ["of a newer format", link.replace("v=2", "v=3"), "newer version"],
  ["with a parameter that is not known yet", linkTo({ ...SMALL, parameters: { patience: 1 } }), "newer version"],
])("a link that is %s gives a message and a working page", async (_, hash, message) => {
  await open(hash);
  expect(alert()).toContain(message);
  expect(cost()).toBeGreaterThan(0);
});

test("a scene file of format 1 opens whole, on its view", async () => {
  const parameters = [0.5, 3, 2, null, 30, 2, 0, 77, 0.25, false, false];
  const file = {
    format: "portal-routes-scene",
    version: 1,
    view: "v=1&at=nets:2&cluster=1",
    scene: { ...SMALL, name: "Old", parameters },
  };
  await pick("old.scene.json", JSON.stringify(file));
  const named = {
    epsilon: 0.5,
    scale: 3,
    density: 2,
    width: 30,
    clusterings: 2,
    reruns: 0,
    seed: 77,
    effort: 0.25,
    polish: false,
  };
  expect(scene()).toEqual({ ...SMALL, name: "Old", parameters: named });
  expect(viewer.view).toMatchObject({ position: endOf("nets", 1), cluster: 1 });
});

test("A-n32-k5 plays through every stage, ends on feasible routes, and is compared with its .sol", async (context) => {
  needData(context);
  const seen = new Set();
  const stop = effect(() => void seen.add(viewer.figureName));
  app.preferences.hasReducedMotion.value = false;
  viewer.playback.speed.value = 200;
  await pick("A-n32-k5.vrp", readFileSync(join(data, "A", "A-n32-k5.vrp")));
  expect(seen).toEqual(new Set(["result"]));
  await click("Play");
  stop();
  expect([seen, heading()]).toEqual([new Set(FIGURES.chapters), expect.stringContaining("for 31 customers")]);
  await expectFeasibleRoutes();
  await pick("A-n32-k5.sol", readFileSync(join(data, "A", "A-n32-k5.sol")));
  expect(text(".comparison")).toContain("cost 784");
});

test("a bad file names its line and leaves the scene as it was", async () => {
  const before = cost();
  await pick("bad.csv", "x,y,demand\n0,0,0\n1,1,2\n2,oops,1\n");
  expect(alert()).toMatch(/bad\.csv.*line 4.*oops/i);
  await pick("wrong.sol", "Route #1: 1 2 3\n");
  expect(alert()).toMatch(/wrong\.sol.*customer 4/i);
  expect([scene(), cost()]).toEqual([SMALL, before]);
});

test("a file's errors and notes are in Russian", async () => {
  await chooseLanguage("ru");
  await pick("плохой.csv", "x,y\n0,0\n1,ой\n2,2");
  expect(alert()).toContain("Строка 3: в поле «y» стоит «ой», а это не число.");
  await pick("хороший.csv", "x;y\n0;0\n1,5;2\n3;4");
  expect(note()).toContain("Открыт хороший.csv: 2 потребителя.");
  expect(note()).toContain("разделитель — точка с запятой");
  await chooseLanguage("en");
});
