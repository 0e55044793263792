// Opening what was picked, dropped or pasted. A file that cannot be read leaves the scene as it is, and so does a
// doubtful one until the user has seen its preview.

import { detailOf } from "../../../js/workers/protocol.js";
import type { FileProblem } from "../../../pkg/files.js";
import { readDeckFile } from "../../document/deck-format.ts";
import { ownFormatOf, readSceneFile } from "../../document/scene-file.ts";
import { BadDeck, Unreadable } from "../../document/unreadable.ts";
import { SHOWING_PORTALS } from "../../scene/drawings.ts";
import { sceneOf, withSettings } from "../../scene/scene.ts";
import { endOf, PLAIN_VIEW, RESULT } from "../../scene/view.ts";
import { limits } from "../../solver/catalogue.ts";
import type { Scene } from "../../solver/run.ts";
import type { FileOptions } from "../../solver/service.ts";
import { codeOf, wordFailure } from "../../text/failure.ts";
import { t } from "../../text/index.ts";
import type { Action, Notice } from "../../ui/notice.ts";
import { until } from "../../ui/signals.ts";
import type { Viewer } from "../../viewer/viewer.ts";
import type { App } from "../app.ts";
import { isDoubt, needsPreview, type Offer, offersAfter, remediesFor, worded } from "./offers.ts";
import { openPreview } from "./preview.tsx";
import { words } from "./words.ts";

const isSolution = ({ name }: File): boolean => /\.(sol|tour)$/i.test(name);

const bytesOf = async (file: File) => new Uint8Array(await file.arrayBuffer());

/** An instance goes before its solution, so the two can be dropped together. */
export async function openFiles(app: App, files: File[]): Promise<void> {
  const [file, ...others] = files.toSorted((a, b) => Number(isSolution(a)) - Number(isSolution(b)));
  if (file) await openFile(app, file, others);
}

/** The `others` are opened after this file. `chosen` holds the user's options when the file is read again. */
async function openFile(app: App, file: File, others: File[], chosen?: FileOptions): Promise<void> {
  const { viewer } = app;
  const options = chosen ?? {};
  const refuse = (why: () => string, actions?: Action[]): void =>
    app.notices.post({ kind: "error", lines: () => [words.notOpened(file.name), why()], actions, aboutScene: true });
  if (file.size > limits.fileBytes) return refuse(() => words.fileTooLarge(file.size / 1e6, limits.fileBytes / 1e6));
  const bytes = await bytesOf(file).catch(wordFailure);
  if (typeof bytes === "string") return refuse(() => bytes);

  let waiting = others;
  const again = (changed: FileOptions) => viewer.track(openFile(app, file, waiting, changed));
  const asAction = ({ label, change }: Offer): Action => ({ label, act: () => again({ ...options, ...change }) });
  const preview = () => openPreview(app, { name: file.name, bytes, options, open: again });
  const choosing = { label: () => words.choose, act: () => viewer.track(preview()) };
  try {
    const own = ownFormatOf(bytes);
    if (own === "deck") return await openDeck(app, bytes).then(() => openFiles(app, others));
    if (own === "scene") {
      const { scene, view } = readSceneFile(bytes);
      app.openMap(scene, view);
    } else {
      const read = await readProblem(app, bytes, { name: file.name, ...options });
      if (!read) return await compare(app, file.name, bytes).then(() => openFiles(app, others));
      if (!chosen && read.notes.some(isDoubt)) return await preview();
      const showing = { label: () => words.showPortals, act: () => showPortals(viewer) };
      const { timeLimit: _, ...settings } = read.parameters ?? { timeLimit: null };
      const scene = sceneOf(read.problem, settings);
      const actions = [...offersAfter(read).map(asAction), choosing, showing];
      app.openMap(scene, PLAIN_VIEW, reportOf(file.name, read, actions));
      app.notices.source.value = { mapId: app.document.map.id, name: file.name, choosing };
      if (read.fleet !== undefined) warnOfFleet(app, scene, read.fleet);
    }
    waiting = [];
    await openBeside(app, file, others);
  } catch (error) {
    if (error instanceof BadDeck) return refuse(() => t.notices.badDeck(error));
    if (error instanceof Unreadable) return refuse(() => words.sceneFile[error.reason]);
    const detail = detailOf(error);
    const table = detail && (await viewer.workers.side.call("previewFile", bytes, options).catch(() => undefined));
    const hasChoices = !!table && table.rows.length + table.sheets.length + table.names.length > 0;
    refuse(
      () => wordFailure(error),
      [...remediesFor(detail, options).map(asAction), ...(hasChoices ? [choosing] : [])],
    );
    if (!chosen && table && needsPreview(detail, table)) await preview();
  }
}

/** Null for a file of routes. */
const readProblem = (app: App, bytes: Uint8Array, options: FileOptions): Promise<FileProblem | null> =>
  app.viewer.workers.side
    .call("readFile", bytes, { proposeCapacity: true, ...options })
    .catch((error) => (codeOf(error) === "solutionFile" ? null : Promise.reject(error)));

/** There is one map, so of the files that came with it only routes and decks are opened. */
async function openBeside(app: App, opened: File, others: File[]): Promise<void> {
  const isWanted = async (file: File): Promise<boolean> => {
    if (isSolution(file) || file.size > limits.fileBytes) return isSolution(file);
    const bytes = await bytesOf(file);
    return ownFormatOf(bytes) === "deck" || (await readProblem(app, bytes, {})) === null;
  };
  const wanted: File[] = [];
  for (const file of others) if (await isWanted(file).catch(() => false)) wanted.push(file);
  const left = others.filter((file) => !wanted.includes(file)).map(({ name }) => name);
  if (left.length > 0) app.notices.append(() => [words.onlyOpened(opened.name, left)]);
  await openFiles(app, wanted);
}

async function openDeck(app: App, bytes: Uint8Array): Promise<void> {
  const { deck, ignored } = await readDeckFile(bytes);
  app.openDeck(deck);
  if (ignored.length > 0) app.notices.append(() => [words.ignoredInDeck(ignored)]);
}

/** Warnings are shown at once, and the other notes are folded. */
function reportOf(name: string, { problem, notes }: FileProblem, actions: Action[]): Notice {
  const others = notes.filter(({ warning }) => !warning);
  return {
    kind: "note",
    warnings: () => worded(notes.filter(({ warning }) => warning)),
    lines: () => [words.opened(name, problem.points.length - 1)],
    more: others.length > 0 ? { summary: () => words.howRead(others.length), lines: () => worded(others) } : undefined,
    actions,
    aboutScene: true,
  };
}

async function warnOfFleet({ viewer, notices }: App, scene: Scene, fleet: number): Promise<void> {
  await until(() => viewer.scene !== scene || (viewer.run?.scene === scene && viewer.solving.phase === "done"));
  const routes = viewer.scene === scene ? (viewer.run?.solution?.routes.length ?? 0) : 0;
  if (routes > fleet) notices.append(() => [words.fleetExceeded(fleet, routes)]);
}

/** With the paper's own M, every point of a small map is a portal. */
function showPortals(viewer: Viewer): void {
  viewer.edit(withSettings(viewer.scene, { ...SHOWING_PORTALS, exact: false }));
  viewer.playback.seek(endOf("portals"));
}

async function compare(app: App, name: string, bytes: Uint8Array): Promise<void> {
  const { viewer, notices } = app;
  if (app.aside.value) app.closeAside();
  const { problem } = viewer.scene;
  const { routes, cost, notes } = await viewer.workers.side.call("readSolution", bytes, problem);
  if (problem !== viewer.scene.problem) return;
  viewer.playback.seek(RESULT);
  viewer.look({ comparison: { name, routes } });
  // Notes stay, because the instance may have been opened with this file, and its note offers to undo that.
  notices.clear(({ kind }) => kind === "error" && !viewer.hasFailed);
  notices.append(() => [words.compared(name, routes.length, cost), ...worded(notes)]);
}
