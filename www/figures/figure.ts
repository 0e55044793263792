// The contract that every chapter, experiment and question meets. A figure has steps, and a step gives a picture.
// `measure` and `picture` fetch what is needed from the workers, so drawing a frame never waits for a worker.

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
  /** The short name that the timeline shows. */
  name(): string;
  /** The stage that the solve must reach. A step may need a later one. */
  needs: Stage;
  /** Does the work that all steps share, and may `show` partial results. Returns undefined to wait for the run. */
  measure?(request: PictureRequest, show: (data: Data) => void): Promise<Data | undefined>;
  /** The part of the run that `measure` reads. The figure is measured again whenever this value changes. */
  measuresFrom?(run: Run): unknown;
  /** Empty until all steps are known. For one scene they never change afterwards, so a step keeps its number. */
  steps(run: Run, data: Data | undefined): Step[];
  /** The caption to show while there is no picture yet. */
  caption?(): Caption;
  /** What the inspecting tool picks on its pictures. */
  picks?: "cluster" | "route";
  /** Whether the figure shows the stages of one clustering, which need not be the best. */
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
  /** The same on every map that has this step, so the viewer stays on it when an edit renumbers the steps. */
  name: string;
  /** The length of the step's animation. */
  seconds: number;
  needs?: Stage;
  /** Marks the step that best shows the idea. Opening a chapter plays to the first such step, or else to the end. */
  isTelling?: boolean;
  /** The caption says much the same as the one before, so playback leaves no time to read it. */
  isRepeat?: boolean;
  /** A picked cluster or clustering would hide this step's picture, so stepping here clears the picks. */
  givesWayToPicks?: boolean;
  /** Returns undefined to wait for more of the run. */
  picture(request: PictureRequest): Picture | undefined | Promise<Picture | undefined>;
}

export interface PictureRequest {
  solve: Solve;
  run: Run;
  view: View;
  /** Whether a newer request is waiting. A long measurement should then return what it has. */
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
  /** The part of the scene to show in place of the user's box. With `zoomsIn`, the camera moves there gradually. */
  closeUp?: Box;
  zoomsIn?: boolean;
  /** The picture shows several copies of a part of the scene, so the metric's backdrop is left out. */
  isTiled?: boolean;
  /** The map cannot be edited in this picture, so every press pans. */
  isReadOnly?: boolean;
  /** The cost of the routes on view. */
  cost?(time: number): number;
  /** While the DP goes up the tree: whether a cluster's table is filled yet. */
  isFilled?(cluster: number): boolean;
  /** The line of the chapter's pseudocode that is running. */
  line?: number;

  /** What a click with the inspecting tool changes in the view. */
  pick?(pointer: Pointer, view: View): Partial<View>;
  /** Handles a press that is made with the figure's usual tool. Returns null to leave the press to that tool. */
  press?(pointer: Pointer, host: Host): Drag | null;
  /** Tells the user what `press` does. */
  hint?(): string;

  /** Tables and verdicts that belong to the picture. They appear in the panel and in handouts. */
  exhibit?(host: Host): ComponentChildren;
  /** Numbers that show the effect of the figure's `control`. They appear beside it, or under a live figure. */
  readout?(host: Host): ComponentChildren;
  /** The controls of this step alone. */
  controls?(host: Host): ComponentChildren;
}

export interface Caption {
  title: string;
  body: string;
  /** What the reader is asked to do. A slide's own caption never replaces this. */
  task?: string;
  /** Marks a step that is not in the paper. */
  extra?: boolean;
  /** The place in the paper, such as "Lemma 4". */
  source?: string;
  /** Remarks for whoever looks closely. */
  finePrint?: string;
}

/** A mouse, a finger or a pen over the map. */
export interface Pointer {
  at: XY;
  /** The distance within which the pointer counts as on something, in the scene's units. */
  reach: number;
  /** The point under the pointer. */
  point: number | null;
  context: Context;
}

/** Handles one press. `tap` is called if the pointer never moved. Without `move`, dragging pans the map. */
export interface Drag {
  move?(pointer: Pointer): void;
  tap?(): void;
}

/** What the user points at. It is highlighted, but is not saved in the view. */
export type Hover = Pick<View, "cluster" | "row" | "route">;

/** A picture and what it was made from. For a moment after an edit, it still shows the previous scene. */
export interface Shown {
  solve: Solve;
  run: Run;
  view: View;
  figure: Figure;
  data: unknown;
  steps: Step[];
  /** The index of the current step in `steps`. */
  index: number;
  /** Undefined while the step waits for its data. */
  picture: Picture | undefined;
}

export interface PanelProps {
  host: Host;
  /** A slide shows one control, and leaves out whatever its audience would have to scroll to. */
  isSlide: boolean;
  /** Opens a question or an experiment on a copy of the map. */
  ask(figure: string): void;
}

/** The part of the viewer that a figure's controls use. A component that reads a field is rendered when it changes. */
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

  /** Changes the scene. Undo takes back the given changes of the view together with it. */
  edit(scene: Scene, view?: Partial<View>): void;
  /** A change that is still going on. Everything up to `commit` is undone together. */
  preview(scene: Scene): void;
  commit(): void;
  /** Changes the view. Undo does not take this back. */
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
