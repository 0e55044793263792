// What a viewer says and offers about a scene that the solver refused.

import { detailOf } from "../../js/workers/protocol.js";
import { WorkerLost } from "../../js/workers/remote.js";
import type { Host } from "../figures/figure.ts";
import { withProblem, withSettings } from "../scene/scene.ts";
import { withTables } from "../scene/tables.ts";
import { t } from "../text/index.ts";
import type { Action, Notice } from "../ui/notice.ts";
import { failureNotice } from "../ui/notice.ts";
import type { Solving } from "./solving.ts";
import type { Subject } from "./subject.ts";

interface RemedyViewer extends Pick<Host, "scene" | "view" | "edit"> {
  readonly subject: Subject;
  readonly solving: Solving;
  undo(): void;
}

export function refusalNotice(viewer: RemedyViewer, error: unknown): Notice {
  const actions = [
    ...(error instanceof WorkerLost
      ? [{ label: () => t.page.solveAgain, act: () => viewer.solving.solveAgain() }]
      : []),
    ...remedies(viewer, error),
    ...(viewer.subject.canUndo ? [{ label: () => t.page.undo, act: () => viewer.undo() }] : []),
  ];
  return { ...failureNotice(error), aboutScene: true, actions };
}

function remedies(viewer: RemedyViewer, error: unknown): Action[] {
  const detail = detailOf(error);
  const bounded = () => viewer.edit(...withTables(viewer.scene, viewer.view.limits, "bounded"));
  switch (detail?.code) {
    case "demandAboveCapacity":
      return [
        { label: () => t.notices.allowSplit, act: () => viewer.edit(withProblem(viewer.scene, { split: true })) },
      ];
    case "tooLargeForExact":
    case "tooManyUnitsForExact":
      return [{ label: () => t.notices.leaveExact, act: bounded }];
    case "tablesTooLarge":
      return [
        ...detail.fits.map((fit) => ({
          label: () => t.notices.useFit(fit.density, fit.segments),
          act: () => viewer.edit(withSettings(viewer.scene, fit)),
        })),
        { label: () => t.notices.leaveComplete, act: bounded },
      ];
    default:
      return [];
  }
}
