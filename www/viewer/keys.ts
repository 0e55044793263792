// The keys that act on a viewer's map.

import { toPixels } from "../render/camera.ts";
import type { XY } from "../solver/run.ts";
import { latinKey } from "../ui/widgets.tsx";
import { fitView, panBy, placeAt, zoomBy } from "./camera.ts";
import type { Tools } from "./tools.ts";
import type { Viewer } from "./viewer.ts";

export const ARROWS: Record<string, XY> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const NUDGE_PIXELS = 8;
const PAN_PIXELS = 60;
const ZOOM = 1.3;

/** Undefined if the key does nothing to the map. The arrows move a selected point, or else pan if Shift is held. */
export function mapAction(tools: Tools, event: KeyboardEvent, canvas: HTMLElement | null): (() => void) | undefined {
  const { viewer, ink } = tools;
  const { placing } = viewer;
  const point = placing.selected.value;
  const key = latinKey(event);
  const arrow = ARROWS[key];
  if (arrow) {
    if (["pen", "pointer"].includes(tools.current) && event.target === canvas)
      return () => ink.moveByKey(arrow, event.shiftKey);
    if (point !== null) return () => nudge(viewer, point, arrow, event.shiftKey ? 5 : 1);
    return event.shiftKey ? () => panBy(viewer, [-PAN_PIXELS * arrow[0], -PAN_PIXELS * arrow[1]]) : undefined;
  }
  const select = (by: number) => (): void => {
    const count = viewer.scene.problem.points.length;
    placing.selected.value = ((point ?? (by > 0 ? -1 : 0)) + by + count) % count;
    canvas?.focus();
  };
  const remove = (): void => {
    if (!viewer.isLocked) placing.delete(point);
  };
  const actions: Record<string, () => void> = {
    n() {
      if (viewer.isLocked) return;
      addInView(viewer);
      canvas?.focus();
    },
    "]": select(1),
    "[": select(-1),
    Delete: remove,
    Backspace: remove,
    "+": () => zoomBy(viewer, ZOOM),
    "=": () => zoomBy(viewer, ZOOM),
    "-": () => zoomBy(viewer, 1 / ZOOM),
    "0": () => fitView(viewer),
  };
  return actions[key];
}

/** Moves a point a little. The edit is committed when the key is released. */
function nudge(viewer: Viewer, point: number, [x, y]: XY, times: number): void {
  const from = viewer.placing.drawnPoints[point];
  if (!from) return;
  const { camera } = viewer;
  const { metric } = viewer.scene.problem;
  // On a graph, a shorter move would snap back to the same street.
  const cell =
    metric.kind === "streets" ? metric.block : metric.kind === "sierpinski" ? metric.side / 2 ** metric.depth : 0;
  const pixels = Math.max(NUDGE_PIXELS, 0.6 * cell * camera.scale) * times;
  const [left, top] = toPixels(camera, from);
  viewer.placing.startDrag(point)(placeAt(viewer, [left + x * pixels, top + y * pixels]));
}

/** Adds a customer near the middle of the view. Successive ones go round a circle, so that they do not coincide. */
function addInView(viewer: Viewer): void {
  const [x, y] = viewer.camera.origin;
  const turn = viewer.scene.problem.points.length * 2.4;
  viewer.placing.add([placeAt(viewer, [x + 40 * Math.cos(turn), y + 40 * Math.sin(turn)])], true);
  viewer.placing.finish();
}
