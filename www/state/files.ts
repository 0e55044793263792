// Opening what was picked, dropped or pasted. A file that cannot be read leaves the scene as it is.

import type { ReadOptions } from "../../pkg/files.js";
import { END } from "../draw/timeline.ts";
import { BadDeck, Unreadable } from "../links/unreadable.ts";
import { limits } from "../solver/catalogue.ts";
import { side } from "../solver/workers.ts";
import { t } from "../text/index.ts";
import { newVisit, ownDeck } from "./decks.ts";
import { SHOWING_PORTALS } from "./drawings.ts";
import { edit, visit } from "./editing.ts";
import { codeOf, wordFailure } from "./failure.ts";
import { deckFormat, openDeck, show } from "./opening.ts";
import { seek } from "./playback.ts";
import { sceneOf, withSettings } from "./scene.ts";
import { ownFormatOf, readScene } from "./scene-file.ts";
import { type Action, arriving, notify, set, state } from "./store.ts";

const CODE_PAGES = ["windows-1252", "windows-1251"] as const;

const isSolution = ({ name }: File): boolean => /\.(sol|tour)$/i.test(name);

/** An instance goes before its solution, so the two can be dropped together. */
export const openFiles = (files: File[]): Promise<void> =>
  arriving(async () => {
    for (const file of files.toSorted((a, b) => Number(isSolution(a)) - Number(isSolution(b)))) {
      if (!(await openFile(file))) return;
    }
  });

async function openFile(file: File, options: ReadOptions = {}): Promise<boolean> {
  const refuse = (why: () => string, actions?: Action[]): false => {
    notify({ kind: "error", lines: () => [t.notices.notOpened(file.name), why()], actions, aboutScene: true });
    return false;
  };
  const again = (label: () => string, change: ReadOptions): Action => ({
    label,
    act: () => arriving(async () => void (await openFile(file, { ...options, ...change }))),
  });
  if (file.size > limits.fileBytes)
    return refuse(() => t.notices.fileTooLarge(file.size / 1e6, limits.fileBytes / 1e6));
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const own = ownFormatOf(bytes);
    if (own === "scene") {
      const { scene, view } = readScene(bytes);
      visit(scene);
      show(scene, view);
      return true;
    }
    if (own === "deck") {
      const { deck, ignored } = await (await deckFormat()).readDeckFile(bytes);
      set({ error: null });
      openDeck(ownDeck(deck));
      newVisit();
      if (ignored.length > 0) notify({ kind: "note", lines: () => [t.notices.ignoredInDeck(ignored)] });
      return true;
    }
    const read = await side
      .call("readFile", bytes, { name: file.name, proposeCapacity: true, ...options })
      .catch((error) => (codeOf(error) === "solutionFile" ? null : Promise.reject(error)));
    if (!read) {
      await compare(file.name, bytes);
      return true;
    }
    visit(sceneOf(read.problem));
    // A code page can only be guessed, so the other one is on offer.
    const guessed = read.notes.flatMap(({ detail }) =>
      detail.code === "encoding" ? detail.encoding.toLowerCase() : [],
    );
    const others = CODE_PAGES.some((page) => guessed.includes(page))
      ? CODE_PAGES.filter((page) => !guessed.includes(page))
      : [];
    const actions = others.map((encoding) => again(() => t.notices.readAs(encoding), { encoding }));
    const showing = { label: () => t.notices.showPortals, act: showPortals };
    const notes = () => read.notes.map(({ detail, message }) => t.notices.fileNote(detail, message));
    notify({
      kind: "note",
      lines: () => [t.notices.opened(file.name, read.problem.points.length - 1)],
      more: read.notes.length > 0 ? { summary: () => t.notices.howRead(read.notes.length), lines: notes } : undefined,
      actions: [showing, ...actions],
      aboutScene: true,
    });
    return true;
  } catch (error) {
    if (error instanceof BadDeck) return refuse(() => t.notices.badDeck(error));
    if (error instanceof Unreadable) return refuse(() => t.notices.sceneFile[error.reason]);
    const remedies: Record<string, Action[]> = {
      demandAboveCapacity: [again(() => t.notices.allowSplit, { split: true })],
      ambiguousNumber: (["point", "comma"] as const).map((decimal) =>
        again(() => t.notices.decimal[decimal], { decimal }),
      ),
    };
    return refuse(() => wordFailure(error), remedies[codeOf(error) ?? ""]);
  }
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
  notify({ kind: "note", lines: () => [t.notices.compared(name, routes.length, cost), ...worded()], aboutScene: true });
}
