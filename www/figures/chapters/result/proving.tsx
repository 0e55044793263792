// Asking for a smaller gap between the cost and the lower bound, and what became of that.

import { useState } from "preact/hooks";
import type { Solution } from "../../../../pkg/portal_routes.js";
import type { Run } from "../../../solver/run.ts";
import { Button, Choice, Field } from "../../../ui/widgets.tsx";
import type { PanelProps } from "../../figure.ts";
import { changeSettings } from "../../parts/controls.tsx";
import { words } from "./words.ts";

const GAPS = [0, 0.005, 0.01, 0.02, 0.05];

export function Proving({ host, run, solution, ask }: Omit<PanelProps, "isSlide"> & { run: Run; solution: Solution }) {
  const said = words.proof;
  const { gap } = host.scene.parameters;
  const [chosen, choose] = useState(gap ?? 0);
  const { proof, optimal, cost, lowerBound } = solution;
  const unprovable = run.plan?.unprovable;
  const outcome = optimal ? null : (unprovable ?? proof?.outcome);
  const open = GAPS.filter((each) => !optimal && !unprovable && cost > (1 + each) * lowerBound);
  const target = open.includes(chosen) ? chosen : open.at(-1);
  const ending = outcome === "outOfSteps" && gap === null ? said.shortTry : outcome && said.outcomes[outcome];
  const sentences = [proof?.cost && said.found, ending].filter(Boolean);
  return (
    <div class="controls">
      {sentences.length > 0 && <p class="aside">{sentences.join(" ")}</p>}
      {target !== undefined && (
        <Field label={said.target}>
          <Choice
            options={open.map((each) => [String(each), each === 0 ? said.optimum : said.share(each)])}
            value={String(target)}
            onChange={(each) => choose(Number(each))}
          />
        </Field>
      )}
      <div class="actions">
        {target !== undefined && (
          <Button disabled={target === gap} onClick={() => host.prove(target)}>
            {said.prove}
          </Button>
        )}
        {gap !== null && <Button onClick={() => changeSettings(host, { gap: null })}>{said.leave}</Button>}
        {run.proof && <Button onClick={() => ask("proof")}>{said.see}</Button>}
      </div>
    </div>
  );
}
