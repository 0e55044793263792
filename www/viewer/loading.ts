// Keeps one viewer's picture up to date with its run and its view. A picture is shown only once it has fully loaded.

import { batch, signal } from "@preact/signals";
import { WorkerLost } from "../../js/workers/remote.js";
import type { Figure, PictureRequest, Shown } from "../figures/figure.ts";
import type { Position, View } from "../scene/view.ts";
import type { Run } from "../solver/run.ts";
import { reaches } from "../solver/run.ts";
import type { Solve } from "../solver/solve.ts";
import { resolved, stepsOf } from "./steps.ts";

/** How long the previous step's picture may stay on screen while the next one loads. */
const STAND_IN_MS = 120;

export interface Wanted {
  solve: Solve;
  run: Run;
  figure: Figure;
  view: View;
}

/** Whether a measurement that was made for `a` is also valid for `b`. */
const measuresAlike = (a: Wanted, b: Wanted): boolean =>
  a.solve === b.solve &&
  a.figure === b.figure &&
  a.view.settings === b.view.settings &&
  a.figure.measuresFrom?.(a.run) === b.figure.measuresFrom?.(b.run);

const waiting = (wanted: Wanted): Shown => ({ ...wanted, data: undefined, steps: [], index: 0, picture: undefined });

type Cancellation = Pick<PictureRequest, "isStale" | "signal">;

/** The picture of the view's step, from what its figure has measured. */
export async function withPicture(wanted: Wanted, data: unknown, cancellation?: Cancellation): Promise<Shown> {
  const { figure, run, view } = wanted;
  const steps = stepsOf(figure, run, data);
  const { index } = resolved(view.position, steps);
  const step = steps[index];
  const request = { ...wanted, isStale: () => false, signal: new AbortController().signal, ...cancellation };
  const picture = step && reaches(run.until, step.needs ?? figure.needs) ? await step.picture(request) : undefined;
  return { ...wanted, data, steps, index, picture };
}

export class Loading {
  readonly #shown = signal<Shown | null>(null);
  readonly #active = signal<{ wanted: Wanted; dropping: AbortController } | null>(null);
  #wanted: Wanted | null = null;
  /** The last measurement that ran to its end. */
  #measured: { wanted: Wanted; data: unknown } | undefined;
  #standIn: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly onFault: (error: unknown, solve: Solve) => void) {}

  get shown(): Shown | null {
    return this.#shown.value;
  }

  /** The solve from which a picture is being loaded. */
  get solve(): Solve | undefined {
    return this.#active.value?.wanted.solve;
  }

  /** Asks for a picture to be loaded. Null clears the picture. */
  want(wanted: Wanted | null): void {
    this.#wanted = wanted;
    const active = this.#active.peek();
    const shown = this.#shown.peek();
    clearTimeout(this.#standIn);
    if (wanted && !(shown && isAtStep(shown, wanted.view.position))) {
      this.#standIn = setTimeout(() => this.#show(waiting(wanted)), shown ? STAND_IN_MS : 0);
    }
    // A load of the same figure may finish. If each request aborted the last, a drag would show no picture at all.
    if (active && active.wanted.figure === wanted?.figure && !active.wanted.solve.isLost) return;
    active?.dropping.abort();
    batch(() => {
      if (!wanted) this.#shown.value = null;
      this.#start();
    });
  }

  #show(shown: Shown): void {
    if (this.#wanted && isAtStep(shown, this.#wanted.view.position)) clearTimeout(this.#standIn);
    this.#shown.value = shown;
  }

  #start(isRetry = false): void {
    const wanted = this.#wanted;
    const dropping = new AbortController();
    this.#active.value = wanted && { wanted, dropping };
    if (!wanted) return;
    const end = (shown: Shown): void =>
      batch(() => {
        this.#show(shown);
        if (this.#wanted === wanted) this.#active.value = null;
        else this.#start();
      });
    // The load is deferred, or the calling effect would subscribe to every signal that the figure reads.
    Promise.resolve()
      .then(() => this.#load(wanted, dropping.signal))
      .then(
        (shown) => dropping.signal.aborted || end(shown),
        (error) => {
          if (dropping.signal.aborted) return;
          if (error instanceof WorkerLost && !wanted.solve.isLost && !isRetry) return this.#start(true);
          if (this.#wanted === wanted) this.onFault(error, wanted.solve);
          end(waiting(wanted));
        },
      );
  }

  async #load(wanted: Wanted, signal: AbortSignal): Promise<Shown> {
    const { figure, run } = wanted;
    let wasStale = false;
    const isStale = (): boolean => {
      wasStale ||= signal.aborted || !this.#wanted || !measuresAlike(wanted, this.#wanted);
      return wasStale;
    };
    const cancellation = { isStale, signal };
    if (!figure.measure || !reaches(run.until, figure.needs)) return withPicture(wanted, undefined, cancellation);
    if (this.#measured && measuresAlike(this.#measured.wanted, wanted))
      return withPicture(wanted, this.#measured.data, cancellation);

    const showSoFar = (data: unknown) =>
      withPicture(wanted, data, cancellation).then(
        (shown) => signal.aborted || this.#show(shown),
        (error) => this.onFault(error, wanted.solve),
      );
    const data = await figure.measure({ ...wanted, ...cancellation }, showSoFar);
    if (data !== undefined && !wasStale) this.#measured = { wanted, data };
    return withPicture(wanted, data, cancellation);
  }
}

/** Whether `shown` belongs to this position's step, even if its picture has not arrived yet. */
export const isAtStep = (shown: Shown, position: Position): boolean =>
  shown.view.position.figure === position.figure &&
  (shown.steps.length === 0 || resolved(position, shown.steps).index === shown.index);
