// What the user has chosen in Export.

import { signal } from "@preact/signals";
import type { PrintOptions } from "../../print/options.ts";
import { USUAL_PRINT } from "../../print/options.ts";
import type { View } from "../../scene/view.ts";
import type { FigureOptions } from "./pictures.ts";

export interface ExportChoices extends PrintOptions {
  /** The size of an SVG or a PNG. PDF and TikZ are always made for print. */
  size: "screen" | "print";
  screenBackground: FigureOptions["background"];
  /** Whether a step that is paused half-way is exported as it stands, and not at its end. */
  isUnfinished: boolean;
}

/** The choices are kept until the page closes. */
export const choices = signal<ExportChoices>({
  ...USUAL_PRINT,
  size: "screen",
  screenBackground: "screen",
  isUnfinished: false,
});

export function choose(change: Partial<ExportChoices>): void {
  choices.value = { ...choices.value, ...change };
}

/** How the export differs from the view. Its numbers refer to one picture, so it is dropped when the dialog closes. */
export type ViewChanges = Partial<Pick<View, "crop" | "cluster" | "ownBox" | "box" | "hidden" | "onlyRoute">>;
