// A question's picture for a slide that is not on screen. Its answer stays hidden.

import { cameraFor } from "../draw/camera.ts";
import type { Still, StillRequest } from "../draw/figure.ts";
import { customers } from "../draw/parts.ts";
import { staged } from "../draw/timeline.ts";
import { t } from "../text/index.ts";
import { questions, readPlace } from "./place.ts";
import { words } from "./text/index.ts";

export const still =
  (place: string, { run, box, size, stageFor }: StillRequest) =>
  (): Still => {
    const { id, turn } = readPlace(place);
    const question = questions[id];
    const task = question.task(run, turn);
    const camera = cameraFor((task ? question.box?.(task) : null) ?? box, ...size);
    const stage = stageFor(camera);
    return {
      camera,
      shapes: staged(stage, task ? question.draw(stage, task, { picks: [], isChecked: false }) : customers(stage)),
      legend: question.legend(stage.palette, false),
      story: { title: t.panel.questions[id], body: task ? question.prompt(task) : words()[id].none },
    };
  };
