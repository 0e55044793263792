// The examples and the random generator.

import { boxOf } from "../../draw/backdrop.ts";
import { cameraFor } from "../../draw/camera.ts";
import { paint } from "../../draw/canvas.ts";
import { customers, routes } from "../../draw/parts.ts";
import { staged } from "../../draw/timeline.ts";
import { limits } from "../../solver/catalogue.ts";
import type { Scene } from "../../solver/run.ts";
import { Solve } from "../../solver/solve.ts";
import { side } from "../../solver/workers.ts";
import { DRAWING, DRAWING_CAPACITY } from "../../state/drawings.ts";
import { visit } from "../../state/editing.ts";
import { type Example, examples, randomScene } from "../../state/examples.ts";
import { stageOf } from "../../state/picture.ts";
import { pause } from "../../state/playback.ts";
import { sceneOf } from "../../state/scene.ts";
import { state } from "../../state/store.ts";
import { t } from "../../text/index.ts";
import { h } from "../dom.ts";
import { button, field } from "../widgets.ts";
import { openDialog } from "./dialog.ts";
import { dialogWords } from "./text/index.ts";

const [WIDTH, HEIGHT] = [200, 124];

const previews = new Map<string, HTMLCanvasElement>();
let generator = { size: 60, seed: 1 };

export function openGallery(): void {
  pause();
  const choose = (scene: Scene): void => {
    dialog.close();
    visit(scene);
  };
  const blank = () => choose(sceneOf({ points: [[500, 350]], demands: [0], capacity: DRAWING_CAPACITY }, DRAWING));
  const cards = (Object.keys(examples) as Example[]).map((key) => {
    const scene = examples[key]();
    const canvas = previews.get(`${key} ${state.theme}`) ?? h("canvas", { width: WIDTH, height: HEIGHT });
    previews.set(`${key} ${state.theme}`, canvas);
    const onclick = () => choose(scene);
    const { name, point } = dialogWords().examples[key];
    return {
      scene,
      canvas,
      card: h(
        "button",
        { type: "button", "data-example": key, onclick },
        canvas,
        h("b", {}, name),
        h("span", {}, point),
      ),
    };
  });

  const size = h("input", { type: "number", required: true, min: 1, max: limits.customers, value: generator.size });
  const seed = h("input", { type: "number", required: true, min: 0, max: 2 ** 32 - 1, value: generator.seed });
  const onsubmit = (event: Event): void => {
    event.preventDefault();
    generator = { size: size.valueAsNumber, seed: seed.valueAsNumber };
    choose(randomScene(generator.size, generator.seed));
  };
  const words = dialogWords().gallery;
  const form = h(
    "form",
    { class: "actions", onsubmit },
    field(words.size, size),
    field(t.controls.seed, seed),
    h("button", { class: "button primary" }, words.generate),
    h("span", { class: "spacer" }),
    button(words.blank, blank, {}, "draw"),
  );
  const dialog = openDialog(
    "gallery",
    t.page.examples,
    form,
    h(
      "div",
      { class: "cards" },
      cards.map(({ card }) => card),
    ),
  );
  paintPreviews(dialog, cards);
}

async function paintPreviews(
  dialog: HTMLDialogElement,
  cards: { scene: Scene; canvas: HTMLCanvasElement }[],
): Promise<void> {
  for (const { scene, canvas } of cards) {
    // A canvas keeps its first width until it has been painted.
    if (dialog.open && canvas.width === WIDTH) await preview(scene, canvas).catch(() => {});
  }
}

async function preview(scene: Scene, canvas: HTMLCanvasElement): Promise<void> {
  const solve = new Solve({ scene, draft: true, followed: 0 }, side);
  try {
    await solve.start();
    const { run } = solve;
    const camera = cameraFor(boxOf(run), WIDTH, HEIGHT, 0.5);
    const stage = { ...stageOf(run, camera), problem: scene.problem, points: run.points };
    const shapes = await solve.completed(() =>
      staged(stage, run.solution ? routes(stage, run.solution.routes) : customers(stage)),
    );
    paint(canvas, shapes, camera, stage.palette.paper, Math.max(2, devicePixelRatio));
  } finally {
    solve.close();
  }
}
