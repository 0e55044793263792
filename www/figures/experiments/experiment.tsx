// An experiment is a figure that measures one of the paper's claims in a worker. Its phases are its steps.

import type { Palette } from "../../render/palette.ts";
import type { Shape } from "../../render/shapes.ts";
import { faded } from "../../render/shapes.ts";
import type { Run, XY } from "../../solver/run.ts";
import { prose } from "../../ui/prose.tsx";
import type { Caption, Figure, Host, PanelProps, Picture, Pointer } from "../figure.ts";
import type { Context } from "../parts/context.ts";
import { Legend, PicturePart } from "../parts/panel.tsx";
import { isClustered } from "../parts/rows.ts";
import type { Sheet } from "../parts/sheet.ts";
import type { Bench } from "./bench.ts";
import { withBench } from "./bench.ts";
import type { KnobRanges, Knobs } from "./knobs.ts";
import { readKnobs, turnKnobs } from "./knobs.ts";
import { KnobControls, Phases, Verdict } from "./panel.tsx";
import type { Findings } from "./report.ts";
import { words as shared } from "./words.ts";

export interface Experiment<Finding> {
  words: Record<"name" | "source" | "title" | "claim" | "hint" | "note", string>;
  formula(): string;
  knobs?: KnobRanges;
  /** Whether the experiment needs the best known routes. */
  onRoutes?: boolean;
  /** By default, an experiment on routes is measured again when their cost changes. */
  measuresFrom?: Figure["measuresFrom"];
  /** A long measurement may `show` what it has so far. */
  measure(bench: Bench, knobs: Knobs, show: (finding: Finding) => void): Promise<Finding>;
  /** The names of the experiment's pictures, if there are several. */
  phases?(finding: Finding): string[];
  draw(context: Context, finding: Finding, phase: number): Shape[];
  /** A chart or a close-up beside the map, in pixels. */
  chart?(sheet: Sheet, finding: Finding, phase: number): Shape[];
  /** How much of the canvas the map keeps beside the chart, if not about half. */
  mapShare?: number;
  report(context: Pick<Context, "run" | "palette">, finding: Finding, phase: number): Findings;
  /**
   * Handles a press on the map. Returns a function from the pointer's place to new knobs, or null to leave the press to
   * the editing tools. `knobs` may be newer than the finding.
   */
  grab?(pointer: Pointer, finding: Finding, knobs: Knobs): ((at: XY) => Knobs) | null;
}

const USUAL_MAP_SHARE = 0.55;
/** One phase fades into the next. */
const FADE_SECONDS = 0.8;

export function experiment<Finding>(own: Experiment<Finding>): Figure<Finding> {
  const { words, knobs: ranges = {}, chart } = own;
  const caption = (): Caption => ({
    title: words.title,
    body: words.claim,
    source: words.source,
    finePrint: words.note,
  });

  function picture(run: Run, finding: Finding, phase: number): Picture {
    const report = (palette: Palette) => own.report({ run, palette }, finding, phase);
    return {
      draw: (context, time) => [
        ...(phase > 0 && time < 1 ? faded(own.draw(context, finding, phase - 1), 2 - 2 * time) : []),
        ...faded(own.draw(context, finding, phase), phase > 0 ? 2 * time : 1),
      ],
      chart: chart && ((sheet) => chart(sheet, finding, phase)),
      caption,
      legend: (palette) => report(palette).legend,
      press(pointer, host) {
        const knobsAt = own.grab?.(pointer, finding, readKnobs(host.view.settings, ranges));
        if (!knobsAt) return null;
        turnKnobs(host, ranges, knobsAt(pointer.at));
        return { move: ({ at }) => turnKnobs(host, ranges, knobsAt(at)) };
      },
      exhibit: (host) => <Verdict host={host} formula={own.formula()} findings={report(host.palette)} />,
      readout(host) {
        const { text, readout = text } = report(host.palette);
        return (
          <p class="readout" aria-live="polite">
            {prose(readout)}
          </p>
        );
      },
      controls: (host) => <KnobControls host={host} ranges={ranges} controls={report(host.palette).controls} />,
    };
  }

  function Panel({ host, isSlide }: PanelProps) {
    const { shown } = host;
    return (
      <div class="why" data-step={host.view.position.figure} data-measuring={host.isLoading || undefined}>
        {shown?.picture?.exhibit?.(host) ?? <Verdict host={host} formula={own.formula()} excuse={excuse(host)} />}
        <Legend host={host} />
        {!isSlide && shown?.picture && <Phases host={host} names={own.phases?.(shown.data as Finding) ?? []} />}
        <PicturePart host={host} part="controls" />
        {!isSlide && (
          <>
            <p class="aside">{prose(words.hint)}</p>
            <details>
              <summary>{shared.finePrint}</summary>
              <p class="aside">{prose(words.note)}</p>
            </details>
          </>
        )}
        {host.isLoading && <progress aria-label={shared.measuring} />}
      </div>
    );
  }

  function excuse({ hasFailed, shown }: Host): string {
    if (hasFailed) return shared.noScene;
    return own.onRoutes && !shown?.run.solution ? shared.noRoutes : shared.measuring;
  }

  return {
    name: () => words.name,
    needs: own.onRoutes ? "result" : "hierarchy",
    mapShare: chart && (own.mapShare ?? USUAL_MAP_SHARE),
    measuresFrom: own.measuresFrom ?? ((run) => own.onRoutes && run.solution?.cost),
    control: "experiment",
    caption,
    async measure(request, show) {
      const { run, view } = request;
      if (!isClustered(run) || (own.onRoutes && !run.solution)) return undefined;
      return withBench({ ...request, run }, (bench) => own.measure(bench, readKnobs(view.settings, ranges), show));
    },
    steps: (run, finding) =>
      finding === undefined
        ? []
        : (own.phases?.(finding) ?? [words.name]).map((_, phase) => ({
            name: `phase-${phase}`,
            seconds: phase > 0 ? FADE_SECONDS : 0,
            picture: () => picture(run, finding, phase),
          })),
    Panel,
  };
}
