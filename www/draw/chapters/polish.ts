import { t } from "../../text/index.ts";
import { routes } from "../parts.ts";
import type { Chapter, Step } from "../stage.ts";
import { bestTrial, improvementSteps } from "./derandomize.ts";

export const polish: Chapter = {
  legend: ["route", "newEdge"],
  steps(run): Step[] {
    const start = run.reruns?.at(-1) ?? bestTrial(run);
    if (!start || !run.polishing) return [];
    const steps = improvementSteps(start, run.polishing, 3, (facts) => t.story.polish(facts));
    if (steps.length > 0) return steps.map((step) => ({ ...step, line: 3 }));
    return [
      {
        seconds: 1.6,
        line: -1,
        cost: () => start.cost,
        draw: (stage) => routes(stage, start.routes),
        tell: () => (run.scene.parameters.polish ? t.story.polishIdle({ cost: start.cost }) : t.story.polishOff()),
      },
    ];
  },
};
