// Thumbnails of the clusterings that were tried.

import type { Trial } from "../../../pkg/portal_routes.js";
import { boxOf } from "../../draw/backdrop.ts";
import { cameraFor } from "../../draw/camera.ts";
import { paint } from "../../draw/canvas.ts";
import { bestTrial, trialShapes } from "../../draw/chapters/derandomize.ts";
import { NO_FOCUS } from "../../draw/stage.ts";
import { staged } from "../../draw/timeline.ts";
import { customerCount, type Run } from "../../solver/run.ts";
import { currentMoment, stageOf } from "../../state/picture.ts";
import { pause, seek } from "../../state/playback.ts";
import { set, state } from "../../state/store.ts";
import { t } from "../../text/index.ts";
import { bound, h, live, region } from "../dom.ts";
import { button } from "../widgets.ts";

const [WIDTH, HEIGHT] = [76, 56];
/** An exhaustive family can have thousands. */
const SHOWN = 64;

const onView = (): number | undefined => state.clustering ?? currentMoment()?.step.clustering;

function follow(): void {
  set({ followed: onView() || null });
  seek({ chapter: "clusters", time: 1 });
}

export function trials(): HTMLElement {
  return region(
    h("div"),
    () => [state.run?.trials, state.theme],
    () => {
      const { run } = state;
      if (!run?.trials) return null;
      const shown = run.trials.filter((trial, i) => i < SHOWN || trial === bestTrial(run));
      return [
        h("h3", {}, t.panel.tried(shown.length, run.trials.length)),
        h(
          "div",
          { class: "trials" },
          shown.map((trial, i) => thumbnail(run, trial, i)),
        ),
        bound(button(t.panel.follow, follow), () => ({ hidden: onView() === undefined })),
      ];
    },
  );
}

function thumbnail(run: Run, trial: Trial, index: number): HTMLElement {
  const canvas = h("canvas", { width: WIDTH, height: HEIGHT });
  const draw = (): void => {
    if (!canvas.isConnected) return;
    const camera = cameraFor(boxOf(run), WIDTH, HEIGHT, 0.3);
    const stage = { ...stageOf(run, camera), focus: NO_FOCUS };
    paint(canvas, staged(stage, trialShapes(stage, trial)), camera, stage.palette.paper, Math.max(2, devicePixelRatio));
  };
  // Each is drawn in a task of its own, since together they would stall the page on a large scene.
  live(
    canvas,
    () => [run.details.clustering(trial.index)],
    () => setTimeout(draw, (index * customerCount(run.scene)) / 50),
  );
  const best = trial === bestTrial(run);
  const onclick = (): void => {
    pause();
    set({ clustering: state.clustering === trial.index ? null : trial.index, cluster: null });
  };
  const props = {
    type: "button",
    "data-key": `trial-${trial.index}`,
    "aria-label": t.panel.trial(index + 1, trial.cost, best),
    onclick,
  };
  return bound(h("button", props, canvas, `${best ? "★ " : ""}${t.number(trial.cost)}`), () => ({
    "aria-pressed": state.clustering === trial.index,
    "data-shown": onView() === trial.index,
  }));
}
