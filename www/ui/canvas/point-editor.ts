// The bubble over the selected point.

import { toPixels } from "../../draw/camera.ts";
import { clamp } from "../../draw/motion.ts";
import { edit } from "../../state/editing.ts";
import { currentCamera } from "../../state/picture.ts";
import { deletePoint, drawnPoints } from "../../state/points.ts";
import { withProblem } from "../../state/scene.ts";
import { state } from "../../state/store.ts";
import { t } from "../../text/index.ts";
import { bound, h, liveText, region } from "../dom.ts";
import { field, iconButton, numberInput } from "../widgets.ts";

export function pointEditor(): HTMLElement {
  const bubble = region(
    h("div", { class: "point-editor island" }),
    () => [state.point],
    () => state.point !== null && contents(state.point),
  );
  bound(bubble, () => {
    const at = state.point === null ? undefined : drawnPoints()[state.point];
    if (!at) return { hidden: true, style: null };
    const camera = currentCamera();
    const [x, y] = toPixels(camera, at);
    // Shifting it by the share of the way across keeps a bubble of any width on the canvas.
    const share = clamp(x / camera.width);
    return {
      hidden: false,
      style: `left:${8 + share * (camera.width - 16)}px;translate:${-100 * share}%;top:${clamp(y < 130 ? y + 24 : y - 66, 0, camera.height - 44)}px`,
    };
  });
  const spoken = (): string => {
    const at = state.scene.problem.points[state.point ?? -1];
    return at ? t.page.pointAt(nameOf(state.point ?? 0), ...at) : "";
  };
  return h("div", {}, bubble, liveText(h("p", { class: "unseen", "aria-live": "polite" }), spoken));
}

export const nameOf = (point: number): string =>
  state.scene.problem.labels[point] || (point === 0 ? t.page.depot : t.page.customer(point));

function contents(point: number): HTMLElement[] {
  const name = h("b", {}, nameOf(point));
  if (point === 0) return [name];
  const demand = numberInput(
    () => state.scene.problem.demands[point] ?? 0,
    (value) => edit(withProblem(state.scene, { demands: state.scene.problem.demands.with(point, value) })),
    {
      min: 0,
      onkeyup: ({ key }: KeyboardEvent) =>
        key === "Escape" && document.querySelector<HTMLElement>(".board > canvas")?.focus(),
    },
  );
  return [name, field(t.controls.demand, demand), iconButton("trash", t.page.deletePoint, () => deletePoint(point))];
}
