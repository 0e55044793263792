// Opening what was picked, dropped or pasted. A file that cannot be read leaves the scene as it is.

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
import { isInDoubt, isWarning, needsPreview, type Offer, offersAfter, remediesFor } from "./offers.ts";
import { openPreview } from "./preview.tsx";
import { words } from "./words.ts";

const isSolution = ({ name }: File): boolean => /\.(sol|tour)$/i.test(name);

/** An instance goes before its solution, so the two can be dropped together. */
export async function openFiles(app: App, files: File[]): Promise<void> {
  for (const file of files.toSorted((a, b) => Number(isSolution(a)) - Number(isSolution(b)))) {
    if (!(await openFile(app, file))) return;
  }
}

/** `isAsked` is for a file that the user has already had a say on. */
async function openFile(app: App, file: File, options: FileOptions = {}, isAsked = false): Promise<boolean> {
  const { viewer } = app;
  const { side } = viewer.workers;
  const refuse = (why: () => string, actions?: Action[]): false => {
    app.notices.post({ kind: "error", lines: () => [words.notOpened(file.name), why()], actions, aboutScene: true });
    return false;
  };
  if (file.size > limits.fileBytes) return refuse(() => words.fileTooLarge(file.size / 1e6, limits.fileBytes / 1e6));
  const bytes = await file.arrayBuffer().then((buffer) => new Uint8Array(buffer), wordFailure);
  if (typeof bytes === "string") return refuse(() => bytes);

  const again = (chosen: FileOptions) => viewer.track(openFile(app, file, chosen, true));
  const asAction = ({ label, change }: Offer): Action => ({ label, act: () => again({ ...options, ...change }) });
  const preview = () => openPreview(app, { name: file.name, bytes, options, open: again });
  const choosing = { label: () => words.choose, act: () => viewer.track(preview()) };
  try {
    if (await openOwn(app, bytes)) return true;
    const read = await side
      .call("readFile", bytes, { name: file.name, proposeCapacity: true, ...options })
      .catch((error) => (codeOf(error) === "solutionFile" ? null : Promise.reject(error)));
    if (!read) {
      await compare(app, file.name, bytes);
      return true;
    }
    const showing = { label: () => words.showPortals, act: () => showPortals(viewer) };
    const scene = sceneOf(read.problem);
    app.openMap(scene, PLAIN_VIEW, reportOf(file.name, read, [...offersAfter(read).map(asAction), choosing, showing]));
    if (read.fleet !== undefined) warnOfFleet(app, scene, read.fleet);
    if (!isAsked && isInDoubt(read)) await preview();
    return true;
  } catch (error) {
    if (error instanceof BadDeck) return refuse(() => t.notices.badDeck(error));
    if (error instanceof Unreadable) return refuse(() => words.sceneFile[error.reason]);
    const detail = detailOf(error);
    const table = detail && (await side.call("previewFile", bytes, options).catch(() => undefined));
    const hasChoices = !!table && table.rows.length + table.sheets.length + table.names.length > 0;
    refuse(
      () => wordFailure(error),
      [...remediesFor(detail, options).map(asAction), ...(hasChoices ? [choosing] : [])],
    );
    if (!isAsked && table && needsPreview(detail, table)) await preview();
    return false;
  }
}

/** Tells whether it is a scene or a deck. */
async function openOwn(app: App, bytes: Uint8Array): Promise<boolean> {
  const own = ownFormatOf(bytes);
  if (own === "scene") {
    const { scene, view } = readSceneFile(bytes);
    app.openMap(scene, view);
  } else if (own === "deck") {
    const { deck, ignored } = await readDeckFile(bytes);
    app.openDeck(deck);
    if (ignored.length > 0) app.notices.append(() => [words.ignoredInDeck(ignored)]);
  }
  return own !== undefined;
}

const worded = (notes: FileProblem["notes"]): string[] =>
  notes.map(({ detail, message }) => t.notices.fileNote(detail, message));

/** Warnings stand in the open, and the other notes are folded. */
function reportOf(name: string, { problem, notes }: FileProblem, actions: Action[]): Notice {
  const others = notes.filter((note) => !isWarning(note));
  return {
    kind: "note",
    lines: () => [words.opened(name, problem.points.length - 1), ...worded(notes.filter(isWarning))],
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
  // The instance may have come with it, and the way back to the earlier map must stay on offer.
  notices.clear(({ kind }) => kind === "error" && !viewer.hasFailed);
  notices.append(() => [words.compared(name, routes.length, cost), ...worded(notes)]);
}
