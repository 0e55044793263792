// Opening what was picked, dropped or pasted. A file that cannot be read leaves the scene as it is.

import { detailOf } from "../../js/workers/protocol.js";
import type { FileProblem } from "../../pkg/files.js";
import { END } from "../draw/timeline.ts";
import { BadDeck, Unreadable } from "../links/unreadable.ts";
import { limits } from "../solver/catalogue.ts";
import type { FileOptions } from "../solver/service.ts";
import { side } from "../solver/workers.ts";
import { newVisit, ownDeck } from "../state/decks.ts";
import { SHOWING_PORTALS } from "../state/drawings.ts";
import { edit, visit } from "../state/editing.ts";
import { codeOf, wordFailure } from "../state/failure.ts";
import { deckFormat, openDeck, show } from "../state/opening.ts";
import { seek } from "../state/playback.ts";
import { sceneOf, withSettings } from "../state/scene.ts";
import { ownFormatOf, readScene } from "../state/scene-file.ts";
import { type Action, arriving, type Notice, notify, set, state, watch } from "../state/store.ts";
import { t } from "../text/index.ts";
import { isInDoubt, isWarning, needsPreview, type Offer, offersAfter, remediesFor } from "./offers.ts";
import { openPreview } from "./preview.ts";
import { words } from "./text/index.ts";

const isSolution = ({ name }: File): boolean => /\.(sol|tour)$/i.test(name);

/** An instance goes before its solution, so the two can be dropped together. */
export async function openFiles(files: File[]): Promise<void> {
  for (const file of files.toSorted((a, b) => Number(isSolution(a)) - Number(isSolution(b)))) {
    if (!(await openFile(file))) return;
  }
}

/** `isAsked` is for a file that the user has already had a say on. */
async function openFile(file: File, options: FileOptions = {}, isAsked = false): Promise<boolean> {
  const refuse = (why: () => string, actions?: Action[]): false => {
    notify({ kind: "error", lines: () => [words().notOpened(file.name), why()], actions, aboutScene: true });
    return false;
  };
  if (file.size > limits.fileBytes) return refuse(() => words().fileTooLarge(file.size / 1e6, limits.fileBytes / 1e6));
  const bytes = await file.arrayBuffer().then((buffer) => new Uint8Array(buffer), wordFailure);
  if (typeof bytes === "string") return refuse(() => bytes);

  const again = (chosen: FileOptions) => arriving(async () => void (await openFile(file, chosen, true)));
  const asAction = ({ label, change }: Offer): Action => ({ label, act: () => again({ ...options, ...change }) });
  const preview = () => arriving(() => openPreview(file.name, bytes, options, again));
  const choosing = { label: () => words().choose, act: preview };
  try {
    if (await openOwn(bytes)) return true;
    const read = await side
      .call("readFile", bytes, { name: file.name, proposeCapacity: true, ...options })
      .catch((error) => (codeOf(error) === "solutionFile" ? null : Promise.reject(error)));
    if (!read) {
      await compare(file.name, bytes);
      return true;
    }
    visit(sceneOf(read.problem));
    const showing = { label: () => words().showPortals, act: showPortals };
    report(file.name, read, [...offersAfter(read).map(asAction), choosing, showing]);
    if (!isAsked && isInDoubt(read)) await preview();
    return true;
  } catch (error) {
    if (error instanceof BadDeck) return refuse(() => t.notices.badDeck(error));
    if (error instanceof Unreadable) return refuse(() => words().sceneFile[error.reason]);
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
async function openOwn(bytes: Uint8Array): Promise<boolean> {
  const own = ownFormatOf(bytes);
  if (own === "scene") {
    const { scene, view } = readScene(bytes);
    visit(scene);
    show(scene, view);
  } else if (own === "deck") {
    const { deck, ignored } = await (await deckFormat()).readDeckFile(bytes);
    set({ error: null });
    openDeck(ownDeck(deck));
    newVisit();
    if (ignored.length > 0) notify({ kind: "note", lines: () => [words().ignoredInDeck(ignored)] });
  }
  return own !== undefined;
}

/** Warnings stand in the open, and the other notes are folded. */
function report(name: string, { problem, notes, fleet }: FileProblem, actions: Action[]): void {
  const worded = (some: FileProblem["notes"]) => some.map(({ detail, message }) => t.notices.fileNote(detail, message));
  const others = notes.filter((note) => !isWarning(note));
  const notice: Notice = {
    kind: "note",
    lines: () => [words().opened(name, problem.points.length - 1), ...worded(notes.filter(isWarning))],
    more:
      others.length > 0 ? { summary: () => words().howRead(others.length), lines: () => worded(others) } : undefined,
    actions,
    aboutScene: true,
  };
  notify(notice);
  if (fleet === undefined) return;
  const { scene } = state;
  const used = () =>
    (state.run?.scene === scene && state.solving.phase === "done" && state.run.solution?.routes.length) || 0;
  const stop = watch(
    () => [used(), state.scene],
    () => {
      const routes = used();
      if (routes > 0 || state.scene !== scene) stop();
      if (routes > fleet) notify({ ...notice, lines: () => [...notice.lines(), words().fleetExceeded(fleet, routes)] });
    },
  );
}

/** With the paper's own M, every point of a small map is a portal. */
function showPortals(): void {
  edit(withSettings(state.scene, { ...SHOWING_PORTALS, exact: false }));
  seek({ chapter: "portals", time: 1 });
}

async function compare(name: string, bytes: Uint8Array): Promise<void> {
  const { problem } = state.scene;
  const { routes, cost, notes } = await side.call("readSolution", bytes, problem);
  if (problem !== state.scene.problem) return;
  seek(END);
  set({ comparison: { name, routes, cost }, error: null });
  const worded = () => notes.map(({ detail, message }) => t.notices.fileNote(detail, message));
  notify({ kind: "note", lines: () => [words().compared(name, routes.length, cost), ...worded()], aboutScene: true });
}
