// One viewer's clock: stepping, scrubbing and playing through the figures of one kind.

import { batch, signal } from "@preact/signals";
import type { Shown, Step } from "../figures/figure.ts";
import { kindOf } from "../figures/index.ts";
import { clamp } from "../render/motion.ts";
import type { Ends, Position, View } from "../scene/view.ts";
import { endOf, LAST, NO_PICKS, RESULT, TELLING } from "../scene/view.ts";
import { item } from "../solver/run.ts";
import { isAtStep } from "./loading.ts";
import { resolved } from "./steps.ts";

/** A step that was asked for by hand plays this much faster. */
const STEP_SPEED = 1.8;
const WORDS_PER_SECOND = 3.5;
/** After a stall, the animation goes on from where it was. */
const LONGEST_FRAME_SECONDS = 0.25;

/** What the clock needs of its viewer. */
interface PlaybackViewer {
  readonly view: View;
  readonly shown: Shown | null;
  /** The figures that can be stepped through, in order. */
  readonly range: string[];
  readonly ends: Ends;
  readonly status: "solving" | "done" | "error";
  readonly hasReducedMotion: boolean;
  stepsOf(figure: string): Step[];
  /** Goes to a position, and drops whatever belonged to the previous step. */
  moveTo(position: Position): void;
  look(change: Partial<View>): void;
}

export class Playback {
  readonly speed = signal(1);
  /** "end" plays to the end of the range, a position plays as far as that position, and null is paused. */
  readonly #goal = signal<"end" | Position | null>(null);
  #request = 0;
  /** The seconds spent at the end of the current step. */
  #rested = 0;

  constructor(private readonly viewer: PlaybackViewer) {}

  get isPlaying(): boolean {
    return this.#goal.value === "end";
  }

  get isMoving(): boolean {
    return this.#goal.value !== null;
  }

  /** The position for a link that is made now. A step that is still playing counts as finished. */
  get restingPosition(): Position {
    const { position } = this.viewer.view;
    return this.isMoving ? { ...position, time: 1 } : position;
  }

  /** The position on the timeline, from 0 to the number of figures in the range. */
  get place(): number {
    const { figure, index, time } = this.#position();
    const { first, count } = this.spanOf(figure);
    return this.viewer.range.indexOf(figure) + (count > 0 ? (index - first + time) / count : 1);
  }

  /** Whether the position is in the range. While the steps are unknown, only its figure is checked. */
  get isInRange(): boolean {
    const { figure, index } = this.#position();
    const { first, count } = this.spanOf(figure);
    return this.viewer.range.includes(figure) && (count === 0 || (index >= first && index < first + count));
  }

  /** Those of a figure's steps that are in the range. There are none until they are known. */
  spanOf(figure: string): { first: number; count: number } {
    const steps = this.viewer.stepsOf(figure);
    if (steps.length === 0) return { first: 0, count: 0 };
    const [from, to] = this.viewer.ends;
    const last = to.figure === figure ? resolved(to, steps).index : steps.length - 1;
    const first = from.figure === figure ? Math.min(last, resolved(from, steps).index) : 0;
    return { first, count: last - first + 1 };
  }

  pause(): void {
    cancelAnimationFrame(this.#request);
    this.#goal.value = null;
  }

  seek(position: Position): void {
    batch(() => {
      this.pause();
      this.viewer.moveTo(position);
    });
  }

  skip(toEnd: boolean): void {
    this.seek(this.viewer.ends[toEnd ? 1 : 0]);
  }

  scrub(place: number): void {
    const rank = Math.max(0, Math.ceil(place) - 1);
    const figure = item(this.viewer.range, rank);
    const { first, count } = this.spanOf(figure);
    const steps = (place - rank) * count;
    const index = count > 0 ? Math.max(0, Math.ceil(steps) - 1) : Math.round(place - rank) * LAST;
    this.pause();
    this.#stepTo({ figure, index: first + index, step: null, time: count > 0 ? steps - index : 1 });
  }

  toggle(): void {
    if (this.isPlaying) {
      this.pause();
      return;
    }
    const position = this.#position();
    const isAtEnd = !this.#neighbour(position, 1) && (position.figure === RESULT.figure || position.time >= 1);
    batch(() => {
      this.#stepTo(isAtEnd ? { ...this.viewer.ends[0], time: 0 } : position);
      this.#animate("end");
    });
  }

  /** Animates from here to a later step of the same figure, and rests there. */
  playTo(position: Position): void {
    if (this.viewer.hasReducedMotion) this.seek(position);
    else this.#animate(position);
  }

  /** Plays the step at a position from its start. */
  playStep(position: Position): void {
    batch(() => {
      this.seek({ ...position, time: 0 });
      this.playTo(position);
    });
  }

  /** Plays a figure as far as the step marked `isTelling`. With a cluster picked, it jumps there instead. */
  open(figure: string): void {
    const telling = kindOf(figure) === "chapters" ? endOf(figure, TELLING) : endOf(figure);
    batch(() => {
      this.seek({ ...endOf(figure), time: 0 });
      if (this.viewer.view.cluster === null && this.viewer.stepsOf(figure).length > 0) this.playTo(telling);
      else this.seek(telling);
    });
  }

  canStep(by: 1 | -1): boolean {
    return this.#neighbour(this.#position(), by) !== undefined;
  }

  step(by: 1 | -1): void {
    const from = this.#position();
    // A press during a step's own animation counts from the end of that step.
    const goal = this.#goal.value;
    const isEnding =
      goal !== null && goal !== "end" && resolved(goal, this.viewer.stepsOf(goal.figure)).index === from.index;
    const isHalfway = by > 0 && from.time < 1 && !isEnding && !this.viewer.hasReducedMotion;
    const to = isHalfway ? from : this.#neighbour(from, by);
    batch(() => {
      this.pause();
      this.#stepTo(to && by > 0 ? { ...to, time: isHalfway ? from.time : 0 } : { ...(to ?? from), time: 1 });
      if (to && by > 0) this.playTo({ ...to, time: 1 });
    });
  }

  #position(): Position {
    const { position } = this.viewer.view;
    return resolved(position, this.viewer.stepsOf(position.figure));
  }

  /** The next or previous step. While a figure's steps are unknown, its first or last step leads to another figure. */
  #neighbour({ figure, index }: Position, by: 1 | -1): Position | undefined {
    const { range } = this.viewer;
    const { first, count: known } = this.spanOf(figure);
    const count = known || (index > 0 && index < LAST ? LAST : 1);
    if (index + by >= first && index + by < first + count) return endOf(figure, index + by);
    const other = range[range.indexOf(figure) + by];
    return other === undefined ? undefined : endOf(other, by > 0 ? 0 : LAST);
  }

  #stepTo(position: Position): void {
    const steps = this.viewer.stepsOf(position.figure);
    const to = resolved(position, steps);
    batch(() => {
      this.viewer.moveTo(to);
      if (steps[to.index]?.givesWayToPicks) this.viewer.look(NO_PICKS);
    });
  }

  #animate(goal: "end" | Position): void {
    cancelAnimationFrame(this.#request);
    this.#goal.value = goal;
    let last = performance.now();
    const tick = (now: number): void => {
      const seconds = clamp((now - last) / 1000, 0, LONGEST_FRAME_SECONDS);
      last = now;
      this.#request = requestAnimationFrame(tick);
      this.#advance(seconds * this.speed.value * (goal === "end" ? 1 : STEP_SPEED), goal);
    };
    this.#request = requestAnimationFrame(tick);
  }

  #advance(seconds: number, goal: "end" | Position): void {
    const { shown, status } = this.viewer;
    const position = this.#position();
    const step = shown?.picture && isAtStep(shown, position) ? shown.steps[shown.index] : undefined;
    if (!shown || !step) {
      // The step waits for its data, unless none is coming.
      if (status !== "solving") this.seek(goal === "end" ? { ...position, time: 1 } : goal);
      return;
    }
    // From the DP on, a draft differs from the run that will replace it.
    if (goal === "end" && shown.run.draft && status === "solving" && shown.figure.needs !== "hierarchy") return;
    const time = step.seconds > 0 ? position.time + seconds / step.seconds : 1;
    const next = this.#neighbour(position, 1);
    this.#rested = time < 1 ? 0 : this.#rested + seconds;
    const isLast = goal === "end" ? !next : position.index >= resolved(goal, shown.steps).index;
    const isReading = goal === "end" && this.#rested < readingSeconds(step, shown);
    if (goal !== "end" && isLast && time >= goal.time) this.seek({ ...position, time: goal.time });
    else if (time >= 1 && (isLast || !next)) this.seek({ ...position, time: 1 });
    else if (time < 1 || isReading) this.viewer.moveTo({ ...position, time: Math.min(1, time) });
    else if (next) this.#stepTo({ ...next, time: 0 });
  }
}

/** The time that a step's words need beyond its animation. */
const readingSeconds = (step: Step, { picture }: Shown): number =>
  step.isRepeat ? 0 : (picture?.caption().body.split(" ").length ?? 0) / WORDS_PER_SECOND - step.seconds;
