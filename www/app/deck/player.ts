// Plays the lecture and the user's own decks. Each slide gets a subject of its own, so editing what it shows never
// changes the document.

import type { Signal } from "@preact/signals";
import { batch, computed, signal } from "@preact/signals";
import type { BuiltIn, Deck, Slide } from "../../document/deck.ts";
import type { OwnDeck, UserDocument } from "../../document/document.ts";
import { writeFragment } from "../../document/link.ts";
import type { SceneAndView, SlideOnView } from "../../document/snapshot.ts";
import { LECTURE_MAP } from "../../scene/lecture-map.ts";
import { isAlike } from "../../scene/scene.ts";
import type { View } from "../../scene/view.ts";
import { endOf, PLAIN_VIEW } from "../../scene/view.ts";
import type { Scene } from "../../solver/run.ts";
import { item } from "../../solver/run.ts";
import { fetched } from "../../text/failure.ts";
import { when } from "../../ui/signals.ts";
import { newId, Subject } from "../../viewer/subject.ts";
import type { Viewer } from "../../viewer/viewer.ts";
import type { Lecture } from "./built-in.ts";
import { indexOfSlide } from "./built-in.ts";
import { words } from "./words.ts";

export const fetchLecture = async (): Promise<Lecture> => (await fetched(import("./lecture/slides.ts"))).lectureSlides;

/** What the player needs of the page. */
interface Page {
  readonly document: UserDocument;
  readonly viewer: Viewer;
  readonly aside: Signal<Subject | null>;
  visit(change: () => void): void;
  replaceDeck(own: OwnDeck | null): void;
  offerCopy(copy: Scene, known: Scene[]): void;
  clearForAudience(): void;
}

interface Open extends Pick<SlideOnView, "builtIn" | "name" | "isPlaying"> {
  subject: Subject;
  /** The scene as it was when a built-in slide was entered. Edits to it carry over to the next slide. */
  saved: Scene;
}

export class Player {
  readonly #open = signal<Open | null>(null);
  readonly #builtInSlides = computed(() => (this.builtIn && this.lecture.value?.(this.page.viewer.run)) || []);
  /** The last scene that was edited on one of the user's slides during a talk. The user may keep it afterwards. */
  #edited: Scene | null = null;

  constructor(
    private readonly page: Page,
    readonly lecture: Signal<Lecture | null>,
  ) {}

  /** Undefined if no slide is on view. */
  get subject(): Subject | undefined {
    return this.#open.value?.subject;
  }

  get builtIn(): BuiltIn | null {
    return this.#open.value?.builtIn ?? null;
  }

  /** False while a slide is open in the editor, or while the lecture is paused. The whole page is then shown. */
  get isPlaying(): boolean {
    return this.#open.value?.isPlaying ?? false;
  }

  get title(): string {
    return this.builtIn ? words.lecture : (this.page.document.ownDeck?.deck.title ?? "");
  }

  get slides(): Omit<Slide, "scene">[] {
    return this.builtIn ? this.#builtInSlides.value : (this.page.document.ownDeck?.deck.slides ?? []);
  }

  get index(): number {
    const open = this.#open.value;
    return open?.builtIn
      ? indexOfSlide(this.#builtInSlides.value, open.name)
      : (this.page.document.ownDeck?.index ?? 0);
  }

  get playingSlide(): Omit<Slide, "scene"> | undefined {
    return this.isPlaying ? this.slides[this.index] : undefined;
  }

  /** Whether the user has changed the slide that is playing, other than by the pen. */
  get isChanged(): boolean {
    const { subject, playingSlide: slide } = this;
    const written = (view: View) => writeFragment({ ...view, position: endOf(view.position.figure), marks: [] }, {});
    return (
      !!subject &&
      !!slide &&
      (!isAlike(subject.scene, this.#savedScene()) || written(subject.view) !== written(slide.view))
    );
  }

  get hasNewMarks(): boolean {
    return !isAlike(this.subject?.view.marks, this.playingSlide?.view.marks);
  }

  /** The other map that the lecture could be given on. */
  get otherMap(): Scene | null {
    if (!this.builtIn) return null;
    const own = this.page.document.map.scene;
    if (!isAlike(this.subject?.scene, LECTURE_MAP)) return LECTURE_MAP;
    return isAlike(own, LECTURE_MAP) ? null : own;
  }

  /** The deck that is open. Each slide of a built-in deck gets the map on screen as its scene. */
  get fixedDeck(): Deck {
    const open = this.#open.value;
    if (!open?.builtIn) return this.page.document.ownDeck?.deck ?? { title: "", slides: [] };
    const { scene } = open.subject;
    return { title: this.title, slides: this.#builtInSlides.value.map(({ name, ...slide }) => ({ ...slide, scene })) };
  }

  snapshot(read: (subject: Subject) => SceneAndView): SlideOnView | null {
    const open = this.#open.value;
    if (!open) return null;
    const { builtIn, name, isPlaying, saved } = open;
    const { scene, view } = read(open.subject);
    const isAsSaved = !builtIn && scene === this.#savedScene();
    return {
      builtIn,
      name,
      isPlaying,
      view,
      scene: isAsSaved ? null : scene,
      saved: builtIn && saved !== scene ? saved : null,
    };
  }

  /** Picks the cluster for the lecture's slide about a table, once the run has chosen it. Returns a stop function. */
  follow(): () => void {
    return when(
      () => [this.subject, this.builtIn && this.playingSlide?.view.cluster, this.page.viewer.run?.completed],
      ([subject, cluster]) =>
        typeof cluster === "number" && subject?.view.cluster === null && subject.look({ cluster }),
    );
  }

  /** Shows a slide as a link or an entry has it, or none. */
  show(slide: SlideOnView | null): void {
    const { selectedSlide } = this.page.document;
    const slides = (slide?.builtIn && this.lecture.value?.(null)) || [];
    const builtIn = slide && slides[indexOfSlide(slides, slide.name)];
    const saved = builtIn ? { scene: LECTURE_MAP, ...builtIn } : selectedSlide;
    if (!slide || !saved) {
      this.#open.value = null;
      return;
    }
    const scene = slide.scene ?? saved.scene;
    const subject = new Subject(scene, slide.view ?? saved.view);
    this.#open.value = {
      builtIn: slide.builtIn,
      name: builtIn?.name ?? "",
      isPlaying: slide.isPlaying,
      subject,
      saved: slide.saved ?? scene,
    };
  }

  /** Starts the lecture from its first slide, on the lecture's own map. */
  async startLecture(): Promise<void> {
    this.lecture.value ??= await fetchLecture();
    this.page.visit(() => {
      this.show({ builtIn: "lecture", name: "", isPlaying: true, scene: LECTURE_MAP, view: null, saved: null });
      this.goTo(0, true);
    });
  }

  goTo(index: number, isAnimated = false): void {
    this.#enter(index, { isAnimated });
  }

  /** Undoes whatever was done to the slide. */
  restore(): void {
    this.#enter(this.index, { scene: this.#savedScene() });
  }

  /** Moves the lecture to another map. Undo brings back the previous map. */
  useMap(scene: Scene): void {
    const open = this.#open.value;
    if (!open) return;
    batch(() => {
      open.subject.replace(
        scene,
        open.isPlaying ? { ...(this.playingSlide?.view ?? PLAIN_VIEW), cluster: null } : PLAIN_VIEW,
      );
      this.#open.value = { ...open, saved: scene };
    });
  }

  canStep(by: 1 | -1): boolean {
    return this.slides[this.index + by] !== undefined;
  }

  step(by: 1 | -1): void {
    this.goTo(this.index + by, by > 0);
  }

  skip(toEnd: boolean): void {
    this.goTo(toEnd ? this.slides.length - 1 : 0);
  }

  /** Resumes the lecture. */
  play(): void {
    this.page.viewer.isEditingAllowed.value = false;
    this.#enter(this.index, { isPlaying: true });
  }

  /** Shows a slide of the user's deck, either playing or in the editor. This ends a paused lecture. */
  showOwn(index: number, isPlaying: boolean): void {
    const show = (): void => {
      if (this.builtIn) this.stop();
      if (isPlaying) this.page.viewer.isEditingAllowed.value = false;
      this.#enter(index, { isPlaying });
    };
    if (isPlaying) this.page.visit(show);
    else batch(show);
  }

  close(): void {
    this.page.visit(() => this.stop());
  }

  /** Pauses the lecture, and shows the whole page with the lecture's map. */
  pauseLecture(): void {
    const open = this.#open.value;
    if (open) this.#open.value = { ...open, isPlaying: false, subject: new Subject(open.subject.scene) };
  }

  /** Returns to the user's own map. */
  stop(): void {
    const open = this.#open.value;
    const known = [this.#savedScene(), LECTURE_MAP].slice(open?.builtIn ? 1 : 0);
    batch(() => {
      this.page.viewer.playback.pause();
      this.page.aside.value = null;
      this.#open.value = null;
      const isEdited = open && !known.some(({ problem }) => isAlike(problem, open.subject.scene.problem));
      const copy = isEdited ? open.subject.scene : this.#edited;
      this.#edited = null;
      if (copy) this.page.offerCopy(copy, []);
    });
  }

  /** Opens the editor on this slide. */
  edit(): void {
    this.#makeOwn(this.fixedDeck, false);
  }

  keepMarks(): void {
    const { fixedDeck: deck, index } = this;
    const slide = item(deck.slides, index);
    const view = { ...slide.view, marks: this.subject?.view.marks ?? [] };
    const slides = deck.slides.with(index, { ...slide, view });
    if (this.builtIn) this.#makeOwn({ ...deck, slides }, true);
    else this.page.document.changeDeck({ slides });
  }

  /** Shows the selected slide after the user's deck has changed. Does nothing unless one of its slides is open. */
  showSelected(): void {
    const open = this.#open.value;
    if (!open || open.builtIn) return;
    this.page.aside.value = null;
    this.show({ builtIn: null, name: "", isPlaying: open.isPlaying, scene: null, view: null, saved: null });
  }

  /** Switches to the user's own deck. If a built-in deck is open, `copy` first replaces the user's deck. */
  #makeOwn(copy: Deck, isPlaying: boolean): void {
    const open = this.#open.value;
    if (!open) return;
    this.page.visit(() => {
      if (open.builtIn) this.page.replaceDeck({ id: newId(), deck: copy, index: this.index });
      this.#open.value = { ...open, builtIn: null, name: "", isPlaying };
    });
  }

  #savedScene(): Scene {
    const { document } = this.page;
    const open = this.#open.value;
    return (open?.builtIn ? open.saved : document.selectedSlide?.scene) ?? document.map.scene;
  }

  #enter(index: number, how: { scene?: Scene; isPlaying?: boolean; isAnimated?: boolean }): void {
    const { document, viewer, aside } = this.page;
    const before = this.#open.value;
    const slide = this.slides[index];
    if (!slide) return;
    const { isPlaying = this.isPlaying, isAnimated } = how;
    const left = { scene: viewer.scene, saved: this.#savedScene() };
    const leavesOwnSlide = isPlaying && before?.builtIn === null && !how.scene;
    const dropsEdit = leavesOwnSlide && !isAlike(left.scene.problem, left.saved.problem);
    const name = before?.builtIn ? item(this.#builtInSlides.value, index).name : "";
    batch(() => {
      viewer.playback.pause();
      viewer.commit();
      if (!before?.builtIn) document.selectSlide(index);
      const scene = how.scene ?? (before?.builtIn ? before.subject.scene : this.#savedScene());
      // On another scene the step would play before its picture is there.
      const plays = isAnimated && scene === left.scene;
      aside.value = null;
      this.#open.value = {
        builtIn: before?.builtIn ?? null,
        name,
        isPlaying,
        subject: new Subject(scene, slide.view),
        saved: scene,
      };
      if (dropsEdit) this.#edited = left.scene;
      if (isPlaying) this.page.clearForAudience();
      else this.page.offerCopy(left.scene, [left.saved, scene]);
      if (plays) viewer.playback.playStep(slide.view.position);
    });
  }
}
