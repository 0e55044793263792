// The figures by name. The chapters come with the page, and each other kind is fetched when it is first shown.

import { signal } from "@preact/signals";
import { fetched } from "../text/failure.ts";
import type { Figure } from "./figure.ts";
import type { Kind } from "./index.ts";
import { kindOf } from "./index.ts";

type Folders = Record<string, Figure>;

const chapters: Folders = import.meta.glob("./chapters/*/figure.{ts,tsx}", { eager: true, import: "figure" });

const FETCH: Record<Kind, () => Promise<{ folders: Folders }>> = {
  chapters: async () => ({ folders: chapters }),
  experiments: () => import("./experiments/folders.ts"),
  questions: () => import("./questions/folders.ts"),
};

export const byFolder = (folders: Folders): Folders =>
  Object.fromEntries(Object.entries(folders).map(([path, figure]) => [path.split("/").at(-2), figure]));

const known = signal(byFolder(chapters));

/** Undefined until its kind has been fetched. */
export const figureNamed = (name: string): Figure | undefined => known.value[name];

export async function loadFigure(name: string): Promise<Figure> {
  if (!known.peek()[name]) {
    const { folders } = await fetched(FETCH[kindOf(name)]());
    known.value = { ...known.peek(), ...byFolder(folders) };
  }
  return known.peek()[name] as Figure;
}
