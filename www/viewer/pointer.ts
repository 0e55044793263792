// Mouse, touch and pen on the canvas: one pointer uses the tool, and two pan and zoom.

import { between, clamp, distance } from "../render/motion.ts";
import type { XY } from "../solver/run.ts";
import { panBy, zoomBy } from "./camera.ts";
import type { Press, Tools } from "./tools.ts";

/** In pixels: how near a point counts as on it, and how far a press may slip and still be a tap. */
const MOUSE = { reach: 10, slip: 4 };
const FINGER = { reach: 22, slip: 10 };
/** A finger that has gone no further than this when a second one lands was the start of a pinch. */
const PINCH_START_PIXELS = 60;

/** The factor by which the surrounding page scales the canvas, as reveal.js does to fit its slides to the window. */
export const magnificationOf = (canvas: HTMLElement): number =>
  Number((canvas.getBoundingClientRect().width / canvas.clientWidth).toFixed(2)) || 1;

/** `isGuest` says that the canvas is embedded in another page. The wheel then scrolls that page unless Ctrl is held. */
export function listenToPointers(
  canvas: HTMLCanvasElement,
  tools: Tools,
  isGuest: () => boolean,
  signal: AbortSignal,
): void {
  const { viewer } = tools;
  const down = new Map<number, XY>();
  let current: { press: Press; travelled: number } | null = null;

  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ) => canvas.addEventListener(type, listener, { signal, passive: false });
  const pixelOf = ({ clientX, clientY }: MouseEvent): XY => {
    const { left, top } = canvas.getBoundingClientRect();
    const scale = magnificationOf(canvas);
    return [(clientX - left) / scale, (clientY - top) / scale];
  };
  const feel = ({ pointerType }: PointerEvent) => (pointerType === "touch" ? FINGER : MOUSE);

  on("pointerdown", (event) => {
    if (event.button > 1) return;
    // Commit a field that is being typed in first, because the press may select another point.
    if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
    canvas.setPointerCapture(event.pointerId);
    down.set(event.pointerId, pixelOf(event));
    current?.press.end?.(current.travelled < PINCH_START_PIXELS);
    current = null;
    if (down.size > 1) return;
    current = { press: event.button === 1 ? tools.pan : tools.press(pixelOf(event), feel(event).reach), travelled: 0 };
  });

  // In another page a finger scrolls that page, unless it has landed on a point.
  on("touchstart", (event) => {
    const isOnPoint = [...down.values()].some((at) => (tools.pointerAt(at, FINGER.reach / 2)?.point ?? null) !== null);
    if (isGuest() && isOnPoint) event.preventDefault();
  });

  on("pointermove", (event) => {
    const pixel = pixelOf(event);
    const last = down.get(event.pointerId);
    if (!last) return hover(canvas, tools, pixel);
    if (current?.travelled === 0 && distance(pixel, last) < feel(event).slip) return;
    down.set(event.pointerId, pixel);
    const other = [...down].find(([id]) => id !== event.pointerId)?.[1];
    if (current) {
      current.travelled += distance(pixel, last);
      current.press.move?.(pixel, last);
    } else if (other) {
      panBy(viewer, [(pixel[0] - last[0]) / 2, (pixel[1] - last[1]) / 2]);
      zoomBy(
        viewer,
        Math.max(1, distance(pixel, other)) / Math.max(1, distance(last, other)),
        between(pixel, other, 0.5),
      );
    }
  });

  const release = (event: PointerEvent): void => {
    if (!down.delete(event.pointerId)) return;
    // The browser cancels a pointer when it takes the gesture for scrolling.
    const isCancelled = event.type === "pointercancel";
    if (current?.travelled === 0 && !isCancelled) current.press.tap?.();
    current?.press.end?.(isCancelled && current.travelled < PINCH_START_PIXELS);
    current = null;
  };
  on("pointerup", release);
  on("pointercancel", release);
  on("pointerleave", () => viewer.pointAt({ cluster: null }));

  on("wheel", (event) => {
    if (isGuest() && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    // A pinch on a trackpad comes as a wheel with Ctrl, in much smaller amounts.
    zoomBy(viewer, Math.exp(-clamp(pixels * (event.ctrlKey ? 5 : 1), -120, 120) / 500), pixelOf(event));
  });
}

function hover(canvas: HTMLCanvasElement, tools: Tools, pixel: XY): void {
  const { viewer, current: tool } = tools;
  const picture = viewer.shown?.picture;
  if (tool === "pointer") tools.ink.pointAt(pixel);
  if (picture?.isReadOnly || tool === "pointer" || tool === "pen") {
    canvas.style.cursor = tool === "pen" ? "crosshair" : "default";
    return;
  }
  const pointer = tools.pointerAt(pixel, MOUSE.reach);
  const picked = (tool === "inspect" && pointer && !picture?.press && picture?.pick?.(pointer, viewer.view)) || {};
  const isOnPoint = (tool === "draw" || tool === "inspect") && (pointer?.point ?? null) !== null;
  const isClickable = (picked.cluster ?? picked.route ?? (tool === "draw" ? tools.bridgeAt(pixel) : null)) !== null;
  const otherwise = tool === "inspect" || viewer.isLocked ? "default" : "crosshair";
  canvas.style.cursor = isOnPoint ? "grab" : isClickable ? "pointer" : otherwise;
  viewer.pointAt({ cluster: picked.cluster ?? null });
}
