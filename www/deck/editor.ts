// The editor of the viewer's own deck, between the picture and the timeline. Loaded on demand.

import { CONTROLS, LAYOUTS } from "../links/deck.ts";
import { LONGEST } from "../links/view.ts";
import { currentLink } from "../state/address.ts";
import { state } from "../state/store.ts";
import { t } from "../text/index.ts";
import { openDialog } from "../ui/dialogs/dialog.ts";
import { bound, type Child, h, live, type Props, region } from "../ui/dom.ts";
import type { Icon } from "../ui/icons.ts";
import { prose } from "../ui/prose.ts";
import { button, choice, field, iconButton } from "../ui/widgets.ts";
import * as changes from "./changes.ts";
import { close, resume } from "./moving.ts";
import { words } from "./text/index.ts";
import { thumbnails } from "./thumbnails.ts";

export function showEditor(isWanted: () => boolean): void {
  if (!isWanted() || document.querySelector(".deck-editor")) return;
  const editor = region(h("section", { class: "deck-editor", onkeydown }), () => [], contents);
  bound(editor, () => ({ "aria-label": words().editor }));
  document.querySelector("main")?.after(editor);
  live(
    editor,
    () => [isWanted()],
    () => isWanted() || editor.remove(),
  );
}

/** While the focus is here, undo is the deck's and not the map's. */
function onkeydown(event: KeyboardEvent): void {
  const { code, ctrlKey, metaKey, shiftKey, target } = event;
  const act = (ctrlKey || metaKey) && { KeyZ: shiftKey ? changes.redo : changes.undo, KeyY: changes.redo }[code];
  if (!act || target instanceof HTMLTextAreaElement) return;
  event.preventDefault();
  act();
}

function textField(
  tag: "input" | "textarea",
  get: () => string,
  put: (text: string) => void,
  props: Props,
): HTMLElement {
  const box: HTMLInputElement | HTMLTextAreaElement = h(tag, { oninput: () => put(box.value), ...props });
  // Setting the same value would move the caret.
  return live(
    box,
    () => [get()],
    () => box.value !== get() && Object.assign(box, { value: get() }),
  );
}

const slideText = (key: "title" | "caption" | "notes", props: Props = {}): HTMLElement =>
  textField(
    key === "title" ? "input" : "textarea",
    () => changes.selected()?.[key] ?? "",
    (text) => changes.changeSlide({ [key]: text }, true),
    { maxlength: LONGEST[key], ...props },
  );

function contents(): Child {
  const [index, count] = [() => state.deck?.index ?? 0, () => state.deck?.deck.slides.length ?? 0];
  const hasSlide = () => count() > 0;
  // A button that is truly disabled would drop the focus.
  const action = (icon: Icon, label: string, act: () => void, isPossible = hasSlide) =>
    bound(
      iconButton(icon, label, () => isPossible() && act()),
      () => ({ "aria-disabled": !isPossible() }),
    );
  const needsSlide = (element: HTMLElement) => bound(element, () => ({ disabled: !hasSlide() }));
  const said = words();
  return [
    thumbnails(),
    h(
      "div",
      { class: "slide-form" },
      needsSlide(slideText("caption", { rows: 1, "aria-label": said.caption, placeholder: said.captionHint })),
      h(
        "div",
        { class: "actions" },
        needsSlide(button(said.more, openDetails)),
        action(
          "back",
          said.earlier,
          () => changes.moveSlide(index(), index() - 1),
          () => index() > 0,
        ),
        action(
          "forward",
          said.later,
          () => changes.moveSlide(index(), index() + 1),
          () => index() < count() - 1,
        ),
        action("copy", said.duplicate, changes.duplicateSlide),
        action("keep", said.update, changes.updateSlide),
        action("trash", said.remove, changes.removeSlide),
        action("undo", said.undo, changes.undo, changes.canUndo),
        action("redo", said.redo, changes.redo, changes.canRedo),
        needsSlide(button(said.play, resume, { class: "button primary" })),
        iconButton("close", said.close, close),
      ),
    ),
    sizeWarning(),
  ];
}

function sizeWarning(): HTMLElement {
  return live(
    h("p", { class: "aside", "aria-live": "polite" }),
    () => [state.deck?.deck],
    async (warning) => {
      warning.textContent = (await currentLink({}, state.deck)) ? "" : words().tooLarge;
    },
  );
}

function openDetails(): void {
  const said = words();
  const names = { ...t.controls, tables: t.controls.tableKind, experiment: said.knobs };
  const controls = CONTROLS.map((name): [typeof name | "", string] => [name, names[name]]);
  const layouts = LAYOUTS.map((name): [typeof name, string] => [name, said.layouts[name]]);
  const caption = () => changes.selected()?.caption ?? "";
  openDialog(
    "slide-details",
    said.slide((state.deck?.index ?? 0) + 1),
    field(said.title, slideText("title")),
    field(said.caption, slideText("caption", { rows: 3, placeholder: said.captionHint })),
    region(
      h("p", { class: "words aside" }),
      () => [caption()],
      () => prose(caption()),
    ),
    field(t.panel.notes, slideText("notes", { rows: 3 })),
    field(
      said.layout,
      choice(
        layouts,
        () => changes.selected()?.layout ?? "caption",
        (layout) => changes.changeSlide({ layout }),
      ),
    ),
    field(
      said.control,
      choice(
        [["", said.noControl], ...controls],
        () => changes.selected()?.control ?? "",
        (control) => changes.changeSlide({ control: control || null }),
      ),
    ),
    field(
      said.deckTitle,
      textField("input", () => state.deck?.deck.title ?? "", changes.retitle, { maxlength: LONGEST.title }),
    ),
  );
}
