// The whole scheme in one picture, from this run's own stages.

import { customerCount, type Run } from "../../solver/run.ts";
import { t } from "../../text/index.ts";
import { type Box, boxAround } from "../camera.ts";
import { inTurn } from "../motion.ts";
import { routeLines, routes, sites } from "../parts.ts";
import { carvingOf, members, tinted, topClusters } from "../regions.ts";
import { faded, type Shape } from "../shapes.ts";
import type { Step } from "../stage.ts";
import { tiled, tilesBox } from "../tiles.ts";
import { passedPortals, tracedRoutes } from "./dp.ts";
import { portalMarks } from "./portals.ts";

const SMALLER = 0.62;

function smaller(shape: Shape): Shape {
  const width = shape.width && shape.width * SMALLER;
  if (shape.kind !== "marks") return { ...shape, width };
  const { size } = shape;
  return { ...shape, width, size: typeof size === "number" ? size * SMALLER : size.map((each) => each * SMALLER) };
}

export function planSteps({ hierarchy, portals, trace, lifted, points, scene }: Run): Step[] {
  if (!hierarchy || !portals || !trace || !lifted || customerCount(scene) === 0) return [];
  const [x, y, width, height] = boxAround(points);
  // The regions reach a little beyond the points.
  const pad = 0.11 * Math.max(width, height);
  const box: Box = [x, y, width + pad, height + pad];
  const ids = topClusters(hierarchy);
  const step: Step = {
    seconds: 3,
    line: -1,
    name: "plan",
    isTiled: true,
    toy: "none",
    legend: ["depot", "region", "portal", "route"],
    closeUp: () => tilesBox(box, 4),
    draw(stage, time) {
      const regions = (strength: number) => tinted(stage, carvingOf(stage, hierarchy), ids, strength);
      const pictures = [
        [...regions(1), ...members(stage, hierarchy, ids)],
        [...regions(0.7), ...portalMarks(stage, hierarchy, portals, ids), ...members(stage, hierarchy, ids, 3)],
        [...regions(0.45), ...routeLines(stage, tracedRoutes(trace)), ...passedPortals(stage, trace), ...sites(stage)],
        routes(stage, lifted.routes),
      ];
      const tiles = pictures.map((shapes, index) => ({
        shapes: faded(shapes.map(smaller), inTurn(time * 1.5 + 0.1, index, 4)),
        heading: `${index + 1}. ${t.picture.plan[index]}`,
      }));
      return tiled(stage, box, tiles);
    },
    tell: () => t.story.plan(),
  };
  return [step];
}
