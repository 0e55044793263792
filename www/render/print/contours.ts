// A shape's contours, clipped to the picture. TeX's lengths end at 5.75 metres, and a close-up's coastline is longer.

import { item, type XY } from "../../solver/run.ts";
import type { Camera } from "../camera.ts";
import { between } from "../motion.ts";
import { type Label, outline } from "../outline.ts";
import type { Shape } from "../shapes.ts";
import type { Contour } from "./drawing.ts";

/** Shapes are traced this much larger, because `outline` drops corners within about a pixel and print is finer. */
const PIXELS_PER_POINT = 4;
/** Shapes are clipped this far outside the picture, so that strokes along the cut cannot be seen. */
const BLEED = 12;
const ARC_STEP = Math.PI / 24;

/** The camera must measure in printer's points. */
export function contoursOf(shape: Exclude<Shape, Label>, camera: Camera): Contour[] {
  const sides = sidesOf(camera);
  return traced(shape, camera).flatMap((contour): Contour[] => {
    if (!("corners" in contour)) return [contour];
    if (!contour.isClosed) {
      const pieces = sides.reduce((lines, side) => lines.flatMap((line) => cutLine(line, side)), [contour.corners]);
      return pieces.map((corners) => ({ corners, isClosed: false }));
    }
    const corners = sides.reduce(cutRing, contour.corners);
    return corners.length > 2 ? [{ corners, isClosed: true }] : [];
  });
}

export function magnified(camera: Camera, factor: number): Camera {
  const { width, height, scale, weight, origin, centre } = camera;
  return {
    centre,
    width: width * factor,
    height: height * factor,
    scale: scale * factor,
    weight: weight * factor,
    origin: [origin[0] * factor, origin[1] * factor],
  };
}

function traced(shape: Exclude<Shape, Label>, camera: Camera): Contour[] {
  const contours: Contour[] = [];
  const place = (x: number, y: number): XY => [x / PIXELS_PER_POINT, y / PIXELS_PER_POINT];
  let open = { corners: [] as XY[], isClosed: false };
  outline(shape, magnified(camera, PIXELS_PER_POINT), {
    moveTo(x, y) {
      open = { corners: [place(x, y)], isClosed: false };
      contours.push(open);
    },
    lineTo: (x, y) => open.corners.push(place(x, y)),
    closePath() {
      open.isClosed = true;
    },
    arc(x, y, radius, from, to) {
      if (shape.kind === "marks") {
        contours[contours.length - 1] = { centre: place(x, y), radius: radius / PIXELS_PER_POINT };
        return;
      }
      const steps = Math.ceil((to - from) / ARC_STEP);
      for (let step = 1; step <= steps; step++) {
        const angle = from + ((to - from) * step) / steps;
        open.corners.push(place(x + radius * Math.cos(angle), y + radius * Math.sin(angle)));
      }
    },
  });
  return contours;
}

/** How far a place is on the inner side of one of the picture's edges. */
type Side = (place: XY) => number;

const sidesOf = ({ width, height }: Camera): Side[] => [
  ([x]) => x + BLEED,
  ([x]) => width + BLEED - x,
  ([, y]) => y + BLEED,
  ([, y]) => height + BLEED - y,
];

const crossing = (from: XY, to: XY, side: Side): XY => between(from, to, side(from) / (side(from) - side(to)));

/** Sutherland and Hodgman's clipping, for one side. */
function cutRing(ring: XY[], side: Side): XY[] {
  return ring.flatMap((to, i) => {
    const from = item(ring, (i || ring.length) - 1);
    const isInside = side(to) >= 0;
    return [...(isInside === side(from) >= 0 ? [] : [crossing(from, to, side)]), ...(isInside ? [to] : [])];
  });
}

function cutLine(line: XY[], side: Side): XY[][] {
  const pieces: XY[][] = [[]];
  line.forEach((to, i) => {
    const from = line[i - 1];
    const isInside = side(to) >= 0;
    if (from && isInside !== side(from) >= 0) {
      if (isInside) pieces.push([]);
      pieces.at(-1)?.push(crossing(from, to, side));
    }
    if (isInside) pieces.at(-1)?.push(to);
  });
  return pieces.filter((piece) => piece.length > 1);
}
