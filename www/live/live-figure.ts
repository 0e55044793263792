// A live figure once its link is open: one viewer, which follows its shared map and works only while it is in view.

import type { ReadonlySignal } from "@preact/signals";
import { batch, effect, signal } from "@preact/signals";
import type { SceneAndView } from "../document/snapshot.ts";
import type { Theme } from "../render/palette.ts";
import { ON_WHITE, palettes } from "../render/palette.ts";
import { isAlike, withProblem, withSeed } from "../scene/scene.ts";
import { TELLING, wholeOf } from "../scene/view.ts";
import type { Workers } from "../solver/workers.ts";
import type { Notice } from "../ui/notice.ts";
import { when } from "../ui/signals.ts";
import { Subject } from "../viewer/subject.ts";
import { Tools } from "../viewer/tools.ts";
import { Viewer } from "../viewer/viewer.ts";
import type { AttributeChoices } from "./attributes.ts";
import type { SharedMap } from "./shared-map.ts";
import { words } from "./words.ts";

export interface Surroundings {
  workers: Workers;
  isInView: ReadonlySignal<boolean>;
  prefersDark: ReadonlySignal<boolean>;
  hasReducedMotion: ReadonlySignal<boolean>;
}

export class LiveFigure {
  readonly viewer: Viewer;
  readonly tools: Tools;
  readonly #notice = signal<Notice | null>(null);
  readonly #stops: (() => void)[];
  #seedShift = 0;
  #resets: number;

  constructor(
    private readonly start: SceneAndView,
    readonly choices: AttributeChoices,
    readonly map: SharedMap,
    private readonly around: Surroundings,
  ) {
    const subject = new Subject(start.scene, start.view);
    const { figure } = start.view.position;
    const ends = choices.play === "chapter" ? wholeOf(figure, figure) : (choices.play ?? null);
    this.#resets = map.resets.peek();
    this.viewer = new Viewer({
      workers: around.workers,
      subject: () => subject,
      palette: () => (this.theme === "dark" ? palettes.dark : ON_WHITE),
      notify: (notice) => {
        if (notice.kind === "error") this.#notice.value = notice;
      },
      ends: () => ends,
      hasAudience: () => true,
      hasReducedMotion: () => around.hasReducedMotion.value,
    });
    this.tools = new Tools(this.viewer);
    const { playback, solving } = this.viewer;
    this.#stops = [
      when(
        () => [around.isInView.value, map.edit.value, map.seedShift.value, map.resets.value],
        ([isInView]) => isInView && batch(() => this.#followMap()),
      ),
      when(
        () => [subject.scene, subject.isChanging],
        () => this.#tellMap(),
      ),
      when(
        () => [around.isInView.value, solving.phase],
        ([isInView, phase]) => {
          if (isInView) return phase === "stopped" && solving.solveAgain();
          playback.pause();
          return solving.stop();
        },
      ),
      effect(() => void (playback.isInRange || playback.skip(true))),
    ];
  }

  dispose(): void {
    for (const stop of this.#stops) stop();
    this.viewer.dispose();
  }

  get theme(): Theme {
    const { theme = "light" } = this.choices;
    return theme !== "auto" ? theme : this.around.prefersDark.value ? "dark" : "light";
  }

  /** Whether a reader has changed the figure from how its author set it up. */
  get isChanged(): boolean {
    const { scene, view } = this.viewer;
    const isMoved = view.ownBox !== null && !isAlike(view.box, this.start.view.box);
    return isMoved || view.cluster !== this.start.view.cluster || !isAlike(scene, this.start.scene);
  }

  /** Why the picture is not the one that the author asked for. A substitute is never shown without an explanation. */
  get errors(): string[] {
    return this.#notice.value?.lines() ?? this.#missing();
  }

  #missing(): string[] {
    const { shown, status } = this.viewer;
    if (!shown || status !== "done" || this.isChanged) return [];
    const { at, play, cluster } = this.choices;
    const { steps, run } = shown;
    const names = steps.map(({ name }) => name);
    const asked = [at, ...(Array.isArray(play) ? play : [])].filter((each) => each?.figure === this.viewer.figureName);
    const wrong = asked.find((each) => each?.step && each.step !== TELLING && !names.includes(each.step));
    if (wrong) return [words.noStep(`${wrong.figure}:${wrong.step}`, names.join(", "))];
    const clusters = run.hierarchy?.clusters.length;
    return cluster !== undefined && clusters && cluster >= clusters ? [words.noCluster(cluster, clusters - 1)] : [];
  }

  #followMap(): void {
    const { viewer, map, start } = this;
    if (this.#resets !== map.resets.value) {
      this.#resets = map.resets.value;
      this.#seedShift = 0;
      viewer.playback.pause();
      viewer.subject.replace(start.scene, start.view, viewer.subject.id);
    }
    if (this.#seedShift !== map.seedShift.value) {
      this.#seedShift = map.seedShift.value;
      viewer.edit(withSeed(viewer.scene, (start.scene.parameters.seed + this.#seedShift) % 2 ** 32));
    }
    const edit = map.edit.value;
    if (!edit || edit.by === this) return;
    if (!isAlike(edit.problem, viewer.scene.problem)) viewer.preview(withProblem(viewer.scene, edit.problem));
    if (!edit.isChanging) viewer.commit();
  }

  #tellMap(): void {
    const { scene, isChanging } = this.viewer.subject;
    const edit = this.map.edit.value;
    this.#notice.value = null;
    const isNews = edit?.by === this || !isAlike(scene.problem, edit?.problem ?? this.start.scene.problem);
    if (isNews && this.around.isInView.value) this.map.edit.value = { problem: scene.problem, isChanging, by: this };
  }
}
