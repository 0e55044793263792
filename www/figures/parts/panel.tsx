// The pieces that every figure's panel may use.

import { useMemo } from "preact/hooks";
import type { RowDetail } from "../../../pkg/portal_routes.js";
import { cameraFor } from "../../render/camera.ts";
import { swatchShapes } from "../../render/legend.ts";
import type { Palette } from "../../render/palette.ts";
import type { Scene, XY } from "../../solver/run.ts";
import { t } from "../../text/index.ts";
import { Thumbnail } from "../../ui/thumbnail.tsx";
import type { Host } from "../figure.ts";
import { contextOf } from "./context.ts";
import { clusterOf } from "./regions.ts";
import type { Clustered } from "./rows.ts";
import { clusterBox, portalsAndPoints, walkLines, walksOf } from "./rows.ts";

const SWATCH_CAMERA = { ...cameraFor([0, 0, 1, 1], 20, 16), scale: 1 };

export const Legend = ({ host }: { host: Host }) => (
  <ul class="legend">
    {host.shown?.picture?.legend(host.palette).map((entry) => (
      <li key={entry[2]}>
        <Thumbnail shapes={swatchShapes(entry, [0, 0])} camera={SWATCH_CAMERA} />
        {entry[2]}
      </li>
    ))}
  </ul>
);

/** One of the parts that the picture on view brings to the panel. */
export const PicturePart = ({ host, part }: { host: Host; part: "exhibit" | "readout" | "controls" }) =>
  host.shown?.picture?.[part]?.(host);

const ROW_SIZE: XY = [64, 48];

export function RowThumbnail(props: { run: Clustered; cluster: number; detail: RowDetail; palette: Palette }) {
  const { run, cluster, detail, palette } = props;
  return useMemo(() => {
    const camera = cameraFor(clusterBox(run, cluster, 1.1), ...ROW_SIZE);
    const context = contextOf(run, camera, palette);
    const size = Math.min(2, 7 / Math.sqrt(clusterOf(run.hierarchy, cluster).members.length));
    const shapes = [
      ...walkLines(context, walksOf(detail), { stroke: palette.ink, width: 1.2 }),
      ...portalsAndPoints(context, run, cluster, detail, size),
    ];
    return <Thumbnail shapes={shapes} camera={camera} />;
  }, [detail, palette]);
}

export const pointName = ({ problem }: Scene, point: number): string =>
  problem.labels[point] || (point === 0 ? t.page.depot : t.page.customer(point));
