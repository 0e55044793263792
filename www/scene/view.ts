// A view holds the user's choices that change the picture, apart from the scene. Links, slides, exports and videos all
// start from a scene and its view.

import type { Box } from "../render/camera.ts";
import type { Layer } from "../render/shapes.ts";
import type { Routes, Settings, XY } from "../solver/run.ts";

/** A moment in a step of a figure. It means the same however far the solve has got. */
export interface Position {
  figure: string;
  /** The step's number, from 0. Any number past the last step stands for that step's end. */
  index: number;
  /** If the figure has a step of this name, the name overrides `index`. */
  step: string | null;
  /** From 0 to 1 within the step. */
  time: number;
}

/** An index past the steps of any figure. */
export const LAST = 9998;

/** In place of a step's name, this means the first step that is marked `isTelling`. */
export const TELLING = "telling";

/** The end of a step, which is given by its number or its name. */
export const endOf = (figure: string, step: number | string = 0): Position =>
  typeof step === "number" ? { figure, index: step, step: null, time: 1 } : { figure, index: LAST, step, time: 1 };

/** The first and the last step of a range. */
export type Ends = [Position, Position];

export const wholeOf = (first: string, last: string): Ends => [endOf(first), endOf(last, LAST)];

export const RESULT = endOf("result");

/** The parameters that only some kinds of table take. */
export const LIMITS = ["density", "width", "lightness", "segments"] as const;
export type Limits = Partial<Pick<Settings, (typeof LIMITS)[number]>>;

/** How a drawing was laid on the globe: its centre, and the degrees to one of its units. */
export type Plane = [x: number, y: number, degrees: number];

export interface View {
  position: Position;
  /** Settings that only the figure reads: an experiment's knobs, or a student's answer. */
  settings: string;
  /** The part of the map in view. Null fits the points. */
  box: Box | null;
  /** The user has panned or zoomed, and so `box` takes the place of a step's close-up. */
  ownBox: true | null;
  cluster: number | null;
  /** The pinned row of that cluster's table. */
  row: number | null;
  /** The user's own edge, in the Portals chapter. */
  edge: [number, number] | null;
  /** The clustering that is inspected in Derandomize. */
  clustering: number | null;
  /** The clustering that the chapters from Clusters to Lift show. */
  followed: number | null;
  /** The route whose stops are listed. */
  route: number | null;
  /** Someone else's routes for the same problem. */
  comparison: { name: string; routes: Routes } | null;
  /** Of the routes on view, only the one of this number is drawn. */
  onlyRoute: number | null;
  hidden: Layer[];
  /** The camera closes in on the picked cluster, or else on the largest. */
  crop: "cluster" | null;
  /** The pen's strokes, in the scene's coordinates. */
  marks: XY[][];
  /** The user's limits that the present kind of table does not take. They are kept for a kind that does. */
  limits: Limits | null;
  /** How a drawing was laid on the globe, so that it can be converted back. */
  plane: Plane | null;
  /** The title and the note that a link shows to its recipient. */
  title: string | null;
  note: string | null;
}

export const PLAIN_VIEW: View = {
  position: RESULT,
  settings: "",
  box: null,
  ownBox: null,
  cluster: null,
  row: null,
  edge: null,
  clustering: null,
  followed: null,
  route: null,
  comparison: null,
  onlyRoute: null,
  hidden: [],
  crop: null,
  marks: [],
  limits: null,
  plane: null,
  title: null,
  note: null,
};

export const MOST_MARKED_POINTS = 5000;

export const NO_PICKS = { cluster: null, row: null, clustering: null, route: null } satisfies Partial<View>;

/** The controls that a slide or an embedded page may show beside its picture. */
export const CONTROLS = ["epsilon", "scale", "mu", "density", "tables", "capacity", "experiment"] as const;
export type Control = (typeof CONTROLS)[number];
