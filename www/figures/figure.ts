// The contract that every chapter, experiment and question meets. A figure has steps, and a step gives a picture.
// Only `measure` and `picture` call a worker. A picture is then a pure function of the time within its step.

import type { ComponentChildren } from "preact";
import type { Box, Camera } from "../render/camera.ts";
import type { LegendEntry } from "../render/legend.ts";
import type { Palette } from "../render/palette.ts";
import type { Shape } from "../render/shapes.ts";
import type { MetricKind } from "../scene/metrics.ts";
import type { Control, Position, View } from "../scene/view.ts";
import type { Run, Scene, Stage, XY } from "../solver/run.ts";
import type { Solve } from "../solver/solve.ts";
import type { Context } from "./parts/context.ts";
import type { Sheet } from "./parts/sheet.ts";

export interface Figure<Data = unknown> {
  /** Its short name, as the timeline shows it. */
  name(): string;
  /** A viewer that shows only this figure solves no further, unless a step needs more. */
  needs: Stage;
  /** Work that all the steps share. It may `show` what it has so far. Undefined waits for more of the run. */
  measure?(request: PictureRequest, show: (data: Data) => void): Promise<Data | undefined>;
  /** The part of a growing run on which the measurement rests. It is made again whenever that changes. */
  measuresFrom?(run: Run): unknown;
  /** None until they are known. For one scene they never change afterwards, so a step keeps its number. */
  steps(run: Run, data: Data | undefined): Step[];
  /** What it says while it has no picture yet. */
  caption?(): Caption;
  /** What the inspecting tool picks on its pictures. */
  picks?: "cluster" | "route";
  /** It shows the stages of one clustering, which need not be the best. */
  isOfOneClustering?: boolean;
  /** A click never edits the map. */
  isLocked?: boolean;
  /** With a chart beside the map, the share of the canvas that the map keeps. */
  mapShare?: number;
  /** The one control that stays in view on a phone and in an embedded page. */
  control?: Control;
  /** The side panel, below the caption. */
  Panel(props: PanelProps): ComponentChildren;
}

export interface Step {
  /** It names the same step on any map that has it, so a slider that changes the steps' numbers keeps its place. */
  name: string;
  /** How long its animation takes. */
  seconds: number;
  needs?: Stage;
  /** Opening the chapter plays as far as the first such step, or else to the end. */
  isTelling?: boolean;
  /** It says much the same as the step before, so playback leaves no time to read it. */
  isRepeat?: boolean;
  /** A picked cluster or clustering is shown in its place, so stepping to it drops the pick. */
  givesWayToPicks?: boolean;
  /** Undefined waits for more of the run. */
  picture(request: PictureRequest): Picture | undefined | Promise<Picture | undefined>;
}

export interface PictureRequest {
  solve: Solve;
  run: Run;
  view: View;
  /** Whether a newer request waits. A long measurement should then end with what it has. */
  isStale(): boolean;
  /** Aborts when no one will look at the result. */
  signal: AbortSignal;
}

export interface Picture {
  /** `time` runs from 0 to 1. */
  draw(context: Context, time: number): Shape[];
  /** A chart or a close-up beside the map, in pixels. */
  chart?(sheet: Sheet): Shape[];
  caption(): Caption;
  legend(palette: Palette): LegendEntry[];
  /** The part of the scene that it shows, if not the user's own. With `zoomsIn` it moves there from that. */
  closeUp?: Box;
  zoomsIn?: boolean;
  /** It shows copies of a part of the scene, so the metric's scenery is left out. */
  isTiled?: boolean;
  /** The map cannot be edited on it, so every press pans. */
  isReadOnly?: boolean;
  /** The cost of the routes on view. */
  cost?(time: number): number;
  /** While the DP goes up the tree: whether a cluster's table is filled yet. */
  isFilled?(cluster: number): boolean;
  /** The line of the chapter's pseudocode that is running. */
  line?: number;

  /** What a click with the inspecting tool changes in the view. */
  pick?(pointer: Pointer, view: View): Partial<View>;
  /** Its own use of a press with the figure's usual tool. Null leaves the press to that tool. */
  press?(pointer: Pointer, host: Host): Drag | null;
  /** Says what such a press does. */
  hint?(): string;

  /** Tables and verdicts that belong to the picture. They stand in the panel, and go with it into a handout. */
  exhibit?(host: Host): ComponentChildren;
  /** Numbers that answer the figure's leading control. They stand beside it, or under a live figure. */
  readout?(host: Host): ComponentChildren;
  /** The controls of this step alone. */
  controls?(host: Host): ComponentChildren;
}

export interface Caption {
  title: string;
  body: string;
  /** What the reader is asked to do. A slide's own words never take its place. */
  task?: string;
  /** Marks what the paper does not have. */
  extra?: boolean;
  /** Where the paper has it. */
  source?: string;
  /** Remarks for whoever looks closely. */
  finePrint?: string;
}

/** A mouse, a finger or a pen over the map. */
export interface Pointer {
  at: XY;
  /** How near counts as on something, in the scene's units. */
  reach: number;
  /** The point that it is on. */
  point: number | null;
  context: Context;
}

/** A press from its start to its end. It gets `tap` if it never moved, and with no `move` it pans. */
export interface Drag {
  move?(pointer: Pointer): void;
  tap?(): void;
}

/** What the user points at, which is lit but is no part of the view. */
export type Hover = Pick<View, "cluster" | "row" | "route">;

/** A picture, with what it was made from. For a moment after an edit, that is the scene before. */
export interface Shown {
  solve: Solve;
  run: Run;
  view: View;
  figure: Figure;
  data: unknown;
  steps: Step[];
  /** Of the step. */
  index: number;
  /** Undefined while the step waits for its data. */
  picture: Picture | undefined;
}

export interface PanelProps {
  host: Host;
  /** A slide exposes one control, and leaves out what its audience would have to scroll to. */
  isSlide: boolean;
  /** Opens a question or an experiment on a copy of the map. */
  ask(figure: string): void;
}

/** The viewer, as the controls of its figure use it. A component that reads a field follows it. */
export interface Host {
  readonly scene: Scene;
  readonly view: View;
  /** What the figure on view has loaded. */
  readonly shown: Shown | null;
  readonly palette: Palette;
  readonly camera: Camera;
  readonly hover: Hover;
  readonly isLoading: boolean;
  readonly hasFailed: boolean;
  readonly playback: {
    readonly isPlaying: boolean;
    seek(position: Position): void;
    playTo(position: Position): void;
    pause(): void;
  };
  readonly placing: {
    changeMetric(kind: MetricKind): void;
    addWall(from: XY, to: XY): void;
  };
  readonly canKeepImproving: boolean;

  /** One change of the scene, and of the parts of the view that are undone with it. */
  edit(scene: Scene, view?: Partial<View>): void;
  /** A change that is still going on. Everything up to `commit` is undone together. */
  preview(scene: Scene): void;
  commit(): void;
  /** Changes the view. */
  look(change: Partial<View>): void;
  /** Changes the view in a way that Undo takes back, until the step is left. */
  annotate(change: Partial<View>): void;
  pointAt(change: Partial<Hover>): void;
  keepImproving(): void;
  prove(gap: number): void;
  /** Keeps the viewer marked as busy until the work is done, and reports its failure. */
  track(work: Promise<unknown>): void;
  report(error: unknown): void;
}
