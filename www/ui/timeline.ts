import type { ChapterId } from "../draw/timeline.ts";
import { currentMoment } from "../state/picture.ts";
import {
  chapterRange,
  openChapter,
  scrub,
  scrubPlace,
  skipToEnd,
  step,
  stepCount,
  togglePlay,
} from "../state/playback.ts";
import { set, state } from "../state/store.ts";
import { t } from "../text/index.ts";
import { bound, h, live, region } from "./dom.ts";
import { choice, iconButton } from "./widgets.ts";

const SPEEDS = [0.25, 0.5, 1, 2, 4];

const owner = () => (state.deck?.isPlaying && state.player) || state.takeover;

export function timeline(): HTMLElement {
  return region(
    h("footer"),
    () => [state.embed, owner()],
    () => owner()?.bar() ?? h("div", { class: "timeline" }, transport(), track(), speed()),
  );
}

function transport(): HTMLElement {
  const play = region(
    h("span"),
    () => [state.playing],
    () =>
      iconButton(state.playing ? "pause" : "play", state.playing ? t.page.pause : t.page.play, togglePlay, {
        class: "icon-button play",
        "data-key": "play",
      }),
  );
  return h(
    "div",
    { class: "transport" },
    iconButton("back", t.page.back, () => step(-1)),
    play,
    iconButton("forward", t.page.forward, () => step(1)),
    iconButton("end", t.page.skip, skipToEnd),
  );
}

function speed(): HTMLElement {
  const options = SPEEDS.map((each): [string, string] => [String(each), `${t.number(each)}×`]);
  return choice(
    options,
    () => String(state.speed),
    (value) => set({ speed: Number(value) }),
    { class: "speed", "aria-label": t.page.speed },
  );
}

function track(): HTMLElement {
  const chapters = chapterRange();
  const scrubber = h("input", {
    type: "range",
    class: "scrubber",
    min: 0,
    max: chapters.length,
    step: "any",
    "aria-label": t.page.timeline,
    oninput: () => scrub(scrubber.valueAsNumber),
  });
  bound(scrubber, () => {
    const moment = currentMoment();
    const chapter = t.chapters[state.position.chapter];
    return { "aria-valuetext": moment ? t.page.place(chapter, moment.index + 1, moment.count) : chapter };
  });
  const rail = h(
    "div",
    { class: "rail" },
    chapters.map((chapter, index) =>
      bound(h("i"), () => ({ style: `--index:${index};--steps:${Math.min(12, stepCount(chapter)) || 1}` })),
    ),
    h("b"),
    scrubber,
  );
  live(
    rail,
    () => [scrubPlace()],
    () => {
      scrubber.valueAsNumber = scrubPlace();
      rail.style.setProperty("--place", String(scrubPlace()));
    },
  );
  const names = nameStrip(t.page.chapters, chapters.map(chapterButton), () => state.position.chapter);
  return h("div", { class: "track", style: `--chapters:${chapters.length}` }, rail, names);
}

/** On a phone the names scroll, and follow the current one. scrollIntoView would move an embedding page too. */
export function nameStrip(label: string, buttons: HTMLElement[], chosen: () => string): HTMLElement {
  return live(
    h("nav", { "aria-label": label }, buttons),
    () => [chosen()],
    (names) =>
      requestAnimationFrame(() => {
        const current = names.querySelector<HTMLElement>("[aria-current]");
        if (current) names.scrollLeft = current.offsetLeft + (current.offsetWidth - names.clientWidth) / 2;
      }),
  );
}

/** Back and on, for a bar that takes the timeline's place. */
export function arrows(go: (by: 1 | -1) => void, canGo: (by: 1 | -1) => boolean): HTMLElement {
  const arrow = (by: 1 | -1) => {
    const own =
      by > 0
        ? iconButton("forward", t.page.goOn, () => go(1), { class: "icon-button next" })
        : iconButton("back", t.page.goBack, () => go(-1));
    // A button that is truly disabled would drop the focus.
    return bound(own, () => ({ "aria-disabled": !canGo(by) }));
  };
  return h("div", { class: "transport" }, arrow(-1), arrow(1));
}

function chapterButton(chapter: ChapterId): HTMLElement {
  const name = h(
    "button",
    { type: "button", "data-chapter": chapter, onclick: () => openChapter(chapter) },
    t.chapters[chapter],
  );
  return bound(name, () => ({ "aria-current": state.position.chapter === chapter ? "step" : null }));
}
