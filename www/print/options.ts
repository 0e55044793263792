// The choices for a printed figure, which Export and the command line share. The view decides what the picture shows.

import { PRINT_BACKGROUNDS, PRINT_SIZES } from "../../js/cli/print-limits.js";

export { PRINT_BACKGROUNDS, PRINT_SIZES };

export interface PrintOptions {
  /** In millimetres. */
  width: number;
  /** The height of the picture without its legend and caption, in millimetres. Null fits it to what is shown. */
  height: number | null;
  /** The size of an ordinary label, in points. Lines and marks grow with it. */
  type: number;
  isGrey: boolean;
  background: (typeof PRINT_BACKGROUNDS)[number];
  legend: boolean;
  caption: boolean;
}

export const USUAL_PRINT: PrintOptions = {
  width: PRINT_SIZES.width.usual,
  height: null,
  type: PRINT_SIZES.type.usual,
  isGrey: false,
  background: "white",
  legend: false,
  caption: false,
};
