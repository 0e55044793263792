import { t } from "../../../text/index.ts";
import type { Host } from "../../figure.ts";
import { DensitySlider, SettingSlider, TableChoice } from "../../parts/controls.tsx";
import { PicturePart } from "../../parts/panel.tsx";
import { chapter } from "../chapter.tsx";
import { Tree } from "../tree.tsx";
import { gluingSteps } from "./gluing.ts";
import { mergeSteps } from "./merges.ts";
import { isFilled } from "./rows.ts";
import { words } from "./words.ts";

const WIDTHS = [null, 1, 3, 10, 30, 100, 300, 1000, 3000, 10_000];
const LIGHTNESSES = [2, 4, 6, 8, 12, 16, null];
const SEGMENTS = [null, 1, 2, 3, 4];

export const figure = chapter({
  words,
  needs: "tables",
  picks: "cluster",
  isOfOneClustering: true,
  question: "glue",
  steps: (run) => (isFilled(run) ? [...gluingSteps(run), ...mergeSteps(run)] : []),
  Body: ({ host, isSlide }) => (
    <>
      <PicturePart host={host} part="exhibit" />
      {!isSlide && (
        <>
          <div class="controls">
            <TableChoice host={host} />
            {!host.scene.parameters.exact && <TableLimits host={host} />}
          </div>
          <Tree host={host} hierarchy={host.shown?.run.hierarchy} portals={host.shown?.run.portals} />
        </>
      )}
    </>
  ),
});

function TableLimits({ host }: { host: Host }) {
  const { used, paper } = host.shown?.run.plan ?? {};
  const slider = (name: "width" | "lightness" | "segments", stops: (number | null)[], otherwise: string) => (
    <SettingSlider key={name} host={host} name={name} label={t.controls[name]} stops={stops} otherwise={otherwise} />
  );
  return (
    <details>
      <summary>{words.limits}</summary>
      {host.scene.parameters.complete
        ? [<DensitySlider host={host} />, slider("segments", SEGMENTS, t.controls.chosen(used?.segments ?? undefined))]
        : [
            slider("width", WIDTHS, t.controls.chosen(used?.width ?? undefined)),
            slider("lightness", LIGHTNESSES, t.controls.papers(paper?.portals)),
          ]}
    </details>
  );
}
