import { cameraFor } from "../../draw/camera.ts";
import { paint } from "../../draw/canvas.ts";
import { type LegendEntry, legendOf, swatchShapes } from "../../draw/legend.ts";
import { chapters } from "../../draw/timeline.ts";
import { currentMoment, currentPalette } from "../../state/picture.ts";
import { state } from "../../state/store.ts";
import { h, region } from "../dom.ts";
import { inspectedCluster } from "./story.ts";

const CAMERA = { ...cameraFor([0, 0, 1, 1], 20, 16), scale: 1 };

export const currentLegend = (): LegendEntry[] =>
  state.takeover?.legend() ??
  legendOf(
    inspectedCluster()
      ? ["rowPath", "childRow", "portal", "usedPortal"]
      : (currentMoment()?.step.legend ?? chapters[state.position.chapter].legend),
    currentPalette(),
  );

function entryOf(entry: LegendEntry): HTMLElement {
  const swatch = h("canvas", { "aria-hidden": true });
  paint(swatch, swatchShapes(entry, [0, 0]), CAMERA, null, 3);
  return h("li", {}, swatch, entry[2]);
}

export const legend = (): HTMLElement =>
  region(
    h("ul", { class: "legend" }),
    () => currentLegend().flat(),
    () => currentLegend().map(entryOf),
  );
