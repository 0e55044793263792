// The final cost and how far from optimal it can be, which are always in view, and the cost after each stage.

import type { Solution } from "../../../pkg/portal_routes.js";
import { FIGURES } from "../../figures/index.ts";
import { RESULT } from "../../scene/view.ts";
import { traitsOf } from "../../solver/catalogue.ts";
import type { Scene } from "../../solver/run.ts";
import { t } from "../../text/index.ts";
import type { Solving } from "../../viewer/solving.ts";
import type { Viewer } from "../../viewer/viewer.ts";

const STAGES = ["throughPortals", "lifted", "rerun", "polished"] as const;

type StageCost = [name: string, cost: number | null | undefined];

/** Formats a cost, in kilometres if the map is on the globe. */
export const wordedCost = ({ problem }: Scene, cost: number): string =>
  traitsOf(problem.metric).placement === "globe" ? t.panel.kilometres(cost) : t.number(cost);

function quality({ optimal, cost, lowerBound }: Solution, { phase, progress }: Solving): string {
  if (phase !== "done" && phase !== "stopped" && progress?.stage !== "proof") return t.panel.improving;
  if (optimal) return t.panel.optimal;
  return lowerBound > 0 ? t.panel.gap(cost / lowerBound - 1) : "";
}

/** A picture of one clustering shows that clustering's costs, even if another clustering is better. */
function stageCosts({ run, figure, figureName }: Viewer): StageCost[] {
  if (figure?.isOfOneClustering) {
    return [
      [t.panel.ownCosts.throughPortals, run?.lifted?.throughPortals],
      [t.panel.ownCosts.lifted, run?.lifted?.cost],
    ];
  }
  const isPastLift = FIGURES.chapters.indexOf(figureName) > FIGURES.chapters.indexOf("lift");
  const stages = STAGES.map((stage): StageCost => [t.panel.costs[stage], run?.solution?.costs[stage]]);
  const priced = run?.solution?.proof?.cost;
  if (priced) stages.push([t.panel.costs.priced, priced]);
  return isPastLift ? stages : [];
}

const StageCosts = ({ viewer }: { viewer: Viewer }) => (
  <dl title={viewer.figure?.isOfOneClustering ? undefined : t.panel.aboutCosts}>
    {stageCosts(viewer).map(([name, cost]) => (
      <div key={name}>
        <dt>{name}</dt>
        <dd>{typeof cost === "number" ? t.number(cost) : "–"}</dd>
      </div>
    ))}
  </dl>
);

export function Costs({ viewer }: { viewer: Viewer }) {
  const solution = viewer.run?.solution;
  return (
    <div class="costs">
      <p>
        <span>{t.panel.finalCost}</span>
        <b data-testid="cost" data-value={solution?.cost}>
          {solution ? wordedCost(viewer.scene, solution.cost) : "–"}
        </b>
        <span class="quality">{solution && quality(solution, viewer.solving)}</span>
      </p>
      {viewer.figureName === RESULT.figure ? (
        <details>
          <summary>{t.panel.byStage}</summary>
          <StageCosts viewer={viewer} />
        </details>
      ) : (
        <StageCosts viewer={viewer} />
      )}
    </div>
  );
}
