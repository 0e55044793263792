// The Share dialog, which offers a link with its QR code, and files.

import { useState } from "preact/hooks";
import { encode } from "uqr";
import { LONGEST } from "../../document/view-format.ts";
import { t } from "../../text/index.ts";
import { Dialog } from "../../ui/dialog.tsx";
import type { Save } from "../../ui/saving.tsx";
import { useSaving } from "../../ui/saving.tsx";
import { Button, Choice, Field } from "../../ui/widgets.tsx";
import type { Viewer } from "../../viewer/viewer.ts";
import type { App } from "../app.ts";
import { handoutOf, NoSingleFile, saveDeckFile, saveOfflinePage } from "../deck/files.tsx";
import { words as deckWords } from "../deck/words.ts";
import { download } from "../download.ts";
import { linkToShare, saveScene, sharesDeck } from "../sharing.ts";
import { Copyable } from "./copyable.tsx";
import { Embedding } from "./embedding.tsx";
import { isLocal } from "./snippets.ts";
import { words } from "./words.ts";

/** The capacity of the largest QR code. */
const QR_BYTES = 2953;

export function Share({ app }: { app: App }) {
  const [isDeck, setDeck] = useState(sharesDeck(app));
  const link = linkToShare(app, isDeck);
  return (
    <Dialog name="share" title={t.page.share} onClose={() => app.closeDialog()}>
      {sharesDeck(app) && (
        <Field label={words.what}>
          <Choice
            options={[
              ["deck", words.wholeDeck],
              ["view", words.oneView],
            ]}
            value={isDeck ? "deck" : "view"}
            onChange={(what) => setDeck(what === "deck")}
          />
        </Field>
      )}
      {link ? (
        <Links app={app} link={link} isDeck={isDeck} />
      ) : (
        <p>{isDeck ? words.deckTooLarge : t.page.tooLargeForLink}</p>
      )}
      <h3>{words.file}</h3>
      {isDeck ? <DeckFiles app={app} /> : <SceneFiles viewer={app.viewer} />}
    </Dialog>
  );
}

function Links({ app, link, isDeck }: { app: App; link: string; isDeck: boolean }) {
  const { viewer } = app;
  const [showsCode, showCode] = useState(false);

  // The words are part of the view, so they last as long as it does.
  const said = (key: "title" | "note", longest: number) => (
    <Field label={words[key]}>
      <input
        maxlength={longest}
        value={viewer[key] ?? ""}
        onInput={({ currentTarget }) => viewer.look({ [key]: currentTarget.value || null })}
      />
    </Field>
  );
  return (
    <>
      <p class="aside">{isDeck ? words.aboutDeck : words.about}</p>
      {!isDeck && said("title", LONGEST.title)}
      {!isDeck && said("note", LONGEST.caption)}
      <Copyable>
        <input readonly aria-label={words.link} value={link} />
      </Copyable>
      {isLocal(new URL(link)) && (
        <p class="notice note" role="status">
          {words.local}
        </p>
      )}
      <details onToggle={({ currentTarget }) => showCode(currentTarget.open)}>
        <summary>{words.qr}</summary>
        <div class="qr">{showsCode && <QrCode link={link} />}</div>
      </details>
      <h3>{words.embed}</h3>
      <Embedding app={app} link={link} isDeck={isDeck} />
    </>
  );
}

function QrCode({ link }: { link: string }) {
  if (link.length > QR_BYTES) return <p class="aside">{words.noQr(link.length, QR_BYTES)}</p>;
  const { data, size } = encode(link, { ecc: "L", border: 4 });
  const squares = data.flatMap((row, y) => row.flatMap((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : [])));
  return (
    <svg viewBox={`0 0 ${size} ${size}`} role="img" aria-label={words.qr} shape-rendering="crispEdges">
      <path d={squares.join("")} />
    </svg>
  );
}

const SceneFiles = ({ viewer }: { viewer: Viewer }) => (
  <>
    <p class="aside">{words.aboutFile}</p>
    <div class="actions">
      <Button icon="export" onClick={() => saveScene(viewer)}>
        {t.page.saveScene}
      </Button>
      {location.protocol.startsWith("http") && (
        <a class="link" href="portal-routes.html" download>
          {words.offline}
        </a>
      )}
    </div>
  </>
);

function DeckFiles({ app: { player, offscreen } }: { app: App }) {
  const { button, progress, failure } = useSaving(deckWords.drawing);
  const savePage = () =>
    saveOfflinePage(player.fixedDeck).then(
      () => undefined,
      (error) => (error instanceof NoSingleFile ? deckWords.noPage : Promise.reject(error)),
    );
  const saveHandout: Save = async (report) => {
    const deck = player.fixedDeck;
    report(0);
    download(await handoutOf(deck, offscreen, report), "text/html", deck.title, "-handout.html");
  };
  return (
    <div class="controls">
      <p class="aside">{deckWords.aboutFiles}</p>
      <div class="actions">
        {button(deckWords.saveFile, () => saveDeckFile(player.fixedDeck))}
        {button(deckWords.savePage, savePage)}
        {button(deckWords.saveHandout, saveHandout)}
        {progress}
      </div>
      {failure}
    </div>
  );
}
