// Files that are dropped on the page, and files or text that are pasted into it.

import { t } from "../text/index.ts";
import { views } from "./views.ts";

export function listenForFiles(): void {
  const highlight = (on: boolean) => document.body.classList.toggle("dropping", on);
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    highlight(true);
  });
  addEventListener("dragleave", (event) => event.relatedTarget || highlight(false));
  addEventListener("drop", (event) => {
    highlight(false);
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    views.openFiles([...event.dataTransfer.files]);
  });
  addEventListener("paste", (event) => {
    const { target, clipboardData } = event;
    if (
      !clipboardData ||
      (target instanceof Element && target.matches("textarea, input:not([type=range], [type=checkbox])"))
    )
      return;
    event.preventDefault();
    const text = clipboardData.getData("text/plain");
    const link = /^\s*[^\s{]*(#v=\d\S*)\s*$/.exec(text.slice(0, 100_000))?.[1];
    // A spreadsheet offers its cells as text and as a picture; a copied file offers its name as text.
    const files = [...clipboardData.files].filter((file) => !file.type.startsWith("image/"));
    if (link) location.hash = link;
    else if (files.length > 0) views.openFiles(files);
    else if (text.trim()) views.openFiles([new File([text], t.notices.pasted)]);
  });
}
