// A deck is a title and slides, and a slide is a view of a scene with a caption.

import type { Scene, XY } from "../solver/run.ts";
import type { View } from "./view.ts";

export const LAYOUTS = ["picture", "caption", "panel"] as const;
export const CONTROLS = ["epsilon", "scale", "mu", "density", "tables", "capacity", "experiment"] as const;

export interface Slide {
  scene: Scene;
  view: View;
  /** With neither of these, the step speaks for itself. */
  title: string;
  caption: string;
  notes: string;
  layout: (typeof LAYOUTS)[number];
  control: (typeof CONTROLS)[number] | null;
  /** The pen's strokes, in the scene's coordinates. */
  marks: XY[][];
  /** In a built-in deck. Its links go by this, so that slides can be added. */
  name?: string;
}

export interface Deck {
  title: string;
  slides: Slide[];
}

export const BUILT_IN = ["lecture", "walk"] as const;
export type BuiltIn = (typeof BUILT_IN)[number];

export interface OpenDeck {
  /** A built-in one has no slides until the player has made them for the scene on screen. */
  deck: Deck;
  builtIn: BuiltIn | null;
  index: number;
  /** A built-in slide that a link asked for, until the player has found it. A link's own view stays. */
  wanted?: { name: string; hasView: boolean };
  /** If not, the whole page is back, beside the editor or an offer to go on. */
  isPlaying: boolean;
}
