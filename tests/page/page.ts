// The whole page in a simulated DOM. Importing this starts it, once for each test file.

import { expect } from "vitest";
import { toSvg } from "../../www/draw/svg.ts";
import { END } from "../../www/draw/timeline.ts";
import { side } from "../../www/solver/workers.ts";
import { currentLink } from "../../www/state/address.ts";
import { load } from "../../www/state/editing.ts";
import { examples } from "../../www/state/examples.ts";
import { openAddress } from "../../www/state/opening.ts";
import { currentCamera, currentPalette, currentShapes } from "../../www/state/picture.ts";
import { seek } from "../../www/state/playback.ts";
import { completed } from "../../www/state/solving.ts";
import { state } from "../../www/state/store.ts";
import { views } from "../../www/ui/views.ts";
import { checkedLength, linkTo, SMALL, sceneIn } from "../support/links.ts";
import { isQuiet } from "./workers.ts";

export { linkTo, SMALL, state };

export const find = (selector: string) => document.querySelector<HTMLInputElement>(selector);
export const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
export const text = (selector: string) => find(selector)?.textContent;
export const heading = () => text(".story h2");
export const alert = () => text("[role=alert]");
export const cost = () => Number(find("[data-testid=cost]").dataset.value);
export const scene = async () => sceneIn(await currentLink());

export const button = (name: string) =>
  all("button").find((each) => (each.getAttribute("aria-label") ?? each.textContent) === name);

const control = (label: string) =>
  find(`:is(input, select, textarea)[aria-label="${label}"]`) ??
  all("label")
    .find((each) => each.textContent.startsWith(label))
    .querySelector<HTMLInputElement>("input, select, textarea");

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setImmediate(resolve)));

/** Waits until the solver, the workers and the picture have all come to rest. */
export async function settled(expected = "done") {
  const { dataset } = document.body;
  const isBusy = () => dataset.state === "solving" || state.animating || !isQuiet() || find(".why[data-measuring]");
  for (let calm = 0; calm < 2; calm = isBusy() ? 0 : calm + 1) await nextFrame();
  expect(dataset.state, alert()).toBe(expected);
}

export async function open(hash = linkTo(SMALL)) {
  history.replaceState(null, "", hash);
  await openAddress();
  await settled();
}

export async function pick(name: string, content: string | Buffer) {
  await views.openFiles([new File([content], name)]);
  await settled();
}

export async function openExample(id: string) {
  load(examples[id]());
  seek(END);
  await settled();
}

export async function click(target: string | HTMLElement, expected?: string) {
  (typeof target === "string" ? button(target) : target).click();
  await settled(expected);
}

/** Sets a field, a slider, a switch or a list. "End" is a slider's last stop. */
export async function enter(label: string, value: string | number | boolean, expected?: string) {
  const input = control(label);
  if (typeof value === "boolean") input.checked = value;
  else input.value = String(value === "End" ? input.max : value);
  for (const type of ["input", "change"]) input.dispatchEvent(new Event(type));
  await settled(expected);
}

export async function press(key: string) {
  document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  await settled();
}

export const chapter = (id: string) => click(find(`button[data-chapter=${id}]`));
export const visit = (step: string) => click(find(`.why-bar [data-step=${step}]`));

export const svgOf = (shapes) =>
  toSvg({
    shapes,
    camera: currentCamera(),
    palette: currentPalette(),
    ground: null,
    title: "",
    legend: [],
    caption: [],
  });

export const svg = async () => svgOf(await completed(state.run, currentShapes));

export async function expectFeasibleRoutes() {
  const length = checkedLength(await scene(), await side.call("writeSol", state.run.solution), expect);
  if (length !== null) expect(cost()).toBeCloseTo(length, 6);
}

history.replaceState(null, "", linkTo(SMALL));
await import("../../www/main.ts");
while (!find("main")) await nextFrame();
await settled();
