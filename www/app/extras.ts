// The dialogs, the deck's editor and the opening of files load together, when one of them is first needed.

import { signal } from "@preact/signals";
import { h } from "preact";
import { fetched } from "../text/failure.ts";
import type { App } from "./app.ts";

type Extras = typeof import("./extras-module.ts");

export const extras = signal<Extras | null>(null);

export async function fetchExtras(): Promise<Extras> {
  extras.value = await fetched(import("./extras-module.ts"));
  return extras.value;
}

export const withExtras = (app: App, act: (extras: Extras) => unknown): void =>
  app.viewer.track(fetchExtras().then(act));

export function openDialog(app: App, name: "Gallery" | "Share" | "Export" | "KeyList"): void {
  app.viewer.playback.pause();
  withExtras(app, (module) => {
    app.dialog.value = h(module[name], { app });
  });
}

export const openPicked = (app: App, files: File[]): void => withExtras(app, (module) => module.openFiles(app, files));
