import { t } from "../../text/index.ts";
import { type Child, h } from "../dom.ts";
import { iconButton } from "../widgets.ts";

/** Shows a modal dialog, which leaves the page when it closes. */
export function openDialog(name: string, title: string, ...content: Child[]): HTMLDialogElement {
  const dialog: HTMLDialogElement = h(
    "dialog",
    {
      class: name,
      "aria-label": title,
      onclose: () => dialog.remove(),
      onpointerdown: ({ target }: Event) => target === dialog && dialog.close(),
    },
    h(
      "div",
      {},
      h(
        "h2",
        {},
        title,
        iconButton("close", t.page.close, () => dialog.close()),
      ),
      content,
    ),
  );
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
