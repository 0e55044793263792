// Whether the paper's guarantee covers the routes, and the parameters beside the paper's.

import type { ComponentChildren } from "preact";
import type { Solution } from "../../../../pkg/portal_routes.js";
import type { Run } from "../../../solver/run.ts";
import { t } from "../../../text/index.ts";
import { TableHead } from "../../../ui/widgets.tsx";
import { words } from "./words.ts";

function verdict({ guarantee, optimal, cost, lowerBound }: Solution): string {
  if (guarantee.holds) return words.guaranteeHolds;
  if (optimal) return words.provedOptimal;
  return lowerBound > 0 ? words.proved(cost / lowerBound - 1) : words.nothingProved;
}

export function Guarantee({ run, solution, children }: { run: Run; solution: Solution; children: ComponentChildren }) {
  const { guarantee, used, paper, cut, optimal, lowerBound } = solution;
  const mostPortals = run.portals?.ofCluster.reduce((most, own) => Math.max(most, own.length), 0) ?? 0;
  const reasons = [
    ...(guarantee.holds
      ? [words.guaranteeWhy]
      : [lowerBound > 0 && words.byBound(lowerBound), words.unmet(guarantee.unmet)]),
    used.complete ? words.nothingCut : !optimal && words.cut(cut),
  ];
  const row = (name: string, ...values: [inUse: number | null, papers: number | null]) => (
    <tr>
      <th scope="row">{name}</th>
      {values.map((value) => (
        <td>{value === null ? words.unlimited : t.number(value)}</td>
      ))}
    </tr>
  );
  return (
    <div class="guarantee">
      <h3>{verdict(solution)}</h3>
      <p class="aside">{reasons.filter(Boolean).join(" ")}</p>
      {children}
      <table>
        <TableHead names={[words.parameter, words.inUse, words.inPaper]} />
        <tbody>
          {row(t.controls.density, used.density, paper.density)}
          {row(words.mostPortals, mostPortals, paper.portals)}
          {used.complete
            ? row(t.controls.segments, used.segments, null)
            : row(t.controls.lightness, used.lightness, paper.portals)}
          {row(t.controls.width, used.width, null)}
        </tbody>
      </table>
      <p class="aside">{words.paperFacts(paper.dimension, paper.levels)}</p>
    </div>
  );
}
