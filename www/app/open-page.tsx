// Puts the page into the document.

import { effect } from "@preact/signals";
import { render } from "preact";
import { kindOf } from "../figures/index.ts";
import { cssVariables, palettes } from "../render/palette.ts";
import type { Workers } from "../solver/workers.ts";
import { language, t } from "../text/index.ts";
import { App } from "./app.ts";
import { listenForFiles } from "./intake.ts";
import { listenToKeys } from "./keys.ts";
import { Page } from "./page.tsx";

export async function openPage(workers: Workers): Promise<{ app: App; close(): void }> {
  const closing = new AbortController();
  const { signal } = closing;
  const starting = App.start(workers);
  // Listen before the app has started, so that a key that is pressed while a link opens is not lost.
  listenToKeys(starting, signal);
  const app = await starting;
  const root = document.body.appendChild(document.createElement("div"));
  root.className = "page";
  render(<Page app={app} />, root);
  listenForFiles(app, signal);
  const stops = [markBody, markRoot, nameTab].map((mark) => effect(() => mark(app)));
  const close = (): void => {
    closing.abort();
    for (const stop of stops) stop();
    render(null, root);
    root.remove();
    app.dispose();
  };
  return { app, close };
}

/** The style sheets and the browser tests read these attributes. */
function markBody(app: App): void {
  const { viewer, player } = app;
  const attributes = {
    state: app.status,
    unsaved: app.address.isBehind.value,
    chapter: viewer.figureName,
    kind: kindOf(viewer.figureName),
    animating: viewer.playback.isMoving,
    presenting: app.isPresenting.value,
    embedded: app.embed.value !== null,
    charted: viewer.figure?.mapShare !== undefined,
    layout: app.layout,
    audience: app.hasAudience,
    locked: viewer.isLocked,
    slide: player.isPlaying,
    drop: t.page.dropHere,
  };
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "boolean") document.body.toggleAttribute(`data-${name}`, value);
    else if (document.body.dataset[name] !== value) document.body.dataset[name] = value;
  }
}

/** Setting the language restyles the whole page, so this effect must not depend on the scene. */
function markRoot({ preferences: { theme } }: App): void {
  const root = document.documentElement;
  root.lang = language();
  root.dataset.theme = theme;
  for (const [name, colour] of Object.entries(cssVariables(palettes[theme]))) root.style.setProperty(name, colour);
}

function nameTab({ viewer, player }: App): void {
  const name = player.title || viewer.title || viewer.scene.problem.name;
  document.title = [name, t.page.title].filter(Boolean).join(" · ");
}
