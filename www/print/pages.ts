// Pictures as printed pages. Each is drawn afresh for its size on paper, so its type and lines do not shrink with it.

import type { Caption } from "../figures/figure.ts";
import type { LegendEntry } from "../render/legend.ts";
import { swatchShapes } from "../render/legend.ts";
import { clamp } from "../render/motion.ts";
import type { Palette } from "../render/palette.ts";
import { ON_WHITE, palettes } from "../render/palette.ts";
import type { Drawing } from "../render/print/drawing.ts";
import { POINTS_PER_MM } from "../render/print/drawing.ts";
import { CHART_GREYS, GREYS } from "../render/print/grey.ts";
import { typeset, USUAL_LABEL } from "../render/print/typeset.ts";
import type { Layer } from "../render/shapes.ts";
import { layerOf } from "../render/shapes.ts";
import { withoutMarkup } from "../ui/prose.tsx";
import type { Framing } from "../viewer/frame.ts";
import { boxOnView, frameOf, mapShareOf } from "../viewer/frame.ts";
import type { PrintOptions } from "./options.ts";

/**
 * The weight affects only the sizes that a figure gives in unscaled pixels. A map is drawn as on a projector. A figure
 * with a chart is drawn as on a phone, at the largest weight that `cameraOf` never reduces.
 */
const WEIGHTS = { map: 2, chart: 0.75 };

/** From this width, in sizes of the type, a chart has room beside its map. In a narrower figure it goes below. */
const SIDE_BY_SIDE = 48;

/** All pages get one size, so that nothing jumps between a slide's overlays. `caption` replaces the pictures' own. */
export async function pagesOf(framings: Framing[], options: PrintOptions, caption?: Caption): Promise<Drawing[]> {
  const width = options.width * POINTS_PER_MM;
  const aspect = options.height
    ? options.height / options.width
    : Math.max(...framings.map((framing) => aspectOf(framing, width / options.type)));
  const pages = await Promise.all(framings.map((framing) => pageOf(framing, aspect, options, caption)));
  const height = Math.max(...pages.map((page) => page.height));
  return pages.map((page) => ({ ...page, height }));
}

/** The height for a width of 1. */
function aspectOf(framing: Framing, widthInType: number): number {
  const mapShare = mapShareOf(framing);
  if (mapShare === undefined) {
    const [, , width, height] = boxOnView(framing);
    return clamp(height / width + 0.06, 0.55, 1);
  }
  if (widthInType >= SIDE_BY_SIDE) return 0.6;
  return mapShare === 0 ? 1 : 1.6;
}

async function pageOf(framing: Framing, aspect: number, options: PrintOptions, caption?: Caption): Promise<Drawing> {
  const { figure, picture } = framing.shown;
  const hasChart = mapShareOf(framing) !== undefined;
  const greys = hasChart ? CHART_GREYS : GREYS;
  const palette = options.isGrey ? greys : options.background === "dark" ? palettes.dark : ON_WHITE;
  const weight = hasChart ? WEIGHTS.chart : WEIGHTS.map;
  const points = options.width * POINTS_PER_MM;
  const width = (points / options.type) * USUAL_LABEL * weight;
  const { title, body, task = "" } = caption ?? picture?.caption() ?? { title: figure.name(), body: "" };
  const rest = options.caption ? `${body}\n${task}`.split("\n").filter(Boolean) : [];
  const paragraphs = await withoutMarkup([title, ...rest]);
  const legend = (options.legend && picture?.legend(palette)) || [];
  const standalone = {
    ...frameOf({ ...framing, surface: { width, height: width * aspect, palette, weight, inset: 0 } }),
    title: paragraphs[0] ?? "",
    palette,
    background: options.background === "transparent" ? null : palette.paper,
    legend: withoutLayers(legend, framing.view.hidden, palette),
    caption: options.caption ? paragraphs : [],
  };
  return typeset(standalone, points, options.type);
}

/** Drops the entries of hidden layers. An area in the accent colour is a ball, and any other area is a cluster. */
export function withoutLayers(legend: LegendEntry[], hidden: Layer[], { accent }: Palette): LegendEntry[] {
  return legend.filter((entry) => {
    const [swatch, colour] = entry;
    if (swatch === "area") return !hidden.includes(colour === accent ? "balls" : "regions");
    return !swatchShapes(entry, [0, 0]).some((shape) => hidden.includes(layerOf(shape)));
  });
}
