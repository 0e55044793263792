// Keeps the address bar and the state in step, without adding to the history.

import { keep, kept } from "../links/kept.ts";
import { pack, readFragment, unpack, writeFragment } from "../links/link.ts";
import { Unreadable } from "../links/unreadable.ts";
import { type View, viewOf } from "../links/view.ts";
import type { Scene } from "../solver/run.ts";
import { t } from "../text/index.ts";
import { load } from "./editing.ts";
import { seek } from "./playback.ts";
import { saveScene } from "./scene-file.ts";
import { arriving, notify, set, state, watch } from "./store.ts";

/** Browsers refuse an address that changes too often, Safari at 100 times in 30 seconds. */
const BURST = 20;
const REFILL_MS = 500;
/** Writes set aside for edits, so that panning or scrubbing never makes one wait. */
const RESERVE = 15;

type Stored = { scene: string } | { kept: string } | null;
let stored: { of: Scene; as: Promise<Stored> } | undefined;

function store(scene: Scene): Promise<Stored> {
  const make = async (): Promise<Stored> => {
    const packed = await pack(scene);
    if (packed) return { scene: packed };
    return keep(scene).then(
      (key) => ({ kept: key }),
      () => null,
    );
  };
  if (stored?.of !== scene) stored = { of: scene, as: make() };
  return stored.as;
}

export function currentView(): View {
  const { position, animating } = state;
  const resting = animating ? { ...position, time: Math.max(1, Math.ceil(position.time)) } : position;
  return { ...viewOf(state), position: resting };
}

/** Null if the scene is too large for a link. */
export async function currentLink(change: Partial<View> = {}): Promise<string | null> {
  const last = await store(state.scene);
  if (!last || !("scene" in last)) return null;
  return `${location.href.split("#")[0]}#${writeFragment({ ...currentView(), ...change }, last)}`;
}

export function show(scene: Scene, { position, ...view }: View, undoable = true): void {
  load(scene, undoable);
  set({ embed: view.embed });
  seek(position);
  set(view);
}

export async function openAddress(undoable = false): Promise<void> {
  if (location.hash.length <= 1) return;
  try {
    const link = readFragment(location.hash.slice(1));
    const scene = link.kept ? await kept(link.kept) : await unpack(link.scene ?? "", link.version);
    if (scene) show(scene, link.view, undoable);
    else notify({ kind: "error", lines: () => [t.notices.link.elsewhere] });
  } catch (error) {
    const reason = error instanceof Unreadable ? error.reason : "damaged";
    notify({ kind: "error", lines: () => [t.notices.link[reason]] });
  }
}

export function followAddress(): void {
  addEventListener("hashchange", () => arriving(() => openAddress(true)));

  let tokens = BURST;
  let dirty = false;
  let written: Scene | undefined;
  const write = async (): Promise<void> => {
    dirty = tokens <= (state.scene === written ? 0 : -RESERVE);
    if (dirty || state.gesture) return;
    tokens--;
    setTimeout(
      () => {
        tokens++;
        if (dirty) write();
      },
      REFILL_MS * (BURST - tokens),
    );
    const { scene } = state;
    const last = await store(scene);
    // While a scene is arriving, the address may be the one that it arrives from.
    if (scene !== state.scene || state.arriving > 0) return;
    written = scene;
    history.replaceState(null, "", `#${writeFragment(currentView(), last ?? { kept: "none" })}`);
  };
  watch(() => {
    const { position, ...view } = currentView();
    return [state.scene, state.gesture, state.arriving, position.chapter, position.time, ...Object.values(view)];
  }, write);

  let warned = false;
  watch(
    () => [state.scene, state.gesture],
    async () => {
      if (state.gesture) return;
      // A scene with no run is a new one, and gets its own warning.
      if (!state.run) warned = false;
      const last = await store(state.scene);
      const tooLarge = !last || "kept" in last;
      if (tooLarge && !warned) onTooLarge();
      warned = tooLarge;
    },
  );
}

function onTooLarge(): void {
  const before = state.note;
  notify({
    kind: "note",
    lines: () => [...(before?.lines() ?? []), t.dialogs.share.tooLarge],
    more: before?.more,
    actions: [
      ...(before?.actions ?? []),
      { label: () => t.dialogs.share.saveScene, act: () => saveScene(currentView()) },
    ],
  });
}
