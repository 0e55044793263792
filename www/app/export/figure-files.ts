// The picture on view, with the user's choices, as a preview and as files.

import type { Caption } from "../../figures/figure.ts";
import type { Format } from "../../print/files.ts";
import { fileOf, missingLetters } from "../../print/files.ts";
import { pagesOf } from "../../print/pages.ts";
import { everyStep, withView } from "../../print/steps.ts";
import type { Drawing } from "../../render/print/drawing.ts";
import { drawingToSvg } from "../../render/print/svg.ts";
import { toSvg } from "../../render/svg.ts";
import type { Framing } from "../../viewer/frame.ts";
import type { App } from "../app.ts";
import type { ExportChoices, ViewChanges } from "./choices.ts";
import { standaloneOf, toPng } from "./pictures.ts";

export interface ExportRequest {
  app: App;
  choices: ExportChoices;
  cut: ViewChanges;
}

export interface ExportPreview {
  /** A data URL, which is the one kind of image that the page's policy allows. */
  address: string;
  /** Null at the screen's size. */
  page: Drawing | null;
  missing: string[];
}

/** Null while there is nothing to draw, and so are the previews and files that are made from it. */
async function framingOf({ app, choices, cut }: ExportRequest): Promise<Framing | null> {
  const still = await app.viewer.still();
  if (!still) return null;
  const framing = Object.keys(cut).length > 0 ? await withView(still, { ...still.view, ...cut }) : still;
  return choices.isUnfinished ? framing : { ...framing, time: 1 };
}

/** The page's caption may be a slide's own. A crop to another cluster needs the caption of its own picture instead. */
const captionOf = ({ app, cut }: ExportRequest, { shown }: Framing): Caption =>
  (cut.cluster !== undefined && shown.picture?.caption()) || app.caption;

async function onScreen(request: ExportRequest) {
  const framing = await framingOf(request);
  const options = { ...request.choices, background: request.choices.screenBackground };
  return framing && standaloneOf(framing, options, captionOf(request, framing));
}

async function inPrint(request: ExportRequest): Promise<Drawing[] | null> {
  const framing = await framingOf(request);
  return framing && pagesOf([framing], request.choices, captionOf(request, framing));
}

const addressOf = (svg: string): string => `data:image/svg+xml,${encodeURIComponent(svg)}`;

export async function previewOf(request: ExportRequest): Promise<ExportPreview | null> {
  if (request.choices.size === "screen") {
    const figure = await onScreen(request);
    return figure && { address: addressOf(toSvg(figure)), page: null, missing: [] };
  }
  const [page] = (await inPrint(request)) ?? [];
  if (!page) return null;
  const missing = new Set([...missingLetters([page], "pdf"), ...missingLetters([page], "tex")]);
  return { address: addressOf(drawingToSvg(page)), page, missing: [...missing] };
}

export async function vectorFile(request: ExportRequest, format: Format): Promise<BlobPart | null> {
  if (format === "svg" && request.choices.size === "screen") {
    const figure = await onScreen(request);
    return figure && toSvg(figure);
  }
  const pages = await inPrint(request);
  return pages && fileOf(pages, format);
}

export async function stepsFile(request: ExportRequest): Promise<BlobPart | null> {
  const framing = await framingOf(request);
  return framing && fileOf(await pagesOf(await everyStep(framing), request.choices), "pdf");
}

/** Journals ask for 600 dpi for line art. MOST_PIXELS lowers that to what a phone's canvas can hold. */
const PIXELS_PER_POINT = 600 / 72;
const MOST_PIXELS = 16_000_000;

export async function pngFile(request: ExportRequest): Promise<Blob | null> {
  if (request.choices.size === "screen") {
    const figure = await onScreen(request);
    return figure && toPng(figure);
  }
  const [page] = (await inPrint(request)) ?? [];
  if (!page) return null;
  const image = Object.assign(new Image(), { src: addressOf(drawingToSvg(page)) });
  await image.decode();
  const density = Math.min(PIXELS_PER_POINT, Math.sqrt(MOST_PIXELS / (page.width * page.height)));
  const size = { width: Math.round(page.width * density), height: Math.round(page.height * density) };
  const canvas = Object.assign(document.createElement("canvas"), size);
  canvas.getContext("2d")?.drawImage(image, 0, 0, size.width, size.height);
  return new Promise((resolve) => canvas.toBlob(resolve));
}
