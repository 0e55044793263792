// A deck's part of the Share dialog. What writes the files loads when one is asked for.

import { wordFailure } from "../state/failure.ts";
import { h } from "../ui/dom.ts";
import { button } from "../ui/widgets.ts";
import { fixedDeck } from "./changes.ts";
import { words } from "./text/index.ts";

export function sharing(): HTMLElement {
  const progress = h("progress", { hidden: true, "aria-label": words().drawing });
  const outcome = h("p", { class: "failure", "aria-live": "assertive" });
  const entry = (kind: "saveFile" | "savePage" | "saveHandout") =>
    button(words()[kind], async () => {
      outcome.textContent = "";
      try {
        const files = await import("./files.ts");
        await files[kind](fixedDeck(), (value) => Object.assign(progress, { hidden: false, value }));
      } catch (error) {
        outcome.textContent =
          error instanceof DOMException && error.name === "NotFoundError" ? words().noPage : wordFailure(error);
      }
      progress.hidden = true;
    });
  return h(
    "div",
    { class: "controls" },
    h("p", { class: "aside" }, words().aboutFiles),
    h("div", { class: "actions" }, entry("saveFile"), entry("savePage"), entry("saveHandout"), progress),
    outcome,
  );
}
