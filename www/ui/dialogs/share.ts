// The link, the snippet that embeds it, and the scene file.

import { CHAPTER_IDS, type ChapterId } from "../../draw/timeline.ts";
import { currentLink, currentView } from "../../state/address.ts";
import { pause } from "../../state/playback.ts";
import { saveScene } from "../../state/scene-file.ts";
import { state } from "../../state/store.ts";
import { t } from "../../text/index.ts";
import { type Child, h } from "../dom.ts";
import { button, choice, field } from "../widgets.ts";
import { openDialog } from "./dialog.ts";

export async function openShare(): Promise<void> {
  pause();
  const words = t.dialogs.share;
  const link = await currentLink();
  const file = button(words.saveScene, () => saveScene(currentView()), {}, "export");
  const content = link
    ? [
        h("p", { class: "aside" }, words.about),
        copyable(h("input", { readonly: true, value: link, "aria-label": words.link })),
        await embedding(),
        h("h3", {}, words.file),
        h("p", { class: "aside" }, words.aboutFile),
      ]
    : h("p", {}, words.tooLarge);
  openDialog("share", t.page.share, content, h("div", { class: "actions" }, file, offlineCopy()));
}

/** The build puts it beside the page. */
function offlineCopy(): Child {
  const props = { class: "link", href: "portal-routes.html", download: true };
  return location.protocol.startsWith("http") && h("a", props, t.dialogs.share.offline);
}

function copyable(box: HTMLInputElement | HTMLTextAreaElement): HTMLElement {
  const copy = async (): Promise<void> => {
    box.select();
    // Without a secure context there is no clipboard, and the selection has to do.
    const copied = await navigator.clipboard?.writeText(box.value).then(
      () => true,
      () => false,
    );
    control.textContent = copied ? t.dialogs.share.copied : t.dialogs.share.copyByHand;
  };
  const control = button(t.dialogs.share.copy, copy, { class: "button primary", "aria-live": "polite" });
  return h("div", { class: "copyable" }, box, control);
}

async function embedding(): Promise<Child> {
  const words = t.dialogs.share;
  const range: [ChapterId, ChapterId] = ["points", "result"];
  const snippet = h("textarea", { readonly: true, rows: 3, "aria-label": words.snippet });
  const update = async (): Promise<void> => {
    const embed = range.toSorted((a, b) => CHAPTER_IDS.indexOf(a) - CHAPTER_IDS.indexOf(b)) as typeof range;
    const src = await currentLink({
      embed,
      position: { chapter: embed[0], time: 1 },
      cluster: null,
      row: null,
      clustering: null,
      why: null,
    });
    const title = state.scene.problem.name || t.page.title;
    snippet.value = h("iframe", {
      src,
      title,
      width: 800,
      height: 520,
      style: "border:0;max-width:100%",
      allow: "fullscreen",
    }).outerHTML;
  };
  await update();
  const options = CHAPTER_IDS.map((chapter): [ChapterId, string] => [chapter, t.chapters[chapter]]);
  const end = (index: 0 | 1) =>
    choice(
      options,
      () => range[index],
      (chapter) => {
        range[index] = chapter;
        update();
      },
    );
  return [
    h("h3", {}, words.embed),
    h("div", { class: "actions" }, field(words.from, end(0)), field(words.to, end(1))),
    copyable(snippet),
  ];
}
