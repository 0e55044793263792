// The link with its QR code, the snippet that embeds it, and the files.

import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import { encode } from "uqr";
import type { Embed } from "../../document/link.ts";
import { LONGEST } from "../../document/view-format.ts";
import { FIGURES, kindOf } from "../../figures/index.ts";
import { figureNamed } from "../../figures/load.ts";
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
import { words } from "./words.ts";

/** What the largest QR code holds. */
const QR_BYTES = 2953;

export function Share({ app }: { app: App }) {
  const isDeck = sharesDeck(app);
  const link = linkToShare(app);
  return (
    <Dialog name="share" title={t.page.share} onClose={() => app.closeDialog()}>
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
  const [range, setRange] = useState<Embed>(["points", "result"]);
  const [showsCode, showCode] = useState(false);
  const embed = range.toSorted((a, b) => FIGURES.chapters.indexOf(a) - FIGURES.chapters.indexOf(b)) as Embed;
  const name = (isDeck && app.player.title) || viewer.title || viewer.scene.problem.name || t.page.title;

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
  const end = (label: string, index: 0 | 1) => (
    <Field label={label}>
      <Choice
        options={FIGURES.chapters.map((chapter) => [chapter, figureNamed(chapter)?.name() ?? ""])}
        value={range[index]}
        onChange={(chapter) => setRange(range.with(index, chapter) as Embed)}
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
      <details onToggle={({ currentTarget }) => showCode(currentTarget.open)}>
        <summary>{words.qr}</summary>
        <div class="qr">{showsCode && <QrCode link={link} />}</div>
      </details>
      <h3>{words.embed}</h3>
      {!isDeck && kindOf(viewer.figureName) === "chapters" && (
        <div class="actions">
          {end(words.from, 0)}
          {end(words.to, 1)}
        </div>
      )}
      <Copyable>
        <textarea readonly rows={3} aria-label={words.snippet} value={snippetOf(linkToShare(app, embed) ?? "", name)} />
      </Copyable>
    </>
  );
}

function snippetOf(source: string, title: string): string {
  const quoted = (text: string) =>
    text.replaceAll("&", "&amp;").replace(/["<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const look = 'width="800" height="620" allow="fullscreen" style="border: 0; max-width: 100%"';
  return `<iframe src="${quoted(source)}" title="${quoted(title)}" ${look}></iframe>`;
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

function Copyable({ children }: { children: ComponentChildren }) {
  const ref = useRef<HTMLDivElement>(null);
  const [outcome, setOutcome] = useState<"copy" | "copied" | "copyByHand">("copy");
  async function copy(): Promise<void> {
    const box = ref.current?.firstElementChild as HTMLInputElement;
    box.select();
    try {
      await navigator.clipboard.writeText(box.value);
      setOutcome("copied");
    } catch {
      // Without a secure context there is no clipboard, and the selection has to do.
      setOutcome("copyByHand");
    }
  }
  return (
    <div ref={ref} class="copyable">
      {children}
      <Button class="button primary" aria-live="polite" onClick={copy}>
        {words[outcome]}
      </Button>
    </div>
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
