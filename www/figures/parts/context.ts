// What every drawing function is given.

import type { Camera } from "../../render/camera.ts";
import type { Palette } from "../../render/palette.ts";
import type { Problem, Run, XY } from "../../solver/run.ts";

export interface Context {
  run: Run;
  problem: Problem;
  /** Where the points are now, which during a drag is ahead of the run. */
  points: XY[];
  /** Pixels to one unit of the scene. */
  scale: number;
  /** The camera's factor on line widths. */
  weight: number;
  palette: Palette;
  /** What is lit: whatever the user points at, or else has picked. */
  focus: { cluster: number | null; route: number | null };
  /** If given, no other route is drawn. */
  onlyRoute: number | null;
}

/** For a picture of the run's own scene, with nothing lit. */
export const contextOf = (run: Run, { scale, weight }: Camera, palette: Palette): Context => ({
  run,
  problem: run.scene.problem,
  points: run.points,
  scale,
  weight,
  palette,
  focus: { cluster: null, route: null },
  onlyRoute: null,
});

export const showsRoute = ({ onlyRoute }: Context, route: number): boolean => onlyRoute === null || onlyRoute === route;
