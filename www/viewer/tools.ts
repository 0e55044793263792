// What a press on a viewer's canvas does under each tool.

import { signal } from "@preact/signals";
import type { Pointer } from "../figures/figure.ts";
import { kindOf } from "../figures/index.ts";
import { middleOf } from "../figures/parts/backdrop.ts";
import { toPixels, toScene } from "../render/camera.ts";
import { distance, distanceToSegment } from "../render/motion.ts";
import type { Shape } from "../render/shapes.ts";
import { lines, marks } from "../render/shapes.ts";
import { withBridgeToggled, withoutWalls } from "../scene/metrics.ts";
import { near } from "../scene/scatter.ts";
import { isEditable } from "../scene/scene.ts";
import type { XY } from "../solver/run.ts";
import { item } from "../solver/run.ts";
import { until } from "../ui/signals.ts";
import { nearestTo, panBy, placeAt } from "./camera.ts";
import { contextIn, mapSizeOf } from "./frame.ts";
import { Ink } from "./ink.ts";
import type { Tool } from "./placing.ts";
import type { Viewer } from "./viewer.ts";

/** Handles one press, in pixels. `tap` is called if the pointer never moved, and `end` is always called. */
export interface Press {
  move?(pixel: XY, last: XY): void;
  tap?(): void;
  /** `isTakenBack` means that the press was the start of a pinch or a scroll, so its edit must be cancelled. */
  end?(isTakenBack: boolean): void;
}

const SPRAY_PIXELS = 46;
const SPRAY_MS = 70;
const ERASER_PIXELS = 16;
const BRIDGE_PIXELS = 14;
/** A wall's end snaps to another wall's end within this distance, so that no gap is left between them. */
const CORNER_PIXELS = 12;

export class Tools {
  readonly ink: Ink;
  /** What a tool shows while it is in use. */
  readonly #brush = signal<Shape[]>([]);

  constructor(readonly viewer: Viewer) {
    this.ink = new Ink(viewer);
  }

  /** These shapes are drawn over the frame, and are not exported. */
  get shapes(): Shape[] {
    const { placing, palette } = this.viewer;
    const at = placing.selected.value === null ? undefined : placing.drawnPoints[placing.selected.value];
    const selection = at ? [marks("dot", [at], 13, { stroke: palette.accent, width: 2 })] : [];
    return [...selection, ...this.#brush.value, ...this.ink.trailShapes];
  }

  /** The default tool. Someone who pauses on a picture of clusters most likely wants to inspect one. */
  get usual(): Tool {
    const { figure, isLocked, playback } = this.viewer;
    const inspects = isLocked ? figure?.picks : figure?.picks === "cluster" && !playback.isPlaying;
    return inspects ? "inspect" : "draw";
  }

  get current(): Tool {
    const { placing, figure, hasAudience, isLocked, scene } = this.viewer;
    const chosen = placing.tool.value;
    if (chosen === "pen" || chosen === "pointer") return hasAudience ? chosen : this.usual;
    const fits = chosen === "wall" ? scene.problem.metric.kind === "walls" : chosen !== "inspect" || figure?.picks;
    return chosen && fits && !isLocked ? chosen : this.usual;
  }

  /** Whether the picture is offered a press before the tool. It is not if the user has chosen another tool. */
  get isPicturesTurn(): boolean {
    return this.current === (this.viewer.figure?.picks === "cluster" ? "inspect" : "draw");
  }

  get pan(): Press {
    return { move: (pixel, last) => panBy(this.viewer, [pixel[0] - last[0], pixel[1] - last[1]]) };
  }

  /** Null until the figure on view has a picture. */
  pointerAt(pixel: XY, reach: number): Pointer | null {
    const { framing, camera, shown, placing } = this.viewer;
    if (!framing || !shown?.picture) return null;
    return {
      at: toScene(camera, pixel),
      reach: (reach * camera.weight) / camera.scale,
      point: nearestTo(this.viewer, placing.drawnPoints, pixel, reach),
      context: contextIn(framing, camera),
    };
  }

  bridgeAt(pixel: XY): number | null {
    return nearestTo(this.viewer, this.viewer.run?.backdrop?.bridges.map(middleOf) ?? [], pixel, BRIDGE_PIXELS);
  }

  press(pixel: XY, reach: number): Press {
    const { viewer, ink, current: tool } = this;
    if (tool === "pointer") {
      ink.pointAt(pixel);
      return { move: (to) => ink.pointAt(to) };
    }
    if (tool === "pen") {
      ink.startStroke(pixel);
      return { move: (to) => ink.extendStroke(to), end: this.#end };
    }
    const { framing, shown } = viewer;
    if (framing && mapSizeOf(framing).some((side, axis) => item(pixel, axis) > side)) return {};
    if (shown?.picture?.isReadOnly) return this.pan;
    if (this.isPicturesTurn) {
      const own = this.#picturesPress(pixel, reach);
      if (own) return own;
    }
    if (tool === "spray") return this.#spray(pixel);
    if (tool === "erase") return this.#erase(pixel);
    if (tool === "wall") return this.#wall(pixel);
    const point = nearestTo(viewer, viewer.placing.drawnPoints, pixel, reach);
    const move = point !== null && isEditable(viewer.scene) && viewer.placing.startDrag(point);
    const drag: Press = move ? { move: (to) => move(placeAt(viewer, to)), end: this.#end } : this.pan;
    return { ...drag, tap: () => (tool === "inspect" ? this.#inspect(pixel, reach) : this.#tapToDraw(pixel, point)) };
  }

  readonly #end = (isTakenBack: boolean): void => {
    const { placing, subject } = this.viewer;
    this.#brush.value = [];
    placing.inOrder(() => (isTakenBack ? subject.cancel() : subject.commit()));
  };

  #picturesPress(pixel: XY, reach: number): Press | null {
    const { viewer } = this;
    const pointer = this.pointerAt(pixel, reach);
    if (!pointer) {
      if (kindOf(viewer.figureName) === "chapters") return null;
      // Only the picture knows what a click means here, so the click waits until it has loaded.
      return { ...this.pan, tap: () => this.#tapWhenLoaded(pixel, reach) };
    }
    const drag = viewer.shown?.picture?.press?.(pointer, viewer);
    if (!drag) return null;
    const move = (to: XY): void => {
      const moved = this.pointerAt(to, reach);
      if (moved) drag.move?.(moved);
    };
    return { move: drag.move ? move : this.pan.move, tap: drag.tap ?? (() => this.#inspect(pixel, reach)) };
  }

  async #tapWhenLoaded(pixel: XY, reach: number): Promise<void> {
    const { viewer } = this;
    const { figureName, subject } = viewer;
    const isLeft = () => viewer.figureName !== figureName || viewer.subject !== subject;
    await until(() => isLeft() || !!viewer.shown?.picture || viewer.status !== "solving");
    if (isLeft()) return;
    if (!viewer.shown?.picture)
      return this.#tapToDraw(pixel, nearestTo(viewer, viewer.placing.drawnPoints, pixel, reach));
    const press = this.press(pixel, reach);
    press.tap?.();
    press.end?.(false);
  }

  #inspect(pixel: XY, reach: number): void {
    const { viewer } = this;
    const pointer = this.pointerAt(pixel, reach);
    const change = pointer && viewer.shown?.picture?.pick?.(pointer, viewer.view);
    if (!change) return;
    viewer.playback.pause();
    viewer.pointAt({ cluster: null });
    viewer.look(change);
  }

  /** A click on an empty place always adds a customer, even while another point is selected. */
  #tapToDraw(pixel: XY, point: number | null): void {
    const { viewer } = this;
    if (viewer.isLocked) return;
    const { selected } = viewer.placing;
    selected.value = point === selected.value ? null : point;
    if (point !== null) return;
    const bridge = this.bridgeAt(pixel);
    if (bridge !== null) viewer.edit(withBridgeToggled(viewer.scene, bridge));
    else {
      viewer.placing.add([placeAt(viewer, pixel)]);
      viewer.placing.finish();
    }
  }

  #showBrush(pixel: XY, size: number): void {
    const { camera, palette } = this.viewer;
    this.#brush.value = [
      marks("dot", [toScene(camera, pixel)], size / camera.weight, { stroke: palette.muted, dash: [3, 4] }),
    ];
  }

  #spray(start: XY): Press {
    let pixel = start;
    const puff = () => this.viewer.placing.add([placeAt(this.viewer, near(Math.random, pixel, SPRAY_PIXELS))]);
    const timer = setInterval(puff, SPRAY_MS);
    for (let i = 0; i < 3; i++) puff();
    this.#showBrush(pixel, SPRAY_PIXELS);
    return {
      move: (to, last) => {
        pixel = to;
        if (distance(to, last) > SPRAY_PIXELS / 3) puff();
        this.#showBrush(pixel, SPRAY_PIXELS);
      },
      end: (isTakenBack) => {
        clearInterval(timer);
        this.#end(isTakenBack);
      },
    };
  }

  #erase(start: XY): Press {
    const { viewer } = this;
    const rub = (pixel: XY, last: XY): void => {
      const { camera } = viewer;
      const places = viewer.placing.drawnPoints;
      const isRubbed = (place?: XY) =>
        !!place && distanceToSegment(toPixels(camera, place), last, pixel) < ERASER_PIXELS;
      viewer.placing.erase((point) => isRubbed(places[point]));
      const scene = withoutWalls(
        viewer.scene,
        (a, b) => distanceToSegment(pixel, toPixels(camera, a), toPixels(camera, b)) < ERASER_PIXELS,
      );
      if (scene !== viewer.scene) viewer.preview(scene);
      this.#showBrush(pixel, ERASER_PIXELS);
    };
    rub(start, start);
    return { move: rub, end: this.#end };
  }

  #wall(start: XY): Press {
    const { viewer } = this;
    const { metric } = viewer.scene.problem;
    if (metric.kind !== "walls") return this.pan;
    const corners = metric.walls.flatMap(([x, y, u, v]): XY[] => [
      [x, y],
      [u, v],
    ]);
    const endAt = (pixel: XY) =>
      corners[nearestTo(viewer, corners, pixel, CORNER_PIXELS) ?? -1] ?? placeAt(viewer, pixel);
    const from = endAt(start);
    let to = from;
    return {
      move: (pixel) => {
        to = endAt(pixel);
        const { scale, weight } = viewer.camera;
        const width = (metric.thickness * scale) / weight;
        this.#brush.value = [lines([[from, to]], { stroke: viewer.palette.muted, width, alpha: 0.6 })];
      },
      end: (isTakenBack) => {
        this.#brush.value = [];
        if (!isTakenBack && distance(from, to) > 0) viewer.placing.addWall(from, to);
      },
    };
  }
}
