import { h } from "../dom.ts";
import { openDialog } from "./dialog.ts";
import { dialogWords } from "./text/index.ts";

export function openKeys(): void {
  const { title, list } = dialogWords().keys;
  const entry = ([keys, action]: [string[], string]) =>
    h(
      "div",
      {},
      h(
        "dt",
        {},
        keys.map((key) => h("kbd", {}, key)),
      ),
      h("dd", {}, action),
    );
  openDialog("keys", title, h("dl", {}, list.map(entry)), h("p", { class: "aside" }, dialogWords().keys.about));
}
