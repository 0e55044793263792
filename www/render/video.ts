// Pictures as a video file, encoded frame by frame, so that a slow machine drops none. Loaded on demand.

import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  WebMOutputFormat,
} from "mediabunny";
import type { Camera } from "./camera.ts";
import { paint } from "./canvas.ts";
import type { Shape } from "./shapes.ts";

const BITRATE = 4_000_000;

export interface Film {
  size: { width: number; height: number };
  frameRate: number;
  paper: string;
  frames: AsyncIterable<{ shapes: Shape[]; camera: Camera }>;
}

/** Null if it was cancelled, or if the browser has no encoder. */
export async function record({ size, frameRate, paper, frames }: Film, signal: AbortSignal) {
  const codec = await getFirstEncodableVideoCodec(["avc", "vp9", "vp8"], { ...size, bitrate: BITRATE });
  if (!codec) return null;
  const format = codec === "avc" ? new Mp4OutputFormat({ fastStart: "in-memory" }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const canvas = Object.assign(document.createElement("canvas"), size);
  const source = new CanvasSource(canvas, { codec, bitrate: BITRATE });
  output.addVideoTrack(source, { frameRate });
  await output.start();

  let count = 0;
  for await (const { shapes, camera } of frames) {
    if (signal.aborted) return output.cancel().then(() => null);
    paint(canvas, shapes, camera, paper);
    await source.add(count++ / frameRate, 1 / frameRate);
  }
  await output.finalize();
  return output.target.buffer && { bytes: output.target.buffer, type: format.mimeType, ending: format.fileExtension };
}
