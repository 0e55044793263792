// The choices for a printed figure, which Export and the command line share. What is in the picture is the view's matter.

import { PRINT_GROUNDS, PRINT_SIZES } from "../../js/cli/print-limits.js";

export { PRINT_GROUNDS, PRINT_SIZES };

export interface PrintOptions {
  /** In millimetres. */
  width: number;
  /** Of the picture without its legend and caption, in millimetres. Null suits it to what is shown. */
  height: number | null;
  /** Of a usual label, in points. Lines and marks grow with it. */
  type: number;
  isGrey: boolean;
  ground: (typeof PRINT_GROUNDS)[number];
  legend: boolean;
  caption: boolean;
}

export const USUAL_PRINT: PrintOptions = {
  width: PRINT_SIZES.width.usual,
  height: null,
  type: PRINT_SIZES.type.usual,
  isGrey: false,
  ground: "white",
  legend: false,
  caption: false,
};
