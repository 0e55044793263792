// From a loaded picture and a view to shapes. The screen, exports, videos and handouts all draw through this.

import type { Hover, Shown } from "../figures/figure.ts";
import { boxOf, overBackdrop } from "../figures/parts/backdrop.ts";
import type { Context } from "../figures/parts/context.ts";
import { contextOf } from "../figures/parts/context.ts";
import { largestCluster } from "../figures/parts/regions.ts";
import { customers, penMarks } from "../figures/parts/routes.ts";
import { clusterBox, isClustered } from "../figures/parts/rows.ts";
import { scaleBar } from "../figures/parts/scale-bar.ts";
import { mapSize, onSheet } from "../figures/parts/sheet.ts";
import type { Box, Camera } from "../render/camera.ts";
import { cameraFor } from "../render/camera.ts";
import { ease, mix } from "../render/motion.ts";
import type { Palette } from "../render/palette.ts";
import type { Shape } from "../render/shapes.ts";
import { layerOf } from "../render/shapes.ts";
import { isPlanar } from "../scene/scene.ts";
import type { View } from "../scene/view.ts";
import type { Run, Scene, XY } from "../solver/run.ts";
import { item } from "../solver/run.ts";

/** What a frame is drawn on. */
export interface Surface {
  width: number;
  height: number;
  palette: Palette;
  /** Multiplies line widths, marks and type. */
  weight: number;
  /** The height at the top that something else covers. */
  inset: number;
}

export interface Framing {
  shown: Shown;
  /** The current view, which may be newer than `shown.view`. */
  view: View;
  /** The time within the step, from 0 to 1. */
  time: number;
  surface: Surface;
  /** The scene as it is now, if an edit may be ahead of the run. */
  scene?: Scene;
  hover?: Hover;
}

const fits = new WeakMap<XY[], Box>();

/** The box around the points and the backdrop, cached for each list of points. */
export function fittedBox(layout: Pick<Run, "points" | "backdrop">): Box {
  const box = fits.get(layout.points) ?? boxOf(layout);
  fits.set(layout.points, box);
  return box;
}

/** The margin leaves room for the edges that leave the cluster. */
const CROP_MARGIN = 1.5;

function cropBox(run: Run, { cluster }: View): Box | undefined {
  if (!isClustered(run)) return undefined;
  const id = cluster !== null && run.hierarchy.clusters[cluster] ? cluster : largestCluster(run.hierarchy);
  return id === undefined ? undefined : clusterBox(run, id, CROP_MARGIN);
}

/** The step's close-up, or else the user's part of the map. */
export function boxOnView({ shown: { run, picture }, view, time }: Framing): Box {
  const whole = view.box ?? fittedBox(run);
  if (view.ownBox) return whole;
  if (!picture?.closeUp) return (view.crop && cropBox(run, view)) || whole;
  const zoom = picture.zoomsIn ? ease(time * 2.5) : 1;
  return picture.closeUp.map((value, i) => mix(item(whole, i), value, zoom)) as Box;
}

/** Undefined if there is no chart beside the map. */
export const mapShareOf = ({ shown, view }: Framing): number | undefined =>
  view.hidden.includes("chart") ? undefined : shown.figure.mapShare;

/** The width and height that a chart leaves to the map. */
export function mapSizeOf(framing: Framing): XY {
  const [{ width, height }, share] = [framing.surface, mapShareOf(framing)];
  return share === undefined ? [width, height] : mapSize(width, height, share);
}

export function cameraOf(framing: Framing): Camera {
  const { width, height, weight, inset } = framing.surface;
  // Beside a chart there is less space for heavy lines and large type.
  const isShared = mapShareOf(framing) !== undefined;
  const lighter = isShared ? Math.min(weight, Math.max(0.75, Math.max(width, height) / 720)) : weight;
  return { ...cameraFor(boxOnView(framing), ...mapSizeOf(framing), lighter, inset), width, height };
}

export function contextIn(
  { shown: { run, view }, surface, scene = run.scene, hover }: Framing,
  camera: Camera,
): Context {
  const { problem } = scene;
  const old = run.scene.problem;
  // Points that were moved or added show at once, and the old routes stretch to follow them.
  const isAhead = isPlanar(old.metric) && isPlanar(problem.metric) && problem.points.length >= old.points.length;
  return {
    ...contextOf(run, camera, surface.palette),
    ...(isAhead && { problem, points: problem.points }),
    onlyRoute: view.onlyRoute,
    focus: { cluster: hover?.cluster ?? view.cluster, route: hover?.route ?? view.route },
  };
}

export function frameOf(framing: Framing): { shapes: Shape[]; camera: Camera } {
  const { picture } = framing.shown;
  const camera = cameraOf(framing);
  const context = contextIn(framing, camera);
  const own = picture?.draw(context, framing.time) ?? customers(context);
  const chart = mapShareOf(framing) === undefined ? null : (picture?.chart ?? (() => []));
  const shapes = [
    ...overBackdrop(context, own, picture?.isTiled).filter((shape) => !framing.view.hidden.includes(layerOf(shape))),
    ...(chart
      ? onSheet(context, camera, mapSizeOf(framing), chart)
      : picture?.isTiled
        ? []
        : scaleBar(context, camera)),
    penMarks(context, framing.view.marks),
  ];
  return { shapes, camera };
}
