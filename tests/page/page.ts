// The whole page in a simulated DOM. Importing this starts it, once for each test file.

import { expect } from "vitest";
import type { App } from "../../www/app/app.ts";
import { openPicked } from "../../www/app/extras.ts";
import { openPage } from "../../www/app/open-page.tsx";
import { linkToShare } from "../../www/app/sharing.ts";
import { toPixels } from "../../www/render/camera.ts";
import { toSvg } from "../../www/render/svg.ts";
import { examples } from "../../www/scene/examples.ts";
import { Workers } from "../../www/solver/workers.ts";
import { loadFormulas } from "../../www/ui/formula.tsx";
import { frameOf } from "../../www/viewer/frame.ts";
import type { Viewer } from "../../www/viewer/viewer.ts";
import { checkedLength, linkTo, SMALL, sceneIn } from "../support/links.ts";
import { isQuiet, spawn } from "./workers.ts";

export { linkTo, SMALL };

export const pool = new Workers(spawn);
export let app: App;
export let viewer: Viewer;
let close = () => {};

export const find = (selector: string) => document.querySelector<HTMLInputElement>(selector);
export const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
export const text = (selector: string) => find(selector)?.textContent;
export const heading = () => text(".story h2");
export const alert = () => text("[role=alert]");
export const note = () => text("[role=status]");
export const cost = () => Number(find("[data-testid=cost]").dataset.value);
export const scene = () => sceneIn(linkToShare(app));
export const customers = () => viewer.scene.problem.points.length - 1;

export const button = (name: string) =>
  all("button").find((each) => (each.getAttribute("aria-label") ?? each.textContent) === name);

export const control = (label: string) =>
  find(`:is(input, select, textarea)[aria-label="${label}"]`) ??
  all("label")
    .find((each) => each.textContent.startsWith(label))
    .querySelector<HTMLInputElement>("input, select, textarea");

export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setImmediate(resolve)));

/** Waits until the solver, the workers and the picture have all come to rest. */
export async function settled(expected = "done") {
  const { dataset } = document.body;
  const isBusy = () => dataset.state === "solving" || viewer.playback.isMoving || !isQuiet();
  for (let calm = 0; calm < 2; calm = isBusy() ? 0 : calm + 1) await nextFrame();
  expect(dataset.state, alert()).toBe(expected);
}

/** Loads the page at the present address, and does not wait for the solver. */
export async function load() {
  dispatchEvent(new Event("pagehide"));
  close();
  ({ app, close } = await openPage(pool));
  ({ viewer } = app);
}

export async function reload(expected?: string) {
  await load();
  await settled(expected);
}

/** Sets the address for a page that knows nothing of the one before. */
export function leaveFor(hash: string) {
  close();
  close = () => {};
  history.replaceState(null, "", hash);
}

/** Opens a link in a new page. */
export async function open(hash = linkTo(SMALL), expected?: string) {
  leaveFor(hash);
  await reload(expected);
}

/** Opens a link in the page that is there, as when it is pasted into the address. */
export async function follow(hash: string, expected?: string) {
  history.pushState(null, "", hash);
  dispatchEvent(new Event("popstate"));
  await settled(expected);
}

export async function back(by = -1) {
  history.go(by);
  await settled();
}

export async function pick(name: string, content: string | Buffer) {
  openPicked(app, [new File([content], name)]);
  await settled();
}

export async function openExample(id: string) {
  app.openMap(examples[id]());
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

export const keyDown = (key: string, modifiers = {}, target: Element = document.body) =>
  target.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true, ...modifiers }));

export async function press(...event: Parameters<typeof keyDown>) {
  keyDown(...event);
  await settled();
}

/** One event of a mouse, or of a finger, at a place in the scene's coordinates. */
export function pointer(type: "down" | "move" | "up", at: number[], finger?: number) {
  const [clientX, clientY] = toPixels(viewer.camera, at as [number, number]);
  const kind = { pointerId: finger ?? 0, pointerType: finger === undefined ? "mouse" : "touch" };
  find(".board > canvas").dispatchEvent(new PointerEvent(`pointer${type}`, { clientX, clientY, button: 0, ...kind }));
}

export function tapNow(at: number[]) {
  pointer("down", at);
  pointer("up", at);
}

export async function tap(at: number[], expected?: string) {
  tapNow(at);
  await settled(expected);
}

export async function drag(from: number[], to: number[]) {
  pointer("down", from);
  pointer("move", to);
  pointer("up", to);
  await settled();
}

/** A chapter, an experiment or a question, by its name in the bar. */
export const chapter = (id: string) => click(find(`button[data-chapter=${id}]`));

export const shapes = () => frameOf(viewer.framing).shapes;

export const svgOf = (frame) =>
  toSvg({ ...frame, palette: viewer.palette, background: null, title: "", legend: [], caption: [] });

/** The picture on screen, which must not be an empty one. */
export function svg() {
  expect(viewer.shown?.picture, "a picture is on screen").toBeDefined();
  const picture = svgOf(frameOf(viewer.framing));
  expect(picture).toContain("<path");
  return picture;
}

export async function expectFeasibleRoutes() {
  const length = checkedLength(scene(), await pool.side.call("writeSol", viewer.run.solution), expect);
  if (length !== null) expect(cost()).toBeCloseTo(length, 6);
}

await loadFormulas();
await open();
