// Moves labels so that none overlap. On a screen the reader can zoom in to separate them, but not on paper.

import type { XY } from "../../solver/run.ts";
import { clamp } from "../motion.ts";
import type { Contour, Text } from "./drawing.ts";
import { linesOf, widthOf } from "./measure.ts";

/** These measures are for type of size 1. */
const ASCENT = 0.78;
const DESCENT = 0.22;
export const LEADING = 1.2;

/** How far a label may move, in sizes of its type. Any further, and it would seem to name something else. */
const REACH = 1.7;
const STEP = REACH / 6;

const MOVES: XY[] = Array.from({ length: 13 * 13 }, (_, i): XY => [(i % 13) - 6, Math.floor(i / 13) - 6])
  .map(([x, y]): XY => [x * STEP, y * STEP])
  .filter((move) => Math.hypot(...move) <= REACH)
  .sort((a, b) => Math.hypot(...a) - Math.hypot(...b));

/** The small moves that are allowed to a pinned label. */
const NUDGES = MOVES.filter((move) => Math.hypot(...move) < 0.6);

interface Bounds {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

function boundsOf({ text, at: [x, y], size, isBold, isLeft }: Text): Bounds {
  const width = widthOf(text, size, isBold);
  const left = isLeft ? x : x - width / 2;
  return { left, right: left + width, top: y - ASCENT * size, bottom: y + DESCENT * size };
}

/** The middle of a mark, which is what a label must not hide. */
function coreOf(mark: Contour): Bounds {
  const corners =
    "centre" in mark ? [-1, 1].map((side) => mark.centre.map((at) => at + side * mark.radius)) : mark.corners;
  const [xs, ys] = [corners.map(([x = 0]) => x), corners.map(([, y = 0]) => y)];
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const rim = (right - left) / 8;
  return { left: left + rim, right: right - rim, top: top + rim, bottom: bottom - rim };
}

const meet = (a: Bounds, b: Bounds): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

const shifted = (label: Text, [x, y]: XY): Text => ({ ...label, at: [label.at[0] + x, label.at[1] + y] });

/** A number in a dot or on an axis means something only where it is. */
const isPinned = ({ halo, text }: Text): boolean => !halo && !/\p{L}{2}/u.test(text);

/**
 * Returns each label's placed lines, or none if there is no room. Pinned labels are placed first, and the others in
 * order. Where it can, a label with a halo also keeps off the marks.
 */
export function placeLabels(labels: Text[], marks: Contour[], width: number, height: number): Map<Text, Text[]> {
  const cores = marks.map(coreOf);
  const taken: Bounds[] = [];
  const isFree = (bounds: Bounds) =>
    bounds.left > -0.01 &&
    bounds.top > -0.01 &&
    bounds.right < width + 0.01 &&
    bounds.bottom < height + 0.01 &&
    !taken.some((other) => meet(bounds, other));

  function place(label: Text): Text[] {
    const lines = intoPicture(label, width, height);
    const free = (isPinned(label) ? NUDGES : MOVES)
      .map(([x, y]) => lines.map((line) => shifted(line, [x * label.size, y * label.size])))
      .filter((moved) => moved.map(boundsOf).every(isFree));
    const isClear = (moved: Text[]) => moved.map(boundsOf).every((own) => !cores.some((core) => meet(own, core)));
    const best = (label.halo && free.find(isClear)) || free[0] || [];
    taken.push(...best.map(boundsOf));
    return best;
  }
  const inOrder = labels.toSorted((a, b) => Number(isPinned(b)) - Number(isPinned(a)));
  return new Map(inOrder.map((label) => [label, place(label)]));
}

/** Breaks a label into lines, and moves them in from any edge that would cut them. */
function intoPicture(label: Text, width: number, height: number): Text[] {
  const lines = linesOf(label.text, label.size, label.isBold, width).map((text, row) =>
    shifted({ ...label, text }, [0, row * LEADING * label.size]),
  );
  const all = lines.map(boundsOf);
  const inwards = (from: "left" | "top", to: "right" | "bottom", room: number) =>
    clamp(0, -Math.min(...all.map((each) => each[from])), room - Math.max(...all.map((each) => each[to])));
  const move: XY = [inwards("left", "right", width), inwards("top", "bottom", height)];
  return lines.map((line) => shifted(line, move));
}
