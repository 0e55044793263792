// The picture of a slide that is not on screen, for thumbnails and the handout.

import { boxOf } from "../draw/backdrop.ts";
import { type Camera, cameraFor } from "../draw/camera.ts";
import type { Still, StillRequest } from "../draw/figure.ts";
import { legendOf } from "../draw/legend.ts";
import type { Palette } from "../draw/palette.ts";
import { penMarks } from "../draw/parts.ts";
import { boxAt, NO_FOCUS, type Stage } from "../draw/stage.ts";
import { chapters, frame, momentAt } from "../draw/timeline.ts";
import type { Slide } from "../links/deck.ts";
import type { XY } from "../solver/run.ts";
import { Solve } from "../solver/solve.ts";
import { side } from "../solver/workers.ts";
import { t } from "../text/index.ts";

let queue: Promise<unknown> = Promise.resolve();
let waiting = 0;
/** Neighbouring slides mostly share a scene. */
let last: Solve | undefined;

/** One at a time, so that only one more scene's tables are in memory. */
export function stillOf(slide: Slide, size: XY, palette: Palette): Promise<Still> {
  waiting++;
  const drawing = queue.then(() => draw(slide, size, palette));
  queue = drawing.catch(() => {}).finally(() => --waiting === 0 && forget());
  return drawing;
}

function forget(): void {
  last?.close();
  last = undefined;
}

async function solved({ scene, view }: Slide): Promise<Solve> {
  const followed = view.followed ?? 0;
  if (last?.run.scene === scene && last.run.followed === followed) return last;
  forget();
  const solve = new Solve({ scene, followed, draft: false }, side);
  last = solve;
  // A scene that the solver refuses still has its points drawn.
  await solve.start().catch(() => {});
  return solve;
}

async function draw(slide: Slide, size: XY, palette: Palette): Promise<Still> {
  const solve = await solved(slide);
  const [{ run }, { view }] = [solve, slide];
  const { cluster, row, edge, clustering, position } = view;
  const focus = { ...NO_FOCUS, cluster, row, edge, clustering };
  const stageFor = ({ scale, weight }: Camera): Stage => ({
    run,
    problem: run.scene.problem,
    points: run.points,
    scale,
    weight,
    palette,
    focus,
    comparison: null,
  });
  const request: StillRequest = { run, box: view.box ?? boxOf(run), size, stageFor };

  const ofStep = (): Still => {
    const moment = momentAt(run, position);
    const camera = cameraFor(
      moment && !view.ownBox ? boxAt(moment.step, moment.time, focus, request.box) : request.box,
      ...size,
    );
    return {
      camera,
      shapes: frame(stageFor(camera), position),
      legend: legendOf(moment?.step.legend ?? chapters[position.chapter].legend, palette),
      story: moment?.step.tell(focus) ?? t.story.notReached(),
    };
  };
  const own = view.ask
    ? (await import("../questions/still.ts")).still(view.ask, request)
    : view.why && (await (await import("../why/still.ts")).still(view.why, request));
  const still = await solve.completed(own || ofStep);
  return { ...still, shapes: [...still.shapes, penMarks(stageFor(still.camera), slide.marks)] };
}
