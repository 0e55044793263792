// Opening what was picked, dropped or pasted. A file that cannot be read leaves the scene as it is.

import type { ReadOptions } from "../../pkg/portal_routes.js";
import { END, START } from "../draw/timeline.ts";
import { Refusal } from "../solver/protocol.ts";
import { helper } from "../solver/remote.ts";
import { t } from "../text/index.ts";
import { show } from "./address.ts";
import { load } from "./editing.ts";
import { wordFailure } from "./failure.ts";
import { reducedMotion } from "./picture.ts";
import { play, seek } from "./playback.ts";
import { sceneOf } from "./scene.ts";
import { isSceneFile, readScene } from "./scene-file.ts";
import { Unreadable } from "./scene-format.ts";
import { arriving, type Notice, notify, set, state } from "./store.ts";

const MAX_BYTES = 50_000_000;

const isSolution = ({ name }: File): boolean => /\.(sol|tour)$/i.test(name);

/** An instance goes before its solution, so the two can be dropped together. */
export const openFiles = (files: File[]): Promise<void> =>
  arriving(async () => {
    for (const file of files.toSorted((a, b) => Number(isSolution(a)) - Number(isSolution(b)))) {
      if (!(await openFile(file))) return;
    }
  });

/** Plays a new scene from its first stage. */
export function playFromStart(): void {
  seek(reducedMotion.matches || state.takeover ? END : START);
  if (state.position === START) play();
}

async function openFile(file: File, options: ReadOptions = {}): Promise<boolean> {
  const refuse = (why: () => string, actions?: Notice["actions"]): false => {
    notify({ kind: "error", lines: () => [t.notices.notOpened(file.name), why()], actions, aboutScene: true });
    return false;
  };
  const again = (change: ReadOptions) => () =>
    arriving(async () => void (await openFile(file, { ...options, ...change })));
  if (file.size > MAX_BYTES) return refuse(() => t.notices.fileTooLarge(file.size / 1e6, MAX_BYTES / 1e6));
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (isSceneFile(bytes)) {
      const { scene, view } = readScene(bytes);
      show(scene, view);
      return true;
    }
    const read = await helper
      .call("readFile", bytes, { name: file.name, proposeCapacity: true, ...options })
      .catch((error) => (codeOf(error) === "solutionFile" ? null : Promise.reject(error)));
    if (!read) {
      await compare(file.name, bytes);
      return true;
    }
    load(sceneOf(read.problem));
    playFromStart();
    const notes = () => read.notes.map(({ detail, message }) => t.notices.fileNote(detail, message));
    notify({
      kind: "note",
      lines: () => [t.notices.opened(file.name, read.problem.points.length - 1), ...notes()],
      aboutScene: true,
    });
    return true;
  } catch (error) {
    if (error instanceof Unreadable) return refuse(() => t.notices.sceneFile[error.reason]);
    const split = { label: () => t.notices.openWithSplit, act: again({ split: true }) };
    return refuse(() => wordFailure(error), codeOf(error) === "demandAboveCapacity" ? [split] : []);
  }
}

const codeOf = (error: unknown): string | undefined => (error instanceof Refusal ? error.detail?.code : undefined);

async function compare(name: string, bytes: Uint8Array): Promise<void> {
  const { problem } = state.scene;
  const { routes, cost, notes } = await helper.call("readSolution", bytes, problem);
  if (problem !== state.scene.problem) return;
  seek(END);
  set({ comparison: { name, routes, cost }, error: null });
  const worded = () => notes.map(({ detail, message }) => t.notices.fileNote(detail, message));
  notify({ kind: "note", lines: () => [t.notices.compared(name, routes.length, cost), ...worded()], aboutScene: true });
}
