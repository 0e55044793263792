// The strip of slides in the editor. A click shows a slide, and a drag moves it.

import { paint } from "../draw/canvas.ts";
import type { Still } from "../draw/figure.ts";
import { palettes } from "../draw/palette.ts";
import type { Slide } from "../links/deck.ts";
import { state } from "../state/store.ts";
import { bound, h, live, liveText, region } from "../ui/dom.ts";
import { plain } from "../ui/prose.ts";
import { moveSlide } from "./changes.ts";
import { goTo } from "./moving.ts";
import { stillOf } from "./still.ts";
import { words } from "./text/index.ts";
import { titleOf } from "./titles.ts";

const slides = (): Slide[] => state.deck?.deck.slides ?? [];

/** What a slide's picture depends on. A new caption leaves it alone. */
const pictureOf = ({ view, scene, marks }: Slide): unknown[] => [view, scene, marks, state.theme, state.language];

const stills = new WeakMap<Slide["view"], { inputs: unknown[]; still: Promise<Still> }>();

function picture(slide: Slide): HTMLElement {
  const [inputs, palette] = [pictureOf(slide), palettes[state.theme]];
  let known = stills.get(slide.view);
  if (!known?.inputs.every((input, i) => input === inputs[i]))
    known = { inputs, still: stillOf(slide, [450, 280], palette) };
  stills.set(slide.view, known);
  const canvas = h("canvas", { width: 225, height: 140 });
  // A slide that cannot be drawn says why when it is opened.
  known.still.then(
    ({ shapes, camera }) => paint(canvas, shapes, camera, palette.paper, 0.5),
    () => {},
  );
  return canvas;
}

let dragged = -1;

function thumbnail(slide: Slide, index: number): HTMLElement {
  const props = {
    type: "button",
    draggable: "true",
    "data-key": `slide-${index}`,
    onclick: () => goTo(index),
    ondragstart: ({ dataTransfer }: DragEvent) => {
      dragged = index;
      dataTransfer?.setData("application/x-slide", String(index));
    },
    ondragover: (event: DragEvent) =>
      event.dataTransfer?.types.includes("application/x-slide") && event.preventDefault(),
    ondrop: () => moveSlide(dragged, index),
  };
  const label = liveText(h("span"), () => `${index + 1}. ${plain(titleOf(slides()[index] ?? slide))}`);
  return bound(h("button", props, picture(slide), label), () => ({
    "aria-current": state.deck?.index === index || null,
  }));
}

export function thumbnails(): HTMLElement {
  const strip = region(
    h("div", { class: "thumbnails", role: "group", "aria-label": words().slides }),
    () => slides().flatMap(pictureOf),
    () => (slides().length > 0 ? slides().map(thumbnail) : h("p", { class: "aside" }, words().empty)),
  );
  return live(
    strip,
    () => [state.deck?.index, slides().length],
    () =>
      requestAnimationFrame(() =>
        strip.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest", inline: "nearest" }),
      ),
  );
}
