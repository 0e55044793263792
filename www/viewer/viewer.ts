// One viewer: it solves its subject's scene as far as the figure needs, and holds the picture of the view's step. A
// page may have any number of them, on one set of workers. It needs no canvas; `Board` gives it one.

import type { ReadonlySignal } from "@preact/signals";
import { batch, computed, effect, signal } from "@preact/signals";
import type { Caption, Figure, Host, Hover, Shown, Step } from "../figures/figure.ts";
import { FIGURES, kindOf } from "../figures/index.ts";
import { figureNamed, loadFigure } from "../figures/load.ts";
import type { Box, Camera } from "../render/camera.ts";
import { cameraFor } from "../render/camera.ts";
import { clamp } from "../render/motion.ts";
import type { Palette } from "../render/palette.ts";
import { isAlike, isPlanar, withSettings } from "../scene/scene.ts";
import type { Ends, Position, View } from "../scene/view.ts";
import { TELLING, wholeOf } from "../scene/view.ts";
import { limits } from "../solver/catalogue.ts";
import type { Run, Scene, Stage, XY } from "../solver/run.ts";
import { item, reaches } from "../solver/run.ts";
import type { Workers } from "../solver/workers.ts";
import { t } from "../text/index.ts";
import type { Notice } from "../ui/notice.ts";
import { failureNotice } from "../ui/notice.ts";
import { until, when } from "../ui/signals.ts";
import type { Framing, Surface } from "./frame.ts";
import { cameraOf, fittedBox } from "./frame.ts";
import { isAtStep, Loading } from "./loading.ts";
import { Placing } from "./placing.ts";
import { Playback } from "./playback.ts";
import { refusalNotice } from "./remedies.ts";
import { Solving } from "./solving.ts";
import { leavingStep, resolved, stepsOf } from "./steps.ts";
import type { Subject } from "./subject.ts";

/** The functions among these options may read signals. The viewer then updates when those signals change. */
export interface ViewerOptions {
  workers: Workers;
  subject(): Subject;
  palette(): Palette;
  notify(notice: Notice): void;
  /** The viewer solves at least this far, whatever its figure needs. */
  needs?: Stage;
  /** The viewer is not on screen, so it must not slow down those that are. */
  isBackground?: boolean;
  /** The first and last of the chapters' steps that playback goes through. */
  ends?(): Ends | null;
  /** On a projector, lines are heavier. */
  isProjected?(): boolean;
  /** Before an audience, a click edits nothing until the user allows it. */
  hasAudience?(): boolean;
  hasReducedMotion?(): boolean;
  /** The height at the top of the canvas that buttons cover. */
  inset?(): number;
}

const NO_HOVER: Hover = { cluster: null, row: null, route: null };

export class Viewer implements Host {
  readonly workers: Workers;
  readonly solving: Solving;
  readonly playback: Playback = new Playback(this);
  readonly placing: Placing = new Placing(this);
  /** In CSS pixels. */
  readonly size = signal<XY>([800, 600]);
  /** Whether a click may edit the map even before an audience. */
  readonly isEditingAllowed = signal(false);

  readonly #options: ViewerOptions;
  readonly #loading: Loading;
  readonly #hover = signal(NO_HOVER);
  readonly #tracked = signal(0);
  readonly #figureName = computed(() => this.view.position.figure);
  readonly #title = computed(() => this.view.title);
  readonly #note = computed(() => this.view.note);
  /** The name of a figure that could not be fetched. */
  readonly #missing = signal<string | null>(null);
  readonly #stops: (() => void)[];

  constructor(options: ViewerOptions) {
    this.#options = options;
    this.workers = options.workers;
    this.solving = new Solving(options.workers, options.isBackground ?? false, {
      onFailure: (error) => this.notify(refusalNotice(this, error)),
      onFault: (error) => this.report(error),
    });
    this.#loading = new Loading((error, solve) => {
      // A lost solve is made again, unless the user had stopped it.
      if (!solve.isLost || this.solving.phase === "stopped") this.report(error);
    });
    const needs = computed(() => this.#needs());
    const followed = computed(() => this.view.followed ?? 0);
    const pictured = this.#picturedView();
    this.#stops = [
      when(
        () => [this.subject, this.subject.id],
        () => this.#reset(),
      ),
      when(
        () => [this.figureName],
        ([name]) => this.#fetchFigure(name),
      ),
      when(
        () => [
          this.scene,
          followed.value,
          needs.value,
          this.subject.id,
          this.subject.isChanging,
          this.solving.phase,
          this.workers.losses.value,
        ],
        ([scene, followed, until, id, isChanging]) => this.solving.follow({ scene, followed, until }, id, isChanging),
      ),
      when(
        () => [this.solving.current, this.run, this.figure, pictured.value],
        ([solve, run, figure, view]) =>
          this.#loading.want(solve && run && figure ? { solve, run, figure, view } : null),
      ),
      effect(() => this.solving.closeAllBut([this.#loading.shown?.solve, this.#loading.solve])),
    ];
  }

  dispose(): void {
    for (const stop of this.#stops) stop();
    this.playback.pause();
    this.#loading.want(null);
    this.solving.dispose();
  }

  get subject(): Subject {
    return this.#options.subject();
  }

  get scene(): Scene {
    return this.subject.scene;
  }

  get view(): View {
    return this.subject.view;
  }

  get palette(): Palette {
    return this.#options.palette();
  }

  get hover(): Hover {
    return this.#hover.value;
  }

  get run(): Run | null {
    return this.solving.current?.run ?? null;
  }

  get figureName(): string {
    return this.#figureName.value;
  }

  /** The title and the note have signals of their own, so their components are not rendered at every frame. */
  get title(): string | null {
    return this.#title.value;
  }

  get note(): string | null {
    return this.#note.value;
  }

  /** Undefined while the figure's code is being fetched. */
  get figure(): Figure | undefined {
    return figureNamed(this.figureName);
  }

  /** What is on the canvas. For a moment this may still belong to the previous figure. */
  get onCanvas(): Shown | null {
    return this.#loading.shown;
  }

  get shown(): Shown | null {
    const { shown } = this.#loading;
    return shown?.figure === this.figure ? shown : null;
  }

  get ends(): Ends {
    const kind = kindOf(this.figureName);
    const all = FIGURES[kind];
    return (kind === "chapters" && this.#options.ends?.()) || wholeOf(item(all, 0), item(all, all.length - 1));
  }

  get range(): string[] {
    const all = FIGURES[kindOf(this.figureName)];
    const [first, last] = this.ends;
    return all.slice(all.indexOf(first.figure), all.indexOf(last.figure) + 1);
  }

  get hasAudience(): boolean {
    return this.#options.hasAudience?.() ?? false;
  }

  /** Whether clicks are kept from editing the map. */
  get isLocked(): boolean {
    return (this.hasAudience && !this.isEditingAllowed.value) || (this.figure?.isLocked ?? false);
  }

  get hasReducedMotion(): boolean {
    return this.#options.hasReducedMotion?.() ?? false;
  }

  get isLoading(): boolean {
    return this.#loading.solve !== undefined;
  }

  get hasFailed(): boolean {
    return this.solving.phase === "failed";
  }

  /** The status is "done" when the picture on screen is the final one for the current scene. */
  get status(): "solving" | "done" | "error" {
    if (this.#missing.value === this.figureName) return "error";
    const isSolved = ["done", "stopped", "failed"].includes(this.solving.phase);
    if (!isSolved || !this.figure || this.isLoading || this.#tracked.value > 0) return "solving";
    return this.hasFailed ? "error" : this.subject.isChanging ? "solving" : "done";
  }

  async settled(): Promise<void> {
    do await until(() => this.status !== "solving");
    while (this.status === "solving");
  }

  get caption(): Caption {
    const { onCanvas, figure } = this;
    const isComing = this.status === "solving";
    return onCanvas?.picture?.caption() ?? figure?.caption?.() ?? (isComing ? t.story.working() : t.story.notReached());
  }

  /** The view for a link, a slide or an export. It gives the step by number once the steps are final. */
  get sharedView(): View {
    const { run, scene, view } = this;
    const position = this.playback.restingPosition;
    const isFinal = run?.scene === scene && !run.draft;
    return { ...view, position: isFinal ? resolved(position, this.stepsOf(position.figure)) : position };
  }

  get surface(): Surface {
    const [width, height] = this.size.value;
    const least = Math.min(width, height);
    const weight = this.#options.isProjected?.() ? clamp(least / 480, 1, 1.8) : least < 420 ? 0.8 : 1;
    return { width, height, weight, palette: this.palette, inset: this.#options.inset?.() ?? 0 };
  }

  /** All that the canvas is drawn from, or null while there is nothing to draw. */
  get framing(): Framing | null {
    const { onCanvas: shown, view, scene, hover, surface } = this;
    if (!shown) return null;
    // If the user prefers reduced motion, every step is shown finished.
    const isTimed = isAtStep(shown, view.position) && !this.hasReducedMotion;
    return { shown, view, scene, hover, surface, time: isTimed ? resolved(view.position, shown.steps).time : 1 };
  }

  get camera(): Camera {
    const { framing, surface } = this;
    return framing
      ? cameraOf(framing)
      : cameraFor(this.#wholeBox(), surface.width, surface.height, surface.weight, surface.inset);
  }

  /** The picture as the view's link would show it: fully loaded, and with nothing highlighted by the pointer. */
  async still(): Promise<Framing | null> {
    this.pointAt(NO_HOVER);
    await until(() => !this.isLoading);
    return this.framing;
  }

  stepsOf(name: string): Step[] {
    const { run, onCanvas } = this;
    const figure = figureNamed(name);
    if (figure?.measure) return onCanvas?.figure === figure ? onCanvas.steps : [];
    return figure && run ? stepsOf(figure, run) : [];
  }

  look(change: Partial<View>): void {
    this.subject.look(change);
  }

  moveTo(position: Position): void {
    const { view, subject } = this;
    const isSameFigure = position.figure === view.position.figure;
    const steps = this.stepsOf(position.figure);
    const isSameStep = isSameFigure && resolved(position, steps).index === resolved(view.position, steps).index;
    batch(() => {
      subject.look({ ...(!isSameStep && leavingStep(view, position.figure)), position });
      if (isSameStep) return;
      subject.forgetAnnotations();
      this.#hover.value = NO_HOVER;
      this.placing.selected.value = null;
      const { tool } = this.placing;
      if (!isSameFigure && (tool.value === "draw" || tool.value === "inspect")) tool.value = null;
    });
  }

  pointAt(change: Partial<Hover>): void {
    const hover = { ...this.#hover.peek(), ...change };
    if (!isAlike(hover, this.#hover.peek())) this.#hover.value = hover;
  }

  preview(scene: Scene, view: Partial<View> = {}): void {
    batch(() => {
      if (this.playback.isPlaying) {
        // An edit stops playback. A change of the points skips to the routes, and any other change stays on this step.
        if (scene.problem.points === this.scene.problem.points) this.playback.seek(this.playback.restingPosition);
        else this.playback.skip(true);
      }
      this.#holdStill();
      this.subject.preview(scene, view);
    });
  }

  commit(): void {
    this.subject.commit();
  }

  edit(scene: Scene, view?: Partial<View>): void {
    batch(() => {
      this.preview(scene, view);
      this.commit();
    });
  }

  annotate(change: Partial<View>): void {
    batch(() => {
      this.subject.preview(null, change);
      this.commit();
    });
  }

  undo(): void {
    this.#travel(-1);
  }

  redo(): void {
    this.#travel(1);
  }

  get canKeepImproving(): boolean {
    const { run, scene } = this;
    const { polish, extraPolishes } = scene.parameters;
    const isImprovable =
      run?.scene === scene && !!run.solution && !run.solution.optimal && scene.parameters.gap === null;
    return this.solving.phase === "done" && isImprovable && polish && extraPolishes < limits.extraPolishes;
  }

  /** The extra polish is a parameter, so that a link gives the same routes. */
  keepImproving(): void {
    if (!this.canKeepImproving) return;
    batch(() => {
      this.edit(withSettings(this.scene, { extraPolishes: this.scene.parameters.extraPolishes + 1 }));
      this.solving.extendTo(this.scene, "polish");
    });
  }

  /** The gap is a parameter too. If there is an earlier proof, the solve starts afresh, as it would from a link. */
  prove(gap: number): void {
    const { run, scene, solving } = this;
    const canGoOn = solving.phase === "done" && run?.scene === scene && !run.solution?.proof;
    batch(() => {
      this.edit(withSettings(scene, { gap }));
      if (canGoOn) solving.extendTo(this.scene, "proof");
    });
  }

  track(work: Promise<unknown>): void {
    this.#tracked.value = this.#tracked.peek() + 1;
    work.catch((error) => this.report(error)).finally(() => this.#tracked.value--);
  }

  notify(notice: Notice): void {
    this.#options.notify(notice);
  }

  report(error: unknown): void {
    this.notify(failureNotice(error));
  }

  #travel(by: 1 | -1): void {
    this.placing.inOrder(() =>
      batch(() => {
        this.placing.selected.value = null;
        this.#nameStep();
        this.subject.travel(by);
      }),
    );
  }

  #wholeBox(): Box {
    return this.view.box ?? fittedBox(this.run ?? this.scene.problem);
  }

  /** An edit must move neither the camera nor the step. */
  #holdStill(): void {
    if (this.run || isPlanar(this.scene.problem.metric)) this.look({ box: this.#wholeBox() });
    this.#nameStep();
  }

  /** Records the step by its name, because the next scene may have more or fewer steps before it. */
  #nameStep(): void {
    const { position } = this.view;
    const steps = this.stepsOf(position.figure);
    const now = resolved(position, steps);
    const isNamed = position.step !== null && position.step !== TELLING;
    if (!isNamed && steps.length > 0)
      this.look({ position: { ...now, step: now.index > 0 ? item(steps, now.index).name : null } });
  }

  #needs(): Stage {
    const { figure, view } = this;
    const steps = this.stepsOf(this.figureName);
    const all = [this.#options.needs, figure?.needs, steps[resolved(view.position, steps).index]?.needs];
    return all.reduce((most: Stage, stage) => (stage && reaches(stage, most) ? stage : most), "hierarchy");
  }

  /** The parts of the view that a picture is loaded for. The object stays the same until one of them changes. */
  #picturedView(): ReadonlySignal<View> {
    let last: View | undefined;
    return computed(() => {
      const { view, hover } = this;
      const position = { ...view.position, time: 1 };
      const next = {
        ...view,
        position,
        row: hover.row ?? view.row,
        box: null,
        ownBox: null,
        marks: [],
        title: null,
        note: null,
      };
      if (!last || !isAlike(last, next)) last = next;
      return last;
    });
  }

  #fetchFigure(name: string): void {
    loadFigure(name).catch((error) => {
      this.#missing.value = name;
      this.report(error);
    });
  }

  /** Runs when the viewer gets another subject, or its subject gets another map. */
  #reset(): void {
    this.#hover.value = NO_HOVER;
    this.placing.selected.value = null;
    const { tool } = this.placing;
    // A presenter keeps the pen from slide to slide.
    if (tool.value !== "pen" && tool.value !== "pointer") tool.value = null;
  }
}
