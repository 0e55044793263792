// Large scenes in the browser's database. Each import of the module stands for one load of the page.

import { IDBFactory } from "fake-indexeddb";
import { beforeEach, expect, test, vi } from "vitest";
import { sceneOf } from "../../www/scene/scene.ts";
import { SMALL } from "../support/links.ts";

const sceneNamed = (name: string) => sceneOf({ points: [[0, 0]], demands: [0], capacity: 1, name });

/** The locks of the tabs that are open. */
let held: { name: string }[];
let now = 1e12;

beforeEach(() => {
  held = [];
  vi.stubGlobal("indexedDB", new IDBFactory());
  vi.stubGlobal("navigator", {
    locks: { request: async (name: string) => held.push({ name }), query: async () => ({ held }) },
  });
  vi.spyOn(Date, "now").mockImplementation(() => now++);
});

function loadPage() {
  vi.resetModules();
  return import("../../www/document/kept.ts");
}

const nameAt = async (key: string) => (await (await loadPage()).kept(key))?.problem.name;

test("reloads store nothing new, so they evict no other tab's scene, even that of a closed one", async () => {
  const other = await (await loadPage()).keep(sceneNamed("other"));
  let key = await (await loadPage()).keep(sceneNamed("own"));
  for (let reload = 0; reload < 20; reload++) {
    held = [];
    const page = await loadPage();
    key = await page.keep(await page.kept(key));
  }
  expect([await nameAt(other), await nameAt(key)]).toEqual(["other", "own"]);
});

test("an open tab keeps its scene however many come after it, and closed tabs keep the last eight", async () => {
  const open = await (await loadPage()).keep(sceneNamed("open"));
  const keys = [];
  for (let tab = 0; tab < 20; tab++) {
    held.length = 1;
    keys.push(await (await loadPage()).keep(sceneNamed(`tab ${tab}`)));
  }
  expect(await nameAt(open)).toBe("open");
  expect([await nameAt(keys[10]), await nameAt(keys[11])]).toEqual([undefined, "tab 11"]);
});

test("an edit in a duplicate of a tab leaves the first tab's scene alone", async () => {
  const first = await (await loadPage()).keep(sceneNamed("first"));
  const duplicate = await loadPage();
  await duplicate.kept(first);
  const second = await duplicate.keep(sceneNamed("edited"));
  expect([await nameAt(first), await nameAt(second)]).toEqual(["first", "edited"]);
});

test("a scene that was stored in format 1 opens", async () => {
  const opening = indexedDB.open("portal-routes");
  const parameters = [0.1, 3, 2, null, null, 4, null, 9, 0.25, false, true];
  opening.onupgradeneeded = () => opening.result.createObjectStore("scenes").put({ ...SMALL, parameters }, "old");
  await new Promise((resolve) => opening.addEventListener("success", resolve));
  const scene = await (await loadPage()).kept("old");
  expect(scene).toMatchObject({ problem: { demands: SMALL.demands }, parameters: { scale: 3, seed: 9 } });
});
