// A deck is a title and slides, and a slide is a view of a scene with a caption.

import type { Caption } from "../figures/figure.ts";
import type { Control, View } from "../scene/view.ts";
import type { Scene } from "../solver/run.ts";

export const LAYOUTS = ["picture", "caption", "panel"] as const;

export interface Slide {
  scene: Scene;
  view: View;
  /** If the title and the caption are both empty, the slide shows those of its step. */
  title: string;
  caption: string;
  notes: string;
  layout: (typeof LAYOUTS)[number];
  control: Control | null;
}

export const PLAIN_SLIDE: Omit<Slide, "scene" | "view"> = {
  title: "",
  caption: "",
  notes: "",
  layout: "caption",
  control: null,
};

export interface Deck {
  title: string;
  slides: Slide[];
}

export const BUILT_IN = ["lecture"] as const;
export type BuiltIn = (typeof BUILT_IN)[number];

/** A slide's own words take the place of its picture's, but never of a question's task. */
export const captionOn = (slide: Pick<Slide, "title" | "caption"> | undefined, own: Caption): Caption =>
  slide?.title || slide?.caption
    ? { title: slide.title, body: slide.caption, task: own.task, source: own.source }
    : own;
