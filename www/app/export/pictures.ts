// What is on view as a figure that stands on its own, and as the frames of a video.

import type { Caption, Shown } from "../../figures/figure.ts";
import { kindOf } from "../../figures/index.ts";
import { withoutLayers } from "../../print/pages.ts";
import { atStep } from "../../print/steps.ts";
import type { Camera } from "../../render/camera.ts";
import { toScene } from "../../render/camera.ts";
import { paint } from "../../render/canvas.ts";
import type { Palette } from "../../render/palette.ts";
import { ON_WHITE } from "../../render/palette.ts";
import type { Shape } from "../../render/shapes.ts";
import type { Standalone } from "../../render/standalone.ts";
import { MARGIN, surround } from "../../render/standalone.ts";
import type { Film } from "../../render/video.ts";
import { endOf } from "../../scene/view.ts";
import { t } from "../../text/index.ts";
import { withoutMarkup } from "../../ui/prose.tsx";
import type { Framing } from "../../viewer/frame.ts";
import { frameOf } from "../../viewer/frame.ts";
import type { Viewer } from "../../viewer/viewer.ts";

export const BACKGROUNDS = ["screen", "white", "transparent"] as const;

export interface FigureOptions {
  legend: boolean;
  caption: boolean;
  background: (typeof BACKGROUNDS)[number];
}

/** A picture at the screen's size. */
export async function standaloneOf(framing: Framing, options: FigureOptions, caption: Caption): Promise<Standalone> {
  const palette = options.background === "screen" ? framing.surface.palette : ON_WHITE;
  const below = options.caption ? `${caption.body}\n${caption.task ?? ""}`.split("\n").filter(Boolean) : [];
  const paragraphs = await withoutMarkup([caption.title, ...below]);
  return {
    ...frameOf({ ...framing, surface: { ...framing.surface, palette } }),
    title: paragraphs[0] ?? "",
    palette,
    background: options.background === "transparent" ? null : palette.paper,
    legend: withoutLayers(
      (options.legend && framing.shown.picture?.legend(palette)) || [],
      framing.view.hidden,
      palette,
    ),
    caption: options.caption ? paragraphs : [],
  };
}

const PNG_DENSITY = 2;

export function toPng(figure: Standalone): Promise<Blob | null> {
  const picture = document.createElement("canvas");
  const sheet = document.createElement("canvas");
  const around = surround(figure);
  paint(picture, figure.shapes, figure.camera, null, PNG_DENSITY);
  paint(sheet, around.shapes, around.camera, figure.background, PNG_DENSITY);
  const context = Object.assign(sheet.getContext("2d") as CanvasRenderingContext2D, { globalAlpha: 1 });
  context.drawImage(picture, MARGIN, MARGIN, figure.camera.width, figure.camera.height);
  return new Promise((resolve) => sheet.toBlob(resolve));
}

const VIDEO = { size: { width: 1280, height: 720 }, frameRate: 25 };
const CAPTION_PIXELS = 64;
/** How long a video pauses on its last picture, and on each step of an experiment or a question. */
const PAUSE_SECONDS = 1.5;

/** Every step of these figures, with the picks that the viewer would keep on stepping there. */
export async function filmOf(viewer: Viewer, figures: string[], report: (share: number) => void): Promise<Film | null> {
  const onView = await viewer.still();
  if (!onView) return null;
  const surface = { ...VIDEO.size, palette: viewer.palette, weight: 1.25, inset: CAPTION_PIXELS };
  const positions = figures.flatMap((figure) =>
    viewer.stepsOf(figure).map((step, index) => ({ step, position: endOf(figure, index) })),
  );
  const speed = viewer.playback.speed.value;

  async function* frames(start: Framing) {
    for (const [done, { step, position }] of positions.entries()) {
      report(done / positions.length);
      const { shown, view } = await atStep(start, step, position);
      const moving = Math.ceil((step.seconds / speed) * VIDEO.frameRate);
      const isHeld = done === positions.length - 1 || kindOf(position.figure) !== "chapters";
      for (let frame = 1; frame <= moving + (isHeld ? PAUSE_SECONDS * VIDEO.frameRate : 0); frame++) {
        const time = Math.min(1, frame / moving);
        const { shapes, camera } = frameOf({ shown, view, time, surface });
        yield { shapes: [...shapes, headline(shown, time, camera, surface.palette)], camera };
      }
    }
  }
  return { ...VIDEO, paper: surface.palette.paper, frames: frames(onView) };
}

function headline({ figure, picture }: Shown, time: number, camera: Camera, palette: Palette): Shape {
  const caption = picture?.caption();
  const cost = picture?.cost && `${t.panel.cost} ${t.number(picture.cost(time))}`;
  const text = [figure.name(), caption?.title, caption?.extra && t.panel.notThePapers, cost]
    .filter(Boolean)
    .join("  ·  ");
  const at = toScene(camera, [camera.width / 2, CAPTION_PIXELS / 2]);
  return { kind: "label", at, text, size: 20, bold: true, fill: palette.ink, stroke: palette.paper, width: 6 };
}
