// What the user has chosen in Export.

import { signal } from "@preact/signals";
import type { PrintOptions } from "../../print/options.ts";
import { USUAL_PRINT } from "../../print/options.ts";
import type { View } from "../../scene/view.ts";
import type { FigureOptions } from "./pictures.ts";

export interface Choices extends PrintOptions {
  /** Of SVG and PNG. PDF and TikZ are always made for print. */
  size: "screen" | "print";
  screenGround: FigureOptions["ground"];
  /** A step that is paused half-way is taken as it is. */
  isUnfinished: boolean;
}

/** They last until the page closes. */
export const choices = signal<Choices>({ ...USUAL_PRINT, size: "screen", screenGround: "screen", isUnfinished: false });

export function choose(change: Partial<Choices>): void {
  choices.value = { ...choices.value, ...change };
}

/** How the export differs from the view. Its numbers belong to one picture, so it lasts only while the dialog is open. */
export type Cut = Partial<Pick<View, "crop" | "cluster" | "ownBox" | "box" | "hidden" | "onlyRoute">>;
