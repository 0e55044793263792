// What the page offers to do about a scene that the solver refused.

import { detailOf } from "../../js/workers/protocol.js";
import type { Settings } from "../solver/run.ts";
import { t } from "../text/index.ts";
import { canUndo, edit, undo } from "./editing.ts";
import { withProblem, withSettings } from "./scene.ts";
import { type Action, state } from "./store.ts";

const setting = (label: () => string, change: Partial<Settings>): Action => ({
  label,
  act: () => edit(withSettings(state.scene, change)),
});

export const remedies = (error: unknown): Action[] => [
  ...changes(error),
  ...(canUndo() ? [{ label: () => t.page.undo, act: undo }] : []),
];

function changes(error: unknown): Action[] {
  const detail = detailOf(error);
  switch (detail?.code) {
    case "demandAboveCapacity":
      return [{ label: () => t.notices.allowSplit, act: () => edit(withProblem(state.scene, { split: true })) }];
    case "tooLargeForExact":
    case "tooManyUnitsForExact":
      return [setting(() => t.notices.leaveExact, { exact: false })];
    case "tablesTooLarge":
      return [
        ...detail.fits.map((fit) => setting(() => t.notices.useFit(fit.density, fit.segments), fit)),
        setting(() => t.notices.leaveComplete, { complete: false, segments: null }),
      ];
    default:
      return [];
  }
}
