// A printed page as plain data, which the writers of SVG, PDF and TikZ only have to translate. Lengths are in points,
// 72 to the inch, from the top left corner.

import type { XY } from "../../solver/run.ts";

export const POINTS_PER_MM = 72 / 25.4;

export type Contour = { corners: XY[]; isClosed: boolean } | { centre: XY; radius: number };

export interface Path {
  kind: "path";
  contours: Contour[];
  fill?: string;
  /** A ring inside another is a hole. Otherwise contours that overlap are filled as one. */
  hasHoles?: boolean;
  stroke?: string;
  width: number;
  dash: number[];
  alpha: number;
}

export interface Text {
  kind: "text";
  text: string;
  /** The middle of the baseline, or its start if `isLeft` is set. */
  at: XY;
  isLeft: boolean;
  size: number;
  isBold: boolean;
  fill: string;
  /** The colour of an outline around the letters, which keeps them readable over lines. */
  halo?: string;
  alpha: number;
}

export type Item = Path | Text;

export interface Drawing {
  title: string;
  width: number;
  height: number;
  /** The background colour. Null is transparent. */
  background: string | null;
  /** The picture is clipped at this height. The legend and the caption go below it. */
  pictureHeight: number;
  picture: Item[];
  below: Item[];
  /** The labels for which there was no room. */
  leftOut: string[];
}

/** The width of a halo's stroke, for type of size 1. */
export const HALO = 0.26;

/** A hundredth of a point is finer than any printer's dot. */
export const rounded = (length: number): number => Math.round(length * 100) / 100;
