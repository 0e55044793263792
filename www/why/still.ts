// An experiment's picture for a slide that is not on screen.

import { cameraFor } from "../draw/camera.ts";
import type { Still, StillRequest } from "../draw/figure.ts";
import { staged } from "../draw/timeline.ts";
import { side } from "../solver/workers.ts";
import { state } from "../state/store.ts";
import { Bench, isPrepared, openSessions } from "./bench.ts";
import { experiments } from "./experiments/index.ts";
import { mapSize, onSheet } from "./figure.ts";
import { readPlace } from "./place.ts";
import { loadWords, words } from "./text/index.ts";

/** Null if the scene cannot be measured. */
export async function still(place: string, { run, box, size, stageFor }: StillRequest): Promise<(() => Still) | null> {
  if (!isPrepared(run)) return null;
  await loadWords(() => state.language);
  const { id, knobs } = readPlace(place);
  const { measure, phases, draw, figure, report, mapShare } = experiments[id];
  const sessions = openSessions(side, run.scene);
  const finding = await measure(new Bench(run, sessions), knobs, () => {}).finally(() => {
    for (const session of Object.values(sessions)) session.close();
  });
  const phase = Math.min(knobs.phase ?? 0, (phases?.(finding).length ?? 1) - 1);
  const map = figure ? mapSize(...size, mapShare) : size;
  const camera = { ...cameraFor(box, ...map), width: size[0], height: size[1] };
  const stage = stageFor(camera);
  return () => ({
    camera,
    shapes: [
      ...staged(stage, draw(stage, finding, phase)),
      ...(figure ? onSheet(stage, camera, map, (sheet) => figure(sheet, finding, phase)) : []),
    ],
    legend: report(stage, finding, phase).legend,
    story: { title: words[id].title, body: words[id].claim },
  });
}
