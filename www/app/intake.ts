// Files that are dropped on the page, and files or text that are pasted into it.

import { t } from "../text/index.ts";
import type { App } from "./app.ts";
import { openPicked } from "./extras.ts";

export function listenForFiles(app: App, signal: AbortSignal): void {
  const highlight = (isOn: boolean) => document.body.classList.toggle("dropping", isOn);

  function onDragOver(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    highlight(true);
  }

  function onDrop(event: DragEvent): void {
    highlight(false);
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    openPicked(app, [...event.dataTransfer.files]);
  }

  function onPaste(event: ClipboardEvent): void {
    const { target, clipboardData } = event;
    const isTyping = target instanceof Element && target.matches("textarea, input:not([type=range], [type=checkbox])");
    if (!clipboardData || isTyping) return;
    event.preventDefault();
    const text = clipboardData.getData("text/plain");
    const link = /^\s*[^\s{]*(#v=\d\S*)\s*$/.exec(text.slice(0, 500_000))?.[1];
    // A spreadsheet offers its cells as text and as a picture; a copied file offers its name as text.
    const files = [...clipboardData.files].filter((file) => !file.type.startsWith("image/"));
    if (link) location.hash = link;
    else if (files.length > 0) openPicked(app, files);
    else if (text.trim()) openPicked(app, [new File([text], t.notices.pasted)]);
  }

  addEventListener("dragover", onDragOver, { signal });
  addEventListener("dragleave", (event) => event.relatedTarget || highlight(false), { signal });
  addEventListener("drop", onDrop, { signal });
  addEventListener("paste", onPaste, { signal });
}
