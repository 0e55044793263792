import { expect, test } from "vitest";
import { chooseLanguage } from "../../www/app/preferences.ts";
import { FIGURES } from "../../www/figures/index.ts";
import { examples } from "../../www/scene/examples.ts";
import { endOf } from "../../www/scene/view.ts";
import { frameOf } from "../../www/viewer/frame.ts";
import { withPicture } from "../../www/viewer/loading.ts";
import {
  all,
  chapter,
  click,
  cost,
  enter,
  find,
  heading,
  linkTo,
  open,
  openExample,
  press,
  SMALL,
  svg,
  svgOf,
  text,
  viewer,
} from "./page.ts";

/** The panel in each chapter, and the picture in the middle and at the end of every step. */
async function expectEveryChapter() {
  for (const [index, chapter] of FIGURES.chapters.entries()) {
    await enter("Timeline", index + 0.7);
    expect(text(".panel"), chapter).not.toMatch(/NaN|undefined|Not reached/);
    const { shown, view, surface } = viewer.framing;
    expect(shown.steps.length, chapter).toBeGreaterThan(0);
    for (const step of shown.steps.keys()) {
      const loaded = await withPicture({ ...shown, view: { ...view, position: endOf(chapter, step) } }, undefined);
      expect(loaded.picture, `${chapter}, step ${step + 1}`).toBeDefined();
      for (const time of [0.5, 1]) {
        const picture = svgOf(frameOf({ shown: loaded, view, time, surface }));
        expect(picture, `${chapter}:${step + time}`).toContain("<path");
        expect(picture, `${chapter}:${step + time}`).not.toMatch(/NaN|Infinity|undefined/);
      }
    }
  }
}

/** Their few customers all sit on portals, or go straight to the depot. */
const WITHOUT_DETOURS = ["exact", "byHand", "crowds", "split"];

test.each(Object.keys(examples))("the example %s solves, and draws every chapter", async (id) => {
  await openExample(id);
  await expectEveryChapter();
  expect(cost()).toBeGreaterThan(0);
  expect(text(".guarantee")).toContain(id === "exact" ? "guarantee is in force" : "own guarantee is not in force");
  expect(text(".guarantee h3")).toMatch(id === "exact" ? /guarantee/ : /optimal$/);
  const detours = viewer.run.trace.routes.flat().filter(({ customer }) => customer === null);
  if (!WITHOUT_DETOURS.includes(id)) expect(detours.length).toBeGreaterThan(1);
  if (id === "exact") expect(text(".quality")).toBe("optimal");
  if (id === "matrix") expect(text(".guarantee")).toContain("triangle inequality");
});

test.each([
  { x: [5], y: [5] },
  { x: [5, 9], y: [5, 5] },
  { x: [5, 5, 5], y: [5, 5, 5] },
  { x: [0, 1e-9, 2e-9, 3e-9], y: [0, 0, 0, 0] },
  { x: [1e12, -1e12, 0], y: [0, 1e12, 1] },
])("the degenerate scene %j draws every chapter, with either kind of table", async (points) => {
  for (const complete of [false, true]) {
    const demands = points.x.map((_, i) => Math.min(i, 1));
    await open(linkTo({ ...SMALL, ...points, demands, capacity: 1, parameters: { ...SMALL.parameters, complete } }));
    await expectEveryChapter();
  }
});

test("going back through every step shows the same run", async () => {
  await open(linkTo(SMALL, "at=points:1"));
  const look = () => ({ words: text(".story"), picture: svg() });
  const forward = [look()];
  while (!forward.at(-1).words.startsWith("Result")) {
    await press(forward.length % 2 ? "PageDown" : "ArrowRight");
    expect(text(".story")).not.toBe(forward.at(-1).words);
    forward.push(look());
  }
  expect(forward.length).toBeGreaterThan(15);
  for (const [index, seen] of forward.toReversed().entries()) {
    expect(look()).toEqual(seen);
    await press(index % 2 ? "PageUp" : "ArrowLeft");
  }
});

test("the opening example shows rounding, detours and few portals, and its controls act", async () => {
  await openExample("opening");
  await chapter("round");
  expect(text(".story")).toContain("That happens to 4 customers");
  await enter("Timeline", 6.5);
  expect(heading()).toBe("Cut the detours");

  await chapter("portals");
  expect(text(".story")).toContain("the portals are 18 of the 37 points");
  const sparse = text(".costs dd");
  await enter("Portal density M", "End");
  expect(text(".story")).toContain("every point is one");
  expect(text(".costs dd")).not.toBe(sparse);

  await chapter("clusters");
  const { seed } = viewer.scene.parameters;
  await click("New μ and order");
  expect(viewer.scene.parameters.seed).not.toBe(seed);
});

test("a thumbnail shows its clustering, and what is not the paper's says so", async () => {
  await openExample("opening");
  await chapter("derandomize");
  expect(all(".trials button")).toHaveLength(8);
  await click(all(".trials button")[2]);
  expect(heading()).toBe("Clustering 3 of 8");
  expect([find(".tree svg") !== null, find(".badge")]).toEqual([true, null]);

  await click("Step forward");
  expect(heading()).toContain("The DP again");
  expect(text(".badge")).toBe("Not in the paper");

  await chapter("polish");
  expect(text(".badge")).toBe("Not in the paper");
  await enter("Polish the routes", false);
  expect([heading(), all(".costs dd").at(-1).textContent]).toEqual(["Polish is off", "–"]);
});

test.each([false, true])("every chapter is in Russian (complete tables: %s)", async (complete) => {
  await chooseLanguage("ru");
  await open(linkTo({ ...SMALL, parameters: { ...SMALL.parameters, complete } }));
  expect(heading()).toBe("3 маршрута для 9 потребителей");
  for (let chapter = 1; chapter <= 10; chapter++) {
    await enter("Шкала времени", chapter);
    const leaves = all("main *").filter((element) => element.children.length === 0);
    expect(leaves.map((leaf) => leaf.textContent).join(" ")).not.toMatch(/[a-z]{4}/);
  }
  await chooseLanguage("en");
});
