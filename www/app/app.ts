// The page: the user's document, whatever is open on top of it, and the one viewer that shows the top one.

import type { Signal } from "@preact/signals";
import { batch, computed, signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import type { Arrival } from "../document/address.ts";
import { Address, readAddress } from "../document/address.ts";
import type { Deck, Slide } from "../document/deck.ts";
import { captionOn } from "../document/deck.ts";
import type { OwnDeck } from "../document/document.ts";
import { UserDocument } from "../document/document.ts";
import type { Embed } from "../document/link.ts";
import type { Opening, Snapshot } from "../document/snapshot.ts";
import { NO_OPENING, openingOfDeck, openingOfView } from "../document/snapshot.ts";
import { BadDeck, Elsewhere, Unreadable } from "../document/unreadable.ts";
import type { Caption } from "../figures/figure.ts";
import { kindOf } from "../figures/index.ts";
import { palettes } from "../render/palette.ts";
import { openingScene } from "../scene/drawings.ts";
import { isAlike } from "../scene/scene.ts";
import { meetingConditions } from "../scene/tables.ts";
import type { View } from "../scene/view.ts";
import { endOf, PLAIN_VIEW, RESULT, wholeOf } from "../scene/view.ts";
import type { Scene } from "../solver/run.ts";
import type { Workers } from "../solver/workers.ts";
import { t } from "../text/index.ts";
import type { Notice } from "../ui/notice.ts";
import { failureNotice } from "../ui/notice.ts";
import { when } from "../ui/signals.ts";
import { Offscreen } from "../viewer/offscreen.ts";
import { Subject } from "../viewer/subject.ts";
import { Tools } from "../viewer/tools.ts";
import { Viewer } from "../viewer/viewer.ts";
import type { Lecture } from "./deck/built-in.ts";
import { fetchLecture, Player } from "./deck/player.ts";
import { Notices } from "./notices.ts";
import { Preferences, restoreLanguage } from "./preferences.ts";

/** The height at the top of the canvas that the toolbar covers. On a phone it has a row of its own. */
const TOOLBAR_PIXELS = 40;
/** A projector washes pale colours out. */
const PROJECTED_TINT = 0.26;

export class App {
  readonly preferences = new Preferences();
  readonly document: UserDocument;
  readonly notices: Notices = new Notices(() => this.viewer.scene);
  readonly address = new Address(() => (this.isOpening.value || this.viewer.subject.isChanging ? null : this.snapshot));
  readonly player: Player;
  readonly viewer: Viewer;
  readonly tools: Tools;
  readonly offscreen: Offscreen;
  /** An experiment or a question, on its copy of the scene beneath. */
  readonly aside = signal<Subject | null>(null);
  readonly embed = signal<Embed | null>(null);
  readonly isPresenting = signal(false);
  /** True while another entry of the browser's history is being read. */
  readonly isOpening = signal(false);
  readonly dialog = signal<ComponentChildren>(null);

  /** The page's first map. Until the user edits it, replacing it loses no work. */
  readonly #example = openingScene();
  readonly #closing = new AbortController();
  #arrivals = 0;

  static async start(workers: Workers): Promise<App> {
    const lecture = signal<Lecture | null>(null);
    const [arrival, languageFailure] = await Promise.all([arrive(lecture), restoreLanguage().catch((error) => error)]);
    const app = new App(workers, arrival, lecture);
    if (languageFailure) app.viewer.report(languageFailure);
    return app;
  }

  private constructor(workers: Workers, arrival: Arrival, lecture: Signal<Lecture | null>) {
    const { opening } = arrival;
    const first = opening.map ?? opening.firstMap ?? { scene: this.#example, view: PLAIN_VIEW };
    this.document = new UserDocument(new Subject(first.scene, first.view, opening.map?.id), opening.deck);
    this.player = new Player(this, lecture);
    this.#showOver(opening);
    const subject = computed(() => this.aside.value ?? this.player.subject ?? this.document.map);
    const palette = computed(() => {
      const own = palettes[this.preferences.theme];
      return this.isPresenting.value ? { ...own, tint: PROJECTED_TINT } : own;
    });
    this.viewer = new Viewer({
      workers,
      // The foot of the panel always has the final cost.
      needs: "result",
      subject: () => subject.value,
      palette: () => palette.value,
      notify: (notice) => this.notices.post(notice),
      ends: () => this.embed.value && wholeOf(...this.embed.value),
      isProjected: () => this.isPresenting.value,
      hasAudience: () => this.hasAudience,
      hasReducedMotion: () => this.preferences.hasReducedMotion.value,
      inset: () => (this.hasAudience || this.preferences.isPhone.value ? 0 : TOOLBAR_PIXELS),
    });
    this.tools = new Tools(this.viewer);
    this.offscreen = new Offscreen(workers);
    this.#arrived(arrival);
    this.#follow(this.#closing.signal);
  }

  dispose(): void {
    this.#closing.abort();
    this.viewer.dispose();
  }

  get hasAudience(): boolean {
    return this.isPresenting.value || this.embed.value !== null || this.player.isPlaying;
  }

  /** What is shown beside the picture. A question always needs the panel, where it is answered. */
  get layout(): Slide["layout"] {
    if (kindOf(this.viewer.figureName) === "questions") return "panel";
    return this.player.playingSlide?.layout ?? (this.embed.value ? "caption" : "panel");
  }

  get status(): Viewer["status"] {
    return this.isOpening.value ? "solving" : this.viewer.status;
  }

  /** A slide's words, or else those of what is on view. */
  get caption(): Caption {
    return captionOn(this.player.playingSlide, this.viewer.caption);
  }

  get snapshot(): Snapshot {
    const { viewer, document } = this;
    const read = (subject: Subject) => ({
      scene: subject.scene,
      view: subject === viewer.subject ? viewer.sharedView : subject.view,
    });
    const aside = this.aside.value;
    return {
      map: { id: document.map.id, ...read(document.map) },
      deck: document.ownDeck,
      slide: this.player.snapshot(read),
      aside: aside && read(aside),
      embed: this.embed.value,
    };
  }

  /** Makes a change that is one step of the browser's Back. */
  visit(change: () => void): void {
    this.address.nextEntry();
    batch(() => {
      this.viewer.playback.pause();
      this.viewer.commit();
      change();
    });
  }

  /** Opens an example or a file. An open experiment, question or lecture continues on the new map. */
  openMap(scene: Scene, view = PLAIN_VIEW, report?: Notice): void {
    const { map, firstMap, aside } = openingOfView(scene, view);
    this.visit(() => {
      this.notices.clear(() => true);
      const isReplacement = this.#replaceMap(scene, (map ?? firstMap)?.view);
      this.#followMap(view === PLAIN_VIEW);
      if (aside) this.aside.value = new Subject(aside.scene, aside.view);
      if (report) this.notices.post(report);
      if (isReplacement) this.#sayMapReplaced();
    });
  }

  openDeck(deck: Deck, index = 0): void {
    this.visit(() => this.#open(openingOfDeck(deck, index)));
  }

  /** Replaces or closes the user's deck, and offers to undo that. */
  replaceDeck(own: OwnDeck | null): void {
    const { ownDeck: before, selectedSlide } = this.document;
    this.document.replaceDeck(own);
    if (selectedSlide) this.#sayDeckReplaced(before);
  }

  /** Opens an experiment or a question on a copy of the scene on view. */
  openAside(figure: string): void {
    this.visit(() => {
      if (this.player.isPlaying) this.player.stop();
      this.aside.value = null;
      this.#startAside(figure);
    });
  }

  /** Closes the experiment or the question, and returns to the chapters. */
  closeAside(): void {
    const aside = this.aside.value;
    this.visit(() => {
      this.aside.value = null;
      // A slide in the editor may itself be an experiment or a question.
      if (kindOf(this.viewer.figureName) !== "chapters") this.viewer.playback.seek(RESULT);
      this.notices.clear(({ kind }) => kind === "note");
      if (aside) this.offerCopy(aside.scene, [this.viewer.scene]);
    });
  }

  /** Offers to keep a scene that is leaving the screen, unless its problem is the user's or one of `known`. */
  offerCopy(copy: Scene, known: Scene[]): void {
    if ([this.document.map.scene, ...known].some(({ problem }) => isAlike(problem, copy.problem))) return;
    this.notices.append(
      () => [t.notices.copyDropped],
      [{ label: () => t.notices.keepCopy, act: () => this.openMap(copy) }],
    );
  }

  closeDialog(): void {
    this.dialog.value = null;
  }

  /** Where full screen is refused, the large type and thick lines still apply. */
  togglePresenting(): void {
    this.isPresenting.value = !this.isPresenting.value;
    if (this.isPresenting.value) {
      this.clearForAudience();
      document.documentElement.requestFullscreen?.().catch(() => {});
    } else if (document.fullscreenElement) document.exitFullscreen();
  }

  /** Takes away every notice but the reason why the scene on view has no routes. */
  clearForAudience(): void {
    this.notices.clear(({ kind, scene }) => kind === "note" || !this.viewer.hasFailed || scene !== this.viewer.scene);
  }

  #startAside(figure: string): void {
    const { scene, view } = this.viewer.subject;
    const own = kindOf(figure) === "experiments" ? meetingConditions(scene) : scene;
    const { box, followed } = view;
    this.aside.value = new Subject(own, {
      ...PLAIN_VIEW,
      position: endOf(figure),
      box,
      followed: own === scene ? followed : null,
    });
    const { epsilon, scale } = own.parameters;
    if (own !== scene)
      this.notices.post({ kind: "note", lines: () => [t.page.adapted(epsilon, scale)], aboutScene: true });
  }

  /** Returns whether the replaced map held any of the user's work. */
  #replaceMap(scene: Scene, view: View | undefined, id?: string): boolean {
    const { map } = this.document;
    const isWork = !isAlike(map.scene, this.#example) && !isAlike(map.scene, scene);
    map.replace(scene, view, id);
    return isWork;
  }

  #sayMapReplaced(): void {
    const act = () =>
      this.visit(() => {
        this.document.map.travel(-1);
        this.#followMap(true);
      });
    this.notices.append(() => [t.notices.mapReplaced], [{ label: () => t.notices.undoMap, act }]);
  }

  #sayDeckReplaced(before: OwnDeck | null): void {
    const act = () =>
      this.visit(() => {
        if (!this.player.builtIn) this.player.show(null);
        this.document.replaceDeck(before);
      });
    const isClosed = this.document.ownDeck === null;
    this.notices.append(
      () => [isClosed ? t.notices.deckClosed : t.notices.deckReplaced],
      [{ label: () => t.notices.undoDeck, act }],
    );
  }

  /** After the map is replaced, `goesOn` lets an open lecture, experiment or question continue on the new one. */
  #followMap(goesOn: boolean): void {
    const figure = this.aside.value?.view.position.figure;
    this.aside.value = null;
    if (goesOn && this.player.builtIn === "lecture") this.player.useMap(this.document.map.scene);
    else this.player.show(null);
    if (goesOn && figure) this.#startAside(figure);
  }

  #showOver({ slide, aside, embed }: Opening): void {
    this.embed.value = embed;
    this.player.show(slide);
    this.aside.value = aside && new Subject(aside.scene, aside.view);
  }

  /** If the user already has the map or the deck, it is kept, and only its view or its selected slide changes. */
  #open(opening: Opening, isOwn = { map: false, deck: false }): void {
    const { map, deck } = opening;
    const own = this.document;
    const keepsMap = !map || isOwn.map || isAlike(map.scene, own.map.scene);
    const isReplacement = !keepsMap && this.#replaceMap(map.scene, map.view, map.id);
    if (map && keepsMap) own.map.look(map.view);
    const keepsDeck = !deck || isOwn.deck || isAlike(deck.deck, own.ownDeck?.deck);
    const replacedDeck = !keepsDeck && own.selectedSlide ? own.ownDeck : null;
    if (!keepsDeck) own.replaceDeck(deck);
    if (deck) own.selectSlide(deck.index);
    this.#showOver(opening);
    this.clearForAudience();
    if (isReplacement) this.#sayMapReplaced();
    if (replacedDeck) this.#sayDeckReplaced(replacedDeck);
  }

  #arrived(arrival: Arrival): void {
    const { failure } = arrival;
    if (!this.viewer.range.includes(this.viewer.figureName)) this.viewer.playback.skip(true);
    if (failure !== undefined) this.notices.post(linkNotice(failure));
    this.address.arrived(arrival);
  }

  async #openAddress(): Promise<void> {
    const turn = ++this.#arrivals;
    this.isOpening.value = true;
    const arrival = await arrive(this.player.lecture);
    if (turn !== this.#arrivals || this.#closing.signal.aborted) return;
    batch(() => {
      this.viewer.playback.pause();
      this.viewer.commit();
      this.closeDialog();
      // A link that cannot be opened leaves the page as it is.
      if (arrival.opening !== NO_OPENING || arrival.failure === undefined)
        this.#open(arrival.opening, this.address.outdated(arrival, this.snapshot));
      this.#arrived(arrival);
      this.isOpening.value = false;
    });
  }

  #follow(signal: AbortSignal): void {
    const { notices, address } = this;
    const stops = [
      when(
        () => [this.viewer.scene],
        ([onView]) => notices.clear(({ aboutScene, scene }) => !!aboutScene && scene !== onView),
      ),
      when(
        () => [address.isRefused.value],
        ([isRefused]) => isRefused && notices.post({ kind: "error", lines: () => [t.notices.notStored] }),
      ),
      this.player.follow(),
    ];
    signal.addEventListener("abort", () => {
      for (const stop of stops) stop();
    });
    address.follow(signal);
    addEventListener("popstate", () => this.#openAddress(), { signal });
    const leaveFullScreen = (): void => {
      if (!document.fullscreenElement) this.isPresenting.value = false;
    };
    document.addEventListener("fullscreenchange", leaveFullScreen, { signal });
  }
}

/** Reads the address, and fetches the lecture if the address names it. */
async function arrive(lecture: Signal<Lecture | null>): Promise<Arrival> {
  const arrival = await readAddress();
  try {
    if (arrival.opening.slide?.builtIn === "lecture") lecture.value = await fetchLecture();
    return arrival;
  } catch (failure) {
    return { ...arrival, opening: { ...arrival.opening, slide: null, aside: null }, failure };
  }
}

function linkNotice(failure: unknown): Notice {
  if (failure instanceof BadDeck) return { kind: "error", lines: () => [t.notices.badDeck(failure)] };
  if (failure instanceof Unreadable) return { kind: "error", lines: () => [t.notices.link[failure.reason]] };
  return failure instanceof Elsewhere
    ? { kind: "error", lines: () => [t.notices.link.elsewhere] }
    : failureNotice(failure);
}
