// Mouse, touch and pen on the canvas: one pointer uses the tool, two pan and zoom.

import { between, distance } from "../../draw/motion.ts";
import type { XY } from "../../solver/run.ts";
import { isLocked } from "../../state/decks.ts";
import { drawnPoints } from "../../state/points.ts";
import { set, state } from "../../state/store.ts";
import { pointAt } from "./ink.ts";
import { bridgeAt, clusterUnder, currentTool, currentToy, type Press, pan, press, routeAt } from "./tools.ts";
import { nearest, panBy, zoomBy } from "./view.ts";

/** In pixels: how near a point counts as on it, and how far a press may slip and still be a tap. */
const MOUSE = { reach: 10, slip: 4 };
const FINGER = { reach: 22, slip: 10 };

export function listenToPointers(canvas: HTMLCanvasElement): void {
  const down = new Map<number, XY>();
  let current: { press: Press; moved: boolean } | null = null;

  const pixelOf = ({ clientX, clientY }: MouseEvent): XY => {
    const { left, top } = canvas.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };
  const feel = ({ pointerType }: PointerEvent) => (pointerType === "touch" ? FINGER : MOUSE);

  canvas.addEventListener("pointerdown", (event) => {
    if (event.button > 1) return;
    canvas.setPointerCapture(event.pointerId);
    down.set(event.pointerId, pixelOf(event));
    current?.press.end?.();
    current =
      down.size > 1
        ? null
        : { press: event.button === 1 ? pan : press(pixelOf(event), feel(event).reach), moved: false };
  });

  canvas.addEventListener("pointermove", (event) => {
    const [pixel, last] = [pixelOf(event), down.get(event.pointerId)];
    if (!last) return hover(canvas, pixel);
    if (current && !current.moved && distance(pixel, last) < feel(event).slip) return;
    down.set(event.pointerId, pixel);
    const other = [...down].find(([id]) => id !== event.pointerId)?.[1];
    if (current) {
      current.moved = true;
      current.press.move?.(pixel, last);
    } else if (other) {
      panBy([(pixel[0] - last[0]) / 2, (pixel[1] - last[1]) / 2]);
      zoomBy(Math.max(1, distance(pixel, other)) / Math.max(1, distance(last, other)), between(pixel, other, 0.5));
    }
  });

  const release = (event: PointerEvent): void => {
    if (!down.delete(event.pointerId)) return;
    if (current && !current.moved && event.type === "pointerup") current.press.tap?.();
    current?.press.end?.();
    current = null;
  };
  canvas.addEventListener("pointerup", release);
  canvas.addEventListener("pointercancel", release);
  canvas.addEventListener("pointerleave", () => set({ hoveredCluster: null }));

  const wheel = (event: WheelEvent): void => {
    // In another page, a plain wheel is for scrolling that page.
    if (state.embed && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    // A pinch on a trackpad comes as a wheel with Ctrl, in much smaller amounts.
    zoomBy(Math.exp(-Math.max(-120, Math.min(120, pixels * (event.ctrlKey ? 5 : 1))) / 500), pixelOf(event));
  };
  canvas.addEventListener("wheel", wheel, { passive: false });
}

function hover(canvas: HTMLCanvasElement, pixel: XY): void {
  const tool = currentTool();
  if (tool === "pointer") pointAt(pixel);
  if (currentToy() === "none" || tool === "pointer" || tool === "pen") {
    canvas.style.cursor = tool === "pen" ? "crosshair" : "default";
    return;
  }
  const onPoint = (tool === "draw" || tool === "inspect") && nearest(drawnPoints(), pixel, MOUSE.reach) !== null;
  const hoveredCluster = tool === "inspect" && !currentToy() ? clusterUnder(pixel) : null;
  const clickable =
    hoveredCluster !== null || (tool === "draw" && (bridgeAt(pixel) ?? routeAt(pixel, MOUSE.reach)) !== null);
  canvas.style.cursor = onPoint
    ? "grab"
    : clickable
      ? "pointer"
      : tool === "inspect" || isLocked()
        ? "default"
        : "crosshair";
  if (hoveredCluster !== state.hoveredCluster) set({ hoveredCluster });
}
