import { t } from "../../text/index.ts";
import { h } from "../dom.ts";
import { openDialog } from "./dialog.ts";

export function openKeys(): void {
  const { title, list } = t.dialogs.keys;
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
  openDialog("keys", title, h("dl", {}, list.map(entry)), h("p", { class: "aside" }, t.dialogs.keys.about));
}
