// From the state to the shapes on the canvas.

import { type Box, type Camera, cameraFor } from "../draw/camera.ts";
import { type Palette, palettes } from "../draw/palette.ts";
import { penMarks } from "../draw/parts.ts";
import { scaleBar } from "../draw/scale-bar.ts";
import type { Shape } from "../draw/shapes.ts";
import { boxAt, type Focus, type Stage } from "../draw/stage.ts";
import { carried, frame, type Moment, momentAt, type Position, staged } from "../draw/timeline.ts";
import type { Run } from "../solver/run.ts";
import { hasAudience } from "./decks.ts";
import { visibleBox } from "./editing.ts";
import { reducedMotion } from "./preferences.ts";
import { isPlanar } from "./scene.ts";
import { state } from "./store.ts";

/** The canvas's size in CSS pixels. */
export const viewport = { width: 800, height: 600 };

const TOOLBAR_PIXELS = 40;

/** At this width and below, as in modes.css, a presenter's buttons lie across and not along the side. */
const PHONE_PIXELS = 760;

/** How much of the canvas's top its buttons cover. */
const inset = (): number => (!hasAudience() || (state.takeover && innerWidth <= PHONE_PIXELS) ? TOOLBAR_PIXELS : 0);

let borrowedPalette: Palette | null = null;

/** A projector washes pale colours out. */
export const currentPalette = (): Palette =>
  borrowedPalette ?? (state.presenting ? { ...palettes[state.theme], tint: 0.26 } : palettes[state.theme]);

/** For a figure in other colours than the page's. */
export function withPalette<T>(palette: Palette, draw: () => T): T {
  borrowedPalette = palette;
  try {
    return draw();
  } finally {
    borrowedPalette = null;
  }
}

export function currentFocus(): Focus {
  const { cluster, hoveredCluster, row, hoveredRow, edge, clustering, position } = state;
  const route = state.hoveredRoute ?? state.route;
  // Where a cluster is more than outlined, it takes a click to choose it.
  const follows = position.chapter !== "dp" && !currentMoment()?.step.toy;
  return { cluster: follows ? (hoveredCluster ?? cluster) : cluster, row: hoveredRow ?? row, edge, clustering, route };
}

/** The step's close-up, or else the viewer's part of the map. */
export function shownBox(): Box {
  if (state.ownBox) return visibleBox();
  if (state.takeover) return state.takeover.box?.() ?? visibleBox();
  const moment = currentMoment();
  return moment ? boxAt(moment.step, moment.time, currentFocus(), visibleBox()) : visibleBox();
}

export function currentCamera(): Camera {
  const { width, height } = viewport;
  const size = Math.min(width, height);
  const weight = state.presenting ? Math.min(1.8, Math.max(1, size / 480)) : size < 420 ? 0.8 : 1;
  const room = state.takeover?.room?.(width, height);
  if (!room) return cameraFor(shownBox(), width, height, weight, inset());
  // Two pictures share the canvas, so each has less space for heavy lines and large type.
  const lighter = Math.min(weight, Math.max(0.75, Math.max(width, height) / 720));
  return { ...cameraFor(visibleBox(), ...room, lighter, inset()), width, height };
}

export function stageOf(run: Run, camera = currentCamera()): Stage {
  const { scene, comparison } = state;
  const old = run.scene.problem;
  // Points that were moved or added show at once, and the old routes stretch to follow them.
  const ahead =
    isPlanar(old.metric) && isPlanar(scene.problem.metric) && scene.problem.points.length >= old.points.length;
  return {
    run,
    problem: ahead ? scene.problem : old,
    points: ahead ? scene.problem.points : run.points,
    scale: camera.scale,
    weight: camera.weight,
    palette: currentPalette(),
    focus: currentFocus(),
    comparison: old === scene.problem ? comparison : null,
  };
}

/** Where motion is unwelcome, every step is shown finished. */
function shownPosition(): Position {
  const { chapter, time } = state.position;
  return reducedMotion.matches ? { chapter, time: Math.max(1, Math.ceil(time)) } : state.position;
}

export const currentMoment = (): Moment | null => state.run && momentAt(state.run, shownPosition());

export function currentShapes(run = state.run): Shape[] {
  if (!run) return [];
  const stage = stageOf(run);
  const { takeover } = state;
  const picture = takeover
    ? [...staged(stage, takeover.shapes(stage)), ...(takeover.figure?.() ?? [])]
    : frame(stage, carried(shownPosition(), state.run, run));
  const isMap = !takeover && !currentMoment()?.step.isTiled;
  return [...picture, ...(isMap ? scaleBar(stage, currentCamera()) : []), penMarks(stage, state.marks)];
}
