import { set, state } from "../state/store.ts";

/** Where full screen is refused, the large type and thick lines still apply. */
export function togglePresenting(): void {
  set({ presenting: !state.presenting });
  if (state.presenting) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen();
}

export function followFullScreen(): void {
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || set({ presenting: false }));
}
