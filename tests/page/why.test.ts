import { expect, test } from "vitest";
import { FIGURES } from "../../www/figures/index.ts";
import {
  all,
  button,
  chapter,
  click,
  find,
  linkTo,
  open,
  openExample,
  press,
  SMALL,
  svg,
  text,
  viewer,
} from "./page.ts";
import { workerWith } from "./workers.ts";

const at = (place: string, scene: object = SMALL) => open(linkTo(scene, `at=result:1&why=${place}`));
const verdicts = () => all(".gauge[data-verdict]").map((gauge) => gauge.dataset.verdict);
const reading = (side: "measured" | "bound") => Number(text(`.gauge .${side}`).replace(/[,%]/g, ""));
const step = () => find(".why").dataset.step;

async function expectEveryExperiment() {
  for (const id of FIGURES.experiments) {
    await chapter(id);
    expect([step(), text(".gauge .measured")]).toEqual([id, expect.stringMatching(/\d/)]);
    expect(verdicts(), id).not.toContain("fails");
    expect(text(".panel-body"), id).not.toMatch(/NaN|undefined/);
    expect(svg(), id).not.toMatch(/NaN|Infinity|undefined/);
  }
}

test("the whole map's tree has the length that Prim's algorithm gives", async () => {
  const gaps = SMALL.x.map((_, point) => (point === 0 ? 0 : Infinity));
  const left = new Set(gaps.keys());
  while (left.size > 0) {
    const next = [...left].reduce((a, b) => (gaps[b] < gaps[a] ? b : a));
    left.delete(next);
    for (const point of left) {
      gaps[point] = Math.min(gaps[point], Math.hypot(SMALL.x[next] - SMALL.x[point], SMALL.y[next] - SMALL.y[point]));
    }
  }
  await at("tree,cluster0");
  expect(reading("measured")).toBe(Math.round(gaps.reduce((sum, gap) => sum + gap)));
  expect(text(".finding")).toContain("has 10 points");
  await click("Another cluster");
  expect(text(".finding")).not.toContain("has 10 points");
});

test("an unmet condition is named instead of a pass, and can be met", async () => {
  await at("climb", { ...SMALL, parameters: { ...SMALL.parameters, epsilon: 0.5 } });
  expect(verdicts()).toEqual(["silent"]);
  expect(text(".gauge")).toContain("it needs ε<1/8 and s≥6");
  await click("Meet the conditions");
  expect([verdicts(), reading("bound")]).toEqual([["holds"], 2.6]);
});

test("without the triangle inequality no experiment passes", async () => {
  await at("packing");
  await openExample("matrix");
  for (const id of ["packing", "tree", "rounding", "cut", "climb", "patching", "structure"]) {
    await chapter(id);
    expect(new Set(verdicts()), id).toEqual(new Set(["silent"]));
    expect(text(".gauge")).toContain("the triangle inequality");
  }
});

test.each(["snowflake", "walls", "streets", "greatCircle", "split"])(
  "every experiment measures and draws the %s example",
  async (example) => {
    await at("packing");
    await openExample(example);
    await expectEveryExperiment();
  },
);

test.each([1, 2, 5])("%d points at one place, and knobs that name nothing, break no experiment", async (size) => {
  const same = Array(size).fill(7);
  const scene = { ...SMALL, x: same, y: same, demands: SMALL.demands.slice(0, size) };
  await at("cut,u900,v901,cluster777,clustering60000,phase50,nonsense", scene);
  expect(step()).toBe("cut");
  await expectEveryExperiment();
});

test("the experiments go on after their worker has died", async () => {
  await at("packing");
  workerWith("lab").die();
  await expectEveryExperiment();
});

test("going back returns to the last picture of the experiment before, and Home to the first", async () => {
  await at("borders");
  await press("PageUp");
  expect([step(), button("Lifted").getAttribute("aria-pressed")]).toEqual(["rounding", "true"]);
  await press("ArrowLeft");
  expect(button("Snapped").getAttribute("aria-pressed")).toBe("true");
  await press("Home");
  expect(step()).toBe("packing");
});

test("the experiments open within the paper's conditions, and closing them gives the parameters back", async () => {
  await open();
  await openExample("opening");
  await click("Why it works");
  for (const id of ["cut", "climb", "structure"]) {
    await chapter(id);
    expect(verdicts()[0]).toBe("holds");
  }
  await click("Back to the algorithm");
  expect(viewer.scene.parameters).toMatchObject({ epsilon: 1, scale: 3 });
});
