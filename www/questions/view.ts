// Questions for students: they take over the panel, the bar and the picture. Loaded on demand.

import "./questions.css";
import { toPixels } from "../draw/camera.ts";
import { customers } from "../draw/parts.ts";
import type { XY } from "../solver/run.ts";
import { currentCamera, currentPalette } from "../state/picture.ts";
import { drawnPoints } from "../state/points.ts";
import { type Drag, set, state } from "../state/store.ts";
import { takeOverWhile } from "../state/takeover.ts";
import { t } from "../text/index.ts";
import { nearest } from "../ui/canvas/view.ts";
import { bound, type Child, h, region } from "../ui/dom.ts";
import { legend } from "../ui/panel/legend.ts";
import { story } from "../ui/panel/story.ts";
import { arrows, nameStrip } from "../ui/timeline.ts";
import { button, field, iconButton } from "../ui/widgets.ts";
import { type Place, QUESTION_IDS, questions, readPlace, writePlace } from "./place.ts";
import { words } from "./text/index.ts";

/** How near a drag must pass a point to take it. */
const REACH_PIXELS = 14;

/** An answer counts as checked only if it is whole, whatever a link says or an edit has done to it. */
function current() {
  const place = readPlace(state.ask ?? "");
  const question = questions[place.id];
  const task = state.run ? question.task(state.run, place.turn) : undefined;
  const isReady = !!task && question.isReady(task, place.picks);
  return { ...place, question, task, isReady, isChecked: place.isChecked && isReady };
}

const change = (patch: Partial<Place>): void => set({ ask: writePlace({ ...current(), ...patch }) });

function pick(point: number | null): void {
  const { question, task, picks, isChecked } = current();
  if (task && point !== null && !isChecked && question.pick) change({ picks: question.pick(task, picks, point) });
}

function press(_: XY, point: number | null): Drag | null {
  if (point === null) return null;
  pick(point);
  let last: number | null = point;
  const move = (at: XY): void => {
    const passed = nearest(drawnPoints(), toPixels(currentCamera(), at), REACH_PIXELS);
    if (passed === null || passed === last) return;
    last = passed;
    pick(passed);
  };
  return { move, end() {} };
}

const neighbour = (by: number) => QUESTION_IDS[QUESTION_IDS.indexOf(current().id) + by];
const step = (by: 1 | -1): void => set({ ask: neighbour(by) ?? state.ask });

let isStarted = false;

export function start(): void {
  if (isStarted) return;
  isStarted = true;
  takeOverWhile(
    () => state.ask !== null,
    () => state.language,
    {
      panel,
      bar,
      press,
      step,
      skip: (toEnd) => set({ ask: QUESTION_IDS.at(toEnd ? -1 : 0) }),
      legend: () => current().question.legend(currentPalette(), current().isChecked),
      story() {
        const { id, question, task } = current();
        return {
          title: t.panel.questions[id],
          body: task ? question.prompt(task) : task === null ? words()[id].none : t.story.working().title,
        };
      },
      box() {
        const { question, task } = current();
        return task ? question.box?.(task) : undefined;
      },
      shapes(stage) {
        const { question, task, ...answer } = current();
        return task ? question.draw(stage, task, answer) : customers(stage, stage.palette.muted);
      },
    },
  );
}

function bar(): HTMLElement {
  const buttons = QUESTION_IDS.map((id) =>
    bound(h("button", { type: "button", "data-step": id, onclick: () => set({ ask: id }) }, words()[id].name), () => ({
      "aria-current": current().id === id ? "step" : null,
    })),
  );
  return h(
    "div",
    { class: "timeline bar" },
    arrows(step, (by) => neighbour(by) !== undefined),
    h(
      "div",
      { class: "track" },
      nameStrip(words().questions, buttons, () => current().id),
    ),
    iconButton("close", words().close, () => set({ ask: null })),
  );
}

function panel(): HTMLElement {
  const inputs = () => [state.ask, state.run, state.revision, state.theme];
  const verdict = (): Child => {
    const { question, task, picks, isChecked } = current();
    const found = isChecked && question.verdict(task, picks);
    return found && h("p", { "data-right": String(found.isRight) }, found.text);
  };
  const progress = (): Child => {
    const { question, task, picks } = current();
    return !!task && question.progress?.(task, picks, (chosen) => change({ picks: chosen, isChecked: false }));
  };
  return h(
    "div",
    { class: "question" },
    story(() => t.panel.question),
    region(h("div", { class: "verdict", "aria-live": "polite" }), inputs, verdict),
    region(h("div", { class: "actions" }), () => [state.ask, current().isReady], actions),
    legend(),
    region(h("div", { class: "inspector" }), inputs, progress),
    region(
      h("div"),
      () => [current().id],
      () => current().question.pick && byNumber(),
    ),
  );
}

function actions(): Child {
  const { question, picks, turn, isReady, isChecked } = current();
  const said = words();
  return [
    isChecked
      ? button(said.again, () => change({ picks: [] }), { "data-key": "check" })
      : button(said.check, () => change({ isChecked: true }), {
          class: "button primary",
          "data-key": "check",
          disabled: !isReady,
        }),
    !isChecked &&
      question.pick &&
      button(t.page.undo, () => change({ picks: picks.slice(0, -1) }), {
        "data-key": "back",
        disabled: picks.length === 0,
      }),
    question.hasTurns &&
      button(said.another, () => change({ picks: [], turn: (turn + 1) % 10_000 }), { "data-key": "another" }),
  ];
}

function byNumber(): HTMLElement {
  const input = h("input", { type: "number", required: true, min: 0, step: 1 });
  const onsubmit = (event: Event): void => {
    event.preventDefault();
    pick(input.valueAsNumber);
    input.select();
  };
  return h(
    "form",
    { class: "actions", onsubmit },
    field(words().byNumber, input),
    h("button", { class: "button" }, words().pick),
  );
}
