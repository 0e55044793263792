// The editor of the user's own deck, between the picture and the timeline.

import { LAYOUTS } from "../../document/deck.ts";
import { packedDeck } from "../../document/storing.ts";
import { LONGEST } from "../../document/view-format.ts";
import type { Control } from "../../scene/view.ts";
import { CONTROLS } from "../../scene/view.ts";
import { t } from "../../text/index.ts";
import { Dialog } from "../../ui/dialog.tsx";
import type { IconName } from "../../ui/icons.tsx";
import { prose } from "../../ui/prose.tsx";
import { Button, Choice, Field, IconButton, latinKey } from "../../ui/widgets.tsx";
import type { App } from "../app.ts";
import {
  changeSlide,
  closeDeck,
  duplicateSlide,
  moveSlide,
  removeSlide,
  travelInDeck,
  updateSlide,
} from "./changes.ts";
import { Thumbnails } from "./thumbnails.tsx";
import { words } from "./words.ts";

export function DeckEditor({ app }: { app: App }) {
  const { document: own, player } = app;
  if (!own.ownDeck) return null;
  const { deck, index } = own.ownDeck;
  const slide = own.selectedSlide;

  /** While the focus is in the editor, Undo applies to the deck and not to the map. */
  function onKeyDown(event: KeyboardEvent): void {
    const by =
      (event.ctrlKey || event.metaKey) && ({ z: event.shiftKey ? 1 : -1, y: 1 } as const)[latinKey(event) as "z" | "y"];
    if (!by || event.target instanceof HTMLTextAreaElement) return;
    event.preventDefault();
    travelInDeck(app, by);
  }
  const openDetails = (): void => {
    app.dialog.value = <SlideDetails app={app} />;
  };
  // This uses aria-disabled, because a disabled button would lose the focus.
  const action = (icon: IconName, label: string, act: () => void, isPossible = slide !== undefined) => (
    <IconButton icon={icon} label={label} aria-disabled={!isPossible} onClick={() => isPossible && act()} />
  );
  return (
    <section class="deck-editor" aria-label={words.editor} onKeyDown={onKeyDown}>
      <Thumbnails app={app} />
      <div class="slide-form">
        <textarea
          rows={1}
          aria-label={words.caption}
          placeholder={words.captionHint}
          disabled={!slide}
          {...slideText(app, "caption")}
        />
        <div class="actions">
          <Button disabled={!slide} onClick={openDetails}>
            {words.more}
          </Button>
          {action("back", words.earlier, () => moveSlide(app, index, index - 1), index > 0)}
          {action("forward", words.later, () => moveSlide(app, index, index + 1), index < deck.slides.length - 1)}
          {action("copy", words.duplicate, () => duplicateSlide(app))}
          {action("keep", words.update, () => updateSlide(app))}
          {action("trash", words.remove, () => removeSlide(app))}
          {action("undo", words.undo, () => travelInDeck(app, -1), own.deckHistory.canUndo)}
          {action("redo", words.redo, () => travelInDeck(app, 1), own.deckHistory.canRedo)}
          {player.subject && !player.builtIn && (
            <Button class="button shrinking" icon="map" aria-label={words.backToMap} onClick={() => player.close()}>
              {words.backToMap}
            </Button>
          )}
          <Button class="button primary" disabled={!slide} onClick={() => player.showOwn(index, true)}>
            {words.play}
          </Button>
          <IconButton icon="close" label={words.close} onClick={() => closeDeck(app)} />
        </div>
      </div>
      <p class="aside" aria-live="polite">
        {packedDeck(deck) === null && (app.address.isRefused.value ? words.tooLargeToKeep : words.tooLarge)}
      </p>
    </section>
  );
}

const slideText = (app: App, key: "title" | "caption" | "notes") => ({
  value: app.document.selectedSlide?.[key] ?? "",
  maxlength: LONGEST[key],
  onInput: ({ currentTarget }: { currentTarget: { value: string } }) =>
    changeSlide(app, { [key]: currentTarget.value }, true),
});

function SlideDetails({ app }: { app: App }) {
  const { ownDeck, selectedSlide: slide } = app.document;
  if (!ownDeck || !slide) return null;
  const names = { tables: t.controls.tableKind, experiment: words.knobs };
  const nameOf = (control: Control) =>
    control === "tables" || control === "experiment" ? names[control] : t.controls[control];
  return (
    <Dialog name="slide-details" title={words.slide(ownDeck.index + 1)} onClose={() => app.closeDialog()}>
      <Field label={words.title}>
        <input {...slideText(app, "title")} />
      </Field>
      <Field label={words.caption}>
        <textarea rows={3} placeholder={words.captionHint} {...slideText(app, "caption")} />
      </Field>
      <p class="words aside">{prose(slide.caption)}</p>
      <Field label={t.panel.notes}>
        <textarea rows={3} {...slideText(app, "notes")} />
      </Field>
      <Field label={words.layout}>
        <Choice
          options={LAYOUTS.map((name) => [name, words.layouts[name]])}
          value={slide.layout}
          onChange={(layout) => changeSlide(app, { layout })}
        />
      </Field>
      <Field label={words.control}>
        <Choice<Control | "">
          options={[["", words.noControl], ...CONTROLS.map((name): [Control, string] => [name, nameOf(name)])]}
          value={slide.control ?? ""}
          onChange={(control) => changeSlide(app, { control: control || null })}
        />
      </Field>
      <Field label={words.deckTitle}>
        <input
          value={ownDeck.deck.title}
          maxlength={LONGEST.title}
          onInput={({ currentTarget }) => app.document.changeDeck({ title: currentTarget.value }, undefined, "title")}
        />
      </Field>
    </Dialog>
  );
}
