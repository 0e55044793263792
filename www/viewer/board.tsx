// A viewer's canvas, with the bubble of the selected point.

import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Shown } from "../figures/figure.ts";
import { pointName } from "../figures/parts/panel.tsx";
import { changeProblem } from "../figures/parts/problem-controls.tsx";
import { toPixels } from "../render/camera.ts";
import { paint } from "../render/canvas.ts";
import { clamp } from "../render/motion.ts";
import type { XY } from "../solver/run.ts";
import { item } from "../solver/run.ts";
import { language, t } from "../text/index.ts";
import { when } from "../ui/signals.ts";
import { Field, IconButton, NumberInput } from "../ui/widgets.tsx";
import { frameOf } from "./frame.ts";
import { listenToPointers, magnificationOf } from "./pointer.ts";
import type { Tools } from "./tools.ts";
import type { Viewer } from "./viewer.ts";

interface BoardProps {
  tools: Tools;
  /** In another page, it leaves the wheel to that page. */
  isGuest?(): boolean;
  /** What a screen reader says of the picture. */
  label?: string;
  /** What floats over the canvas. */
  children?: ComponentChildren;
}

export function Board({ tools, isGuest = () => false, label = t.page.canvas, children }: BoardProps) {
  const ref = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const leaving = new AbortController();
    if (ref.current) {
      listenToPointers(ref.current, tools, isGuest, leaving.signal);
      keepPainted(ref.current, tools, leaving.signal);
    }
    return () => leaving.abort();
  }, [tools]);
  return (
    <div class="board">
      {/* biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: it takes keys of its own */}
      <canvas ref={ref} tabindex={0} role="application" aria-label={label} />
      {children}
      <PointEditor viewer={tools.viewer} onDone={() => ref.current?.focus()} />
    </div>
  );
}

function keepPainted(canvas: HTMLCanvasElement, tools: Tools, signal: AbortSignal): void {
  const { viewer } = tools;
  let request = 0;
  /** A picture that throws would do so in every frame. */
  let faulty: Shown | undefined;
  const draw = (): void => {
    cancelAnimationFrame(request);
    request = 0;
    const { framing, camera, palette } = viewer;
    try {
      paint(
        canvas,
        framing ? [...frameOf(framing).shapes, ...tools.shapes] : [],
        camera,
        palette.paper,
        devicePixelRatio * Math.max(1, magnificationOf(canvas)),
      );
    } catch (error) {
      if (faulty !== framing?.shown) viewer.report(error);
      faulty = framing?.shown;
    }
  };
  const stop = when(
    () => [viewer.framing, viewer.surface, tools.shapes, language()],
    () => {
      request ||= requestAnimationFrame(draw);
    },
  );
  const resize = (): void => {
    // A hidden canvas has no size, and the last one stays.
    if (canvas.clientWidth > 0) viewer.size.value = [canvas.clientWidth, canvas.clientHeight || 1];
    draw();
  };
  // As when the window moves to a projector.
  const followDensity = (): void => {
    resize();
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", followDensity, {
      once: true,
      signal,
    });
  };
  const sizes = new ResizeObserver(resize);
  sizes.observe(canvas);
  followDensity();
  signal.addEventListener("abort", () => {
    stop();
    sizes.disconnect();
    cancelAnimationFrame(request);
  });
}

function PointEditor({ viewer, onDone }: { viewer: Viewer; onDone(): void }) {
  const { placing, scene } = viewer;
  const point = placing.selected.value;
  const own = point === null ? undefined : scene.problem.points[point];
  const at = own && placing.drawnPoints[point ?? 0];
  return (
    <>
      {point !== null && at && <Bubble key={point} viewer={viewer} point={point} at={at} onDone={onDone} />}
      <p class="unseen" aria-live="polite">
        {own && t.page.pointAt(pointName(scene, point ?? 0), ...own)}
      </p>
    </>
  );
}

function Bubble({ viewer, point, at, onDone }: { viewer: Viewer; point: number; at: XY; onDone(): void }) {
  const { camera, scene } = viewer;
  const [x, y] = toPixels(camera, at);
  // Shifting it by the share of the way across keeps a bubble of any width on the canvas.
  const share = clamp(x / camera.width);
  const style = {
    left: `${8 + share * (camera.width - 16)}px`,
    top: `${clamp(y < 130 ? y + 24 : y - 66, 0, camera.height - 44)}px`,
    translate: `${-100 * share}%`,
  };
  const setDemand = (demand: number) =>
    changeProblem(viewer, { demands: viewer.scene.problem.demands.with(point, demand) });
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the keys of the controls inside it
    <div class="point-editor island" style={style} onKeyDown={({ key }) => key === "Escape" && onDone()}>
      <b>{pointName(scene, point)}</b>
      {point > 0 && (
        <>
          <Field label={t.controls.demand}>
            <NumberInput value={item(scene.problem.demands, point)} min={0} onChange={setDemand} />
          </Field>
          <IconButton icon="trash" label={t.page.deletePoint} onClick={() => viewer.placing.delete(point)} />
        </>
      )}
    </div>
  );
}
