// The side panel: the claim, the measured value beside the bound, and the knobs.

import { wordFailure } from "../state/failure.ts";
import { stageOf } from "../state/picture.ts";
import { state, status } from "../state/store.ts";
import { bound, type Child, h, live, region } from "../ui/dom.ts";
import { leadingControl } from "../ui/panel/controls.ts";
import { legend as chapterLegend } from "../ui/panel/legend.ts";
import { dpTable } from "../ui/panel/table.ts";
import { explained, prose } from "../ui/symbols.ts";
import { controls, phasePicker } from "./controls.ts";
import type { Report } from "./experiment.ts";
import { experiments } from "./experiments/index.ts";
import { gauge, legend } from "./gauge.ts";
import { currentOutcome, isMeasuring } from "./measuring.ts";
import { phase, stepIndex, steps, stops } from "./moving.ts";
import { type ExperimentId, isExperiment, place, type StepId } from "./place.ts";
import { slides } from "./slides.ts";
import { words } from "./text/index.ts";

export const titleOf = (id: StepId): string => (isExperiment(id) ? words[id].title : words.lecture[id].title);

export const title = (): string => titleOf(place().id);

let last: { inputs: unknown[]; report: Report | null } = { inputs: [], report: null };

/** The same object until something in it changes. */
function currentReport(): Report | null {
  const outcome = currentOutcome();
  const inputs = [outcome, phase(), state.theme, state.language, words];
  if (inputs.some((input, i) => input !== last.inputs[i])) {
    const found = outcome && "finding" in outcome;
    last = {
      inputs,
      report: found ? experiments[outcome.id].report(stageOf(outcome.run), outcome.finding, phase()) : null,
    };
  }
  return last.report;
}

export function panel(): HTMLElement {
  const id = () => [place().id];
  const element = h(
    "div",
    { class: "why" },
    region(h("div", { class: "story", "aria-live": "polite", "aria-atomic": true }), id, story),
    region(h("div", { class: "why-body" }), id, body),
    bound(h("progress", { "aria-label": words.measuring }), () => ({ hidden: !isMeasuring() })),
  );
  live(element, id, () => element.parentElement?.scrollTo(0, 0));
  return bound(element, () => ({ "data-step": place().id, "data-measuring": isMeasuring() }));
}

function story(): Child {
  const { lecture, id } = place();
  const position = lecture ? words.lecture.step(stepIndex() + 1, steps().length) : words.title;
  return [
    h("p", { class: "eyebrow" }, position, isExperiment(id) && h("span", { class: "badge" }, words[id].source)),
    h("h2", {}, title()),
    h(
      "p",
      {},
      isExperiment(id)
        ? [lecture && h("b", {}, `${words.lecture[id].lead} `), prose(words[id].claim)]
        : prose(words.lecture[id].body),
    ),
  ];
}

function body(): Child {
  const { id } = place();
  const source = (isExperiment(id) ? experiments[id] : slides[id]).formula();
  const formula = source && h("div", { class: "method formula" }, explained(source));
  if (!isExperiment(id)) return [formula, caption(), id === "portals" && leadingControl(), chapterLegend(), table()];
  return [
    formula,
    region(
      h("div", { class: "finding", "aria-live": "polite" }),
      () => [currentReport() ?? excuse(id)],
      () => finding(id),
    ),
    phasePicker(),
    controls(currentReport),
    h("p", { class: "aside" }, prose(words[id].hint)),
    h("details", {}, h("summary", {}, words.finePrint), h("p", { class: "aside" }, prose(words[id].note))),
  ];
}

function caption(): HTMLElement {
  const text = () => stops()[phase()]?.caption() ?? "";
  return region(
    h("p", { "aria-live": "polite" }),
    () => [text()],
    () => prose(text()),
  );
}

function table(): HTMLElement {
  const wanted = () => stops()[phase()]?.cluster !== undefined;
  return region(
    h("div", { class: "inspector" }),
    () => [wanted()],
    () => wanted() && dpTable(),
  );
}

function finding(id: ExperimentId): Child {
  const report = currentReport();
  if (!report) return h("p", { class: "aside" }, excuse(id));
  return [report.gauges.map(gauge), h("p", {}, prose(report.text)), legend(report.legend)];
}

/** Why there is no finding to show. */
function excuse(id: ExperimentId): string {
  const outcome = currentOutcome();
  if (outcome && "error" in outcome) return wordFailure(outcome.error);
  if (status() === "error") return words.noScene;
  return experiments[id].onRoutes && !state.run?.solution ? words.noRoutes : words.measuring;
}
