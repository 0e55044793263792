// The link with its QR code, the snippet that embeds it, and the files.

import { encode } from "uqr";
import { CHAPTER_IDS, type ChapterId, stepsOf } from "../../draw/timeline.ts";
import { LONGEST, type View } from "../../links/view.ts";
import { currentLink, currentView } from "../../state/address.ts";
import { pause } from "../../state/playback.ts";
import { saveScene } from "../../state/scene-file.ts";
import { state } from "../../state/store.ts";
import { t } from "../../text/index.ts";
import { type Child, h, svg } from "../dom.ts";
import { button, choice, field } from "../widgets.ts";
import { openDialog } from "./dialog.ts";
import { dialogWords } from "./text/index.ts";

/** What the largest QR code holds. */
const QR_BYTES = 2953;

/** A deck that is being edited is shared from its first slide. */
const sharedDeck = () =>
  state.deck?.isPlaying
    ? state.deck
    : state.deck?.builtIn === null && state.deck.deck.slides.length > 0
      ? { ...state.deck, index: 0, isPlaying: true }
      : null;

export async function openShare(): Promise<void> {
  pause();
  const words = dialogWords().share;
  const deck = sharedDeck();
  const range: [ChapterId, ChapterId] = ["points", "result"];
  const title = h("input", { maxlength: LONGEST.title, value: state.title, oninput: update });
  const note = h("input", { maxlength: LONGEST.caption, value: state.note, oninput: update });
  const link = h("input", { readonly: true, "aria-label": words.link });
  const snippet = h("textarea", { readonly: true, rows: 3, "aria-label": words.snippet });
  const code = h("div", { class: "qr" });

  async function update(): Promise<void> {
    const said = { title: title.value || null, note: note.value || null };
    const embed = range.toSorted((a, b) => CHAPTER_IDS.indexOf(a) - CHAPTER_IDS.indexOf(b)) as typeof range;
    const [own, src] = await Promise.all([
      currentLink(said, deck),
      currentLink({ ...said, embed, ...openingView(embed) }, deck),
    ]);
    link.value = own ?? "";
    code.replaceChildren(qrCode(link.value));
    const name = deck?.deck.title || title.value || state.scene.problem.name || t.page.title;
    const props = { src, title: name, width: 800, height: 620, style: "border:0;max-width:100%", allow: "fullscreen" };
    snippet.value = h("iframe", props).outerHTML;
  }
  await update();

  const chapters = CHAPTER_IDS.map((chapter): [ChapterId, string] => [chapter, t.chapters[chapter]]);
  const end = (index: 0 | 1) =>
    choice(
      chapters,
      () => range[index],
      (chapter) => {
        range[index] = chapter;
        update();
      },
    );
  const linked = [
    h("p", { class: "aside" }, deck ? words.aboutDeck : words.about),
    !deck && [field(words.title, title), field(words.note, note)],
    copyable(link),
    h("details", {}, h("summary", {}, words.qr), code),
    h("h3", {}, words.embed),
    !deck && h("div", { class: "actions" }, field(words.from, end(0)), field(words.to, end(1))),
    copyable(snippet),
  ];
  const sceneFile = [
    h("p", { class: "aside" }, words.aboutFile),
    h(
      "div",
      { class: "actions" },
      button(t.page.saveScene, () => saveScene(currentView()), {}, "export"),
      offlineCopy(),
    ),
  ];
  openDialog(
    "share",
    t.page.share,
    link.value ? linked : h("p", {}, deck ? words.deckTooLarge : t.page.tooLargeForLink),
    h("h3", {}, words.file),
    (deck && state.player?.sharing()) ?? sceneFile,
  );
}

/** What is on screen if the embedded chapters include it, or else the last one's most telling picture. */
function openingView([first, last]: [ChapterId, ChapterId]): Partial<View> {
  const place = CHAPTER_IDS.indexOf(state.position.chapter);
  if (place >= CHAPTER_IDS.indexOf(first) && place <= CHAPTER_IDS.indexOf(last)) return {};
  const steps = state.run ? stepsOf(state.run, last) : [];
  const time = steps.findIndex((step) => step.telling) + 1 || Math.max(1, steps.length);
  return { position: { chapter: last, time }, cluster: null, row: null, clustering: null, why: null, ask: null };
}

function qrCode(link: string): Element {
  if (!link || link.length > QR_BYTES)
    return h("p", { class: "aside" }, dialogWords().share.noQr(link.length, QR_BYTES));
  const { data, size } = encode(link, { ecc: "L", border: 4 });
  const d = data.flatMap((row, y) => row.flatMap((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : []))).join("");
  const props = {
    viewBox: `0 0 ${size} ${size}`,
    role: "img",
    "aria-label": dialogWords().share.qr,
    "shape-rendering": "crispEdges",
  };
  return svg("svg", props, svg("path", { d }));
}

/** The build puts it beside the page. */
function offlineCopy(): Child {
  const props = { class: "link", href: "portal-routes.html", download: true };
  return location.protocol.startsWith("http") && h("a", props, dialogWords().share.offline);
}

function copyable(box: HTMLInputElement | HTMLTextAreaElement): HTMLElement {
  const copy = async (): Promise<void> => {
    box.select();
    // Without a secure context there is no clipboard, and the selection has to do.
    const copied = await navigator.clipboard?.writeText(box.value).then(
      () => true,
      () => false,
    );
    control.textContent = copied ? dialogWords().share.copied : dialogWords().share.copyByHand;
  };
  const control = button(dialogWords().share.copy, copy, { class: "button primary", "aria-live": "polite" });
  return h("div", { class: "copyable" }, box, control);
}
