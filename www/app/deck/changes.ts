// Changing the user's own deck.

import { batch } from "@preact/signals";
import type { Slide } from "../../document/deck.ts";
import { PLAIN_SLIDE } from "../../document/deck.ts";
import { MOST_SLIDES } from "../../document/deck-format.ts";
import type { SceneAndView } from "../../document/snapshot.ts";
import { withoutAnswer } from "../../document/view-format.ts";
import { kindOf } from "../../figures/index.ts";
import { item } from "../../solver/run.ts";
import type { Viewer } from "../../viewer/viewer.ts";
import type { App } from "../app.ts";
import { words } from "./words.ts";

function setSlides(app: App, slides: Slide[], index?: number, typing?: string): void {
  if (slides.length > MOST_SLIDES) app.notices.post({ kind: "error", lines: () => [words.full(MOST_SLIDES)] });
  else app.document.changeDeck({ slides }, index, typing);
}

const ownSlides = ({ document }: App) => ({
  slides: document.ownDeck?.deck.slides ?? [],
  index: document.ownDeck?.index ?? 0,
});

/** A question is saved without its answer. */
const onView = ({ scene, sharedView }: Viewer): SceneAndView => ({
  scene,
  view: { ...withoutAnswer(sharedView), title: null, note: null },
});

export function addView(app: App): void {
  const { viewer, player } = app;
  const hasPanel =
    kindOf(viewer.figureName) !== "chapters" || (viewer.view.cluster !== null && viewer.shown?.picture?.exhibit);
  const plain = { ...PLAIN_SLIDE, layout: hasPanel ? "panel" : "caption" } as const;
  const { title, caption, notes, layout, control } = player.playingSlide ?? plain;
  const slide = { title, caption, notes, layout, control, ...onView(viewer) };
  if (viewer.playback.isPlaying) viewer.playback.seek(slide.view.position);
  const { slides, index } = ownSlides(app);
  const place = Math.min(index + 1, slides.length);
  batch(() => {
    setSlides(app, slides.toSpliced(place, 0, slide), place);
    // The editor opens, on the new slide.
    if (player.isPlaying)
      player.show({ builtIn: null, name: "", isPlaying: false, saved: null, scene: slide.scene, view: slide.view });
  });
}

/** The keystrokes in one field are undone together. */
export function changeSlide(app: App, change: Partial<Slide>, isTyping = false): void {
  const { slides, index } = ownSlides(app);
  const slide = slides[index];
  if (slide)
    setSlides(
      app,
      slides.with(index, { ...slide, ...change }),
      index,
      isTyping ? `${index} ${Object.keys(change)}` : undefined,
    );
}

export const updateSlide = (app: App): void => changeSlide(app, onView(app.viewer));

export function moveSlide(app: App, from: number, to: number): void {
  const { slides, index } = ownSlides(app);
  const slide = slides[from];
  if (!slide || !slides[to] || from === to) return;
  batch(() => {
    setSlides(app, slides.toSpliced(from, 1).toSpliced(to, 0, slide), to);
    if (from !== index) app.player.showSelected();
  });
}

export function duplicateSlide(app: App): void {
  const { slides, index } = ownSlides(app);
  if (slides[index]) setSlides(app, slides.toSpliced(index, 0, item(slides, index)), index + 1);
}

export function removeSlide(app: App): void {
  const { slides, index } = ownSlides(app);
  batch(() => {
    setSlides(app, slides.toSpliced(index, 1));
    app.player.showSelected();
  });
}

/** Undo or redo. A slide that is on view follows, unless only its words have changed. */
export function travelInDeck({ document, player }: App, by: 1 | -1): void {
  const before = document.selectedSlide;
  batch(() => {
    document.travelInDeck(by);
    if (document.selectedSlide?.view !== before?.view) player.showSelected();
  });
}

export function closeDeck(app: App): void {
  app.visit(() => {
    app.notices.clear(({ kind }) => kind === "note");
    if (app.player.subject && !app.player.builtIn) app.player.stop();
    app.replaceDeck(null);
  });
}
