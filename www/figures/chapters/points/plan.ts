// The whole scheme in one picture, from this run's own stages.

import { type Box, boxAround } from "../../../render/camera.ts";
import { inTurn } from "../../../render/motion.ts";
import { faded, type Shape } from "../../../render/shapes.ts";
import type { Picture, PictureRequest, Step } from "../../figure.ts";
import { legendOf } from "../../parts/legend.ts";
import { passedPortals, portalMarks, tracedRoutes } from "../../parts/portals.ts";
import { members, tinted, topClusters } from "../../parts/regions.ts";
import { routeLines, routes, sites } from "../../parts/routes.ts";
import { tiled, tilesBox } from "../../parts/tiles.ts";
import { words } from "./words.ts";

const SMALLER = 0.62;

function smaller(shape: Shape): Shape {
  const width = shape.width && shape.width * SMALLER;
  if (shape.kind !== "marks") return { ...shape, width };
  const { size } = shape;
  return { ...shape, width, size: typeof size === "number" ? size * SMALLER : size.map((each) => each * SMALLER) };
}

export const planStep: Step = { name: "plan", seconds: 3, needs: "tables", picture };

async function picture({ solve, run }: PictureRequest): Promise<Picture | undefined> {
  const { hierarchy, portals, trace, lifted, points } = run;
  if (!hierarchy || !portals || !trace || !lifted) return undefined;
  const carved = await solve.ask("clustering", hierarchy.index);
  const [x, y, width, height] = boxAround(points);
  // The regions reach a little beyond the points.
  const pad = 0.11 * Math.max(width, height);
  const box: Box = [x, y, width + pad, height + pad];
  const ids = topClusters(hierarchy);
  return {
    isTiled: true,
    isReadOnly: true,
    legend: legendOf("depot", "region", "portal", "route"),
    closeUp: tilesBox(box, 4),
    draw(context, time) {
      const regions = (strength: number) => tinted(context, carved, ids, strength);
      const pictures = [
        [...regions(1), ...members(context, hierarchy, ids)],
        [...regions(0.7), ...portalMarks(context, hierarchy, portals, ids), ...members(context, hierarchy, ids, 3)],
        [
          ...regions(0.45),
          ...routeLines(context, tracedRoutes(trace)),
          ...passedPortals(context, trace),
          ...sites(context),
        ],
        routes(context, lifted.routes),
      ];
      const tiles = pictures.map((shapes, index) => ({
        shapes: faded(shapes.map(smaller), inTurn(time * 1.5 + 0.1, index, 4)),
        heading: `${index + 1}. ${words.planTiles[index]}`,
      }));
      return tiled(context, box, tiles);
    },
    caption: () => words.plan(),
  };
}
