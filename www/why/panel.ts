// The side panel: the claim, the measured value beside the bound, and the knobs.

import { wordFailure } from "../state/failure.ts";
import { currentPalette, stageOf } from "../state/picture.ts";
import { state, status } from "../state/store.ts";
import { bound, type Child, h, live, region } from "../ui/dom.ts";
import { legend } from "../ui/panel/legend.ts";
import { story } from "../ui/panel/story.ts";
import { prose } from "../ui/prose.ts";
import { explained } from "../ui/symbols.ts";
import { controls, phasePicker } from "./controls.ts";
import type { Report } from "./experiment.ts";
import { experiments } from "./experiments/index.ts";
import { gauge } from "./gauge.ts";
import { currentOutcome, isMeasuring } from "./measuring.ts";
import { phase } from "./moving.ts";
import { type ExperimentId, place } from "./place.ts";
import { words } from "./text/index.ts";

let last: { inputs: unknown[]; report: Report | null } = { inputs: [], report: null };

/** The same object until something in it changes. */
export function currentReport(): Report | null {
  const outcome = currentOutcome();
  const inputs = [outcome, phase(), currentPalette().paper, state.language, words];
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
    story(
      () => (state.deck?.isPlaying ? "" : words.title),
      () => words[place().id].source,
    ),
    region(h("div", { class: "why-body" }), id, body),
    bound(h("progress", { "aria-label": words.measuring }), () => ({ hidden: !isMeasuring() })),
  );
  live(element, id, () => element.parentElement?.scrollTo(0, 0));
  return bound(element, () => ({ "data-step": place().id, "data-measuring": isMeasuring() }));
}

function body(): Child {
  const { id } = place();
  const source = experiments[id].formula();
  const formula = source && h("div", { class: "method formula" }, explained(source));
  return [
    formula,
    region(
      h("div", { class: "finding", "aria-live": "polite" }),
      () => [currentReport() ?? excuse(id)],
      () => finding(id),
    ),
    phasePicker(),
    controls(currentReport),
    h("p", { class: "aside off-slide" }, prose(words[id].hint)),
    h(
      "details",
      { class: "off-slide" },
      h("summary", {}, words.finePrint),
      h("p", { class: "aside" }, prose(words[id].note)),
    ),
  ];
}

function finding(id: ExperimentId): Child {
  const report = currentReport();
  if (!report) return h("p", { class: "aside" }, excuse(id));
  return [report.gauges.map(gauge), h("p", {}, prose(report.text)), legend()];
}

/** Why there is no finding to show. */
function excuse(id: ExperimentId): string {
  const outcome = currentOutcome();
  if (outcome && "error" in outcome) return wordFailure(outcome.error);
  if (status() === "error") return words.noScene;
  return experiments[id].onRoutes && !state.run?.solution ? words.noRoutes : words.measuring;
}
