// Errors and notes stand in the panel, or under the picture, so that none covers the point that it names.

import { useRef, useState } from "preact/hooks";
import { packedScene } from "../../document/storing.ts";
import { t } from "../../text/index.ts";
import type { Action, Notice } from "../../ui/notice.ts";
import { Warnings } from "../../ui/warnings.tsx";
import { Button, IconButton } from "../../ui/widgets.tsx";
import type { App } from "../app.ts";
import type { Player } from "../deck/player.ts";
import { words as deckWords } from "../deck/words.ts";
import { saveScene } from "../sharing.ts";
import { LinkWords } from "./story.tsx";

export function NoticeSlots({ app }: { app: App }) {
  const { error, note } = app.notices;
  const slot = (posted: typeof error) =>
    posted.value && (
      <NoticeBox
        notice={posted.value}
        onClose={() => {
          posted.value = null;
        }}
      />
    );
  return (
    <div class="notices">
      <div role="alert">{slot(error)}</div>
      <div role="status">
        {slot(note)}
        <TooLarge app={app} />
        <PausedLecture player={app.player} />
      </div>
      <Source app={app} />
      <LinkWords viewer={app.viewer} />
    </div>
  );
}

function NoticeBox({
  notice: { kind, warnings, lines, more, actions = [] },
  onClose,
}: {
  notice: Notice;
  onClose?(): void;
}) {
  const choose = (action: Action): void => {
    onClose?.();
    action.act();
  };
  const paragraphs = (texts: string[]) => texts.map((line) => <p>{line}</p>);
  return (
    <div class={`notice ${kind}`}>
      <div>
        <Warnings lines={warnings?.() ?? []} />
        {paragraphs(lines())}
        {more && (
          <details>
            <summary>{more.summary()}</summary>
            {paragraphs(more.lines())}
          </details>
        )}
        {actions.length > 0 && (
          <div class="actions">
            {actions.map((action) => (
              <Button onClick={() => choose(action)}>{action.label()}</Button>
            ))}
          </div>
        )}
      </div>
      {onClose && <IconButton icon="close" label={t.page.close} onClick={onClose} />}
    </div>
  );
}

/** A file's preview stays on offer after its notice has gone, for as long as its map is on screen. */
function Source({ app }: { app: App }) {
  const { source, note } = app.notices;
  if (source.value?.mapId !== app.viewer.subject.id || app.hasAudience) return null;
  const { name, choosing } = source.value;
  if (note.value?.actions?.includes(choosing)) return null;
  return (
    <p class="source">
      <span>{name}</span>
      <Button class="button quiet" onClick={choosing.act}>
        {choosing.label()}
      </Button>
    </p>
  );
}

function TooLarge({ app }: { app: App }) {
  const [closedOn, closeOn] = useState("");
  const { id, scene, isChanging } = app.document.map;
  const isTooLarge = useRef(false);
  // Packing a large scene takes too long to do at every move of a drag.
  if (!isChanging) isTooLarge.current = packedScene(scene) === null;
  if (!isTooLarge.current || closedOn === id || app.hasAudience) return null;
  const save = { label: () => t.page.saveScene, act: () => saveScene(app.viewer) };
  return (
    <NoticeBox
      notice={{ kind: "note", lines: () => [t.page.tooLargeForLink], actions: [save] }}
      onClose={() => closeOn(id)}
    />
  );
}

function PausedLecture({ player }: { player: Player }) {
  if (!player.builtIn || player.isPlaying) return null;
  const actions = [
    { label: () => deckWords.resume(player.index + 1), act: () => player.play() },
    { label: () => deckWords.backToMap, act: () => player.close() },
  ];
  return <NoticeBox notice={{ kind: "note", lines: () => [deckWords.paused], actions }} />;
}
