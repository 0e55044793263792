// The page shows at most one error and one note at a time.

import { signal } from "@preact/signals";
import type { Scene } from "../solver/run.ts";
import type { Action, Notice } from "../ui/notice.ts";

type Posted = Notice & { scene: Scene };

export class Notices {
  readonly error = signal<Posted | null>(null);
  readonly note = signal<Posted | null>(null);
  /** The file from which a map was read, and the action that opens its preview again. */
  readonly source = signal<{ mapId: string; name: string; choosing: Action } | null>(null);

  constructor(private readonly sceneOnView: () => Scene) {}

  post(notice: Notice): void {
    this[notice.kind].value = { ...notice, scene: this.sceneOnView() };
  }

  /** Adds to the note that is there, if that is about the same scene. */
  append(lines: () => string[], actions: Action[] = []): void {
    const posted = this.note.peek();
    const before = posted?.scene === this.sceneOnView() ? posted : null;
    this.post({
      kind: "note",
      aboutScene: true,
      lines: () => [...(before?.lines() ?? []), ...lines()],
      warnings: before?.warnings,
      more: before?.more,
      actions: [...(before?.actions ?? []), ...actions],
    });
  }

  clear(isGone: (notice: Posted) => boolean): void {
    for (const slot of [this.error, this.note]) {
      const notice = slot.peek();
      if (notice && isGone(notice)) slot.value = null;
    }
  }
}
