// The animation as a video file, encoded frame by frame, so that a slow machine drops none. Loaded on demand.

import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  WebMOutputFormat,
} from "mediabunny";
import { t } from "../text/index.ts";
import { type Box, type Camera, cameraFor, toScene } from "./camera.ts";
import { paint } from "./canvas.ts";
import type { Shape } from "./shapes.ts";
import { boxAt, NO_FOCUS, type Stage, type Step } from "./stage.ts";
import { type ChapterId, drawn, stepsOf } from "./timeline.ts";

const SIZE = { width: 1280, height: 720 };
const FRAME_RATE = 25;
const BITRATE = 4_000_000;
const CAPTION_PIXELS = 64;
const FINAL_PAUSE_SECONDS = 1.5;

export interface Film {
  stage: Stage;
  box: Box;
  chapters: ChapterId[];
  speed: number;
  /** Repeats a drawing of the run until it lacks nothing. */
  completed<T>(run: Stage["run"], draw: () => T): Promise<T>;
}

/** Null if it was cancelled, or if the browser has no encoder. */
export async function record(
  { box, chapters, speed, completed, ...film }: Film,
  report: (fraction: number) => void,
  signal: AbortSignal,
) {
  const codec = await getFirstEncodableVideoCodec(["avc", "vp9", "vp8"], { ...SIZE, bitrate: BITRATE });
  if (!codec) return null;
  const format = codec === "avc" ? new Mp4OutputFormat({ fastStart: "in-memory" }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const canvas = Object.assign(document.createElement("canvas"), SIZE);
  const source = new CanvasSource(canvas, { codec, bitrate: BITRATE });
  output.addVideoTrack(source, { frameRate: FRAME_RATE });
  await output.start();

  const moments = chapters.flatMap((chapter) =>
    stepsOf(film.stage.run, chapter).flatMap((step) => {
      const count = Math.ceil((step.seconds / speed) * FRAME_RATE);
      return Array.from({ length: count }, (_, i) => ({ chapter, step, time: (i + 1) / count }));
    }),
  );
  const frames = [
    ...moments,
    ...Array.from({ length: FINAL_PAUSE_SECONDS * FRAME_RATE }, () => moments.slice(-1)).flat(),
  ];
  for (const [index, { chapter, step, time }] of frames.entries()) {
    if (signal.aborted) return output.cancel().then(() => null);
    const closeUp = () => boxAt(step, time, NO_FOCUS, box);
    const camera = cameraFor(await completed(film.stage.run, closeUp), SIZE.width, SIZE.height, 1.25, CAPTION_PIXELS);
    const stage = { ...film.stage, scale: camera.scale, weight: camera.weight, focus: NO_FOCUS };
    const shapes = await completed(stage.run, () => drawn(stage, step, time));
    paint(canvas, [...shapes, caption(stage, camera, chapter, step, time)], camera, stage.palette.paper);
    await source.add(index / FRAME_RATE, 1 / FRAME_RATE);
    report(index / frames.length);
  }
  await output.finalize();
  return output.target.buffer && { bytes: output.target.buffer, type: format.mimeType, ending: format.fileExtension };
}

function caption({ palette }: Stage, camera: Camera, chapter: ChapterId, step: Step, time: number): Shape {
  const { title, extra } = step.tell(NO_FOCUS);
  const cost = step.cost && `${t.panel.cost} ${t.number(step.cost(time))}`;
  const text = [t.chapters[chapter], title, extra && t.panel.notThePapers, cost].filter(Boolean).join("  ·  ");
  const at = toScene(camera, [camera.width / 2, CAPTION_PIXELS / 2]);
  return { kind: "label", at, text, size: 20, bold: true, fill: palette.ink, stroke: palette.paper, width: 6 };
}
