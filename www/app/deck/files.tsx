// A deck as a file, as a page that needs no network, and as a handout.

import type { ComponentChildren } from "preact";
import { render } from "preact";
import type { Deck, Slide } from "../../document/deck.ts";
import { captionOn } from "../../document/deck.ts";
import { deckToJson } from "../../document/deck-format.ts";
import { withoutAnswer } from "../../document/view-format.ts";
import { PicturePart } from "../../figures/parts/panel.tsx";
import { ON_WHITE } from "../../render/palette.ts";
import { toSvg } from "../../render/svg.ts";
import type { XY } from "../../solver/run.ts";
import { fetched } from "../../text/failure.ts";
import { language, t } from "../../text/index.ts";
import { loadFormulas } from "../../ui/formula.tsx";
import { plain, prose } from "../../ui/prose.tsx";
import type { Framing } from "../../viewer/frame.ts";
import { frameOf } from "../../viewer/frame.ts";
import type { Offscreen } from "../../viewer/offscreen.ts";
import type { Viewer } from "../../viewer/viewer.ts";
import { download } from "../download.ts";
import handoutStyle from "./handout.css?raw";

const INLINE_MODULE = "script[type=module]:not([src])";
const FIGURE_SIZE: XY = [760, 460];

/** Each slide and each scene gets a line of its own, which keeps diffs of the file small. */
export function saveDeckFile(deck: Deck): void {
  const fields = Object.entries(deckToJson(deck)).map(([key, value]) => {
    const lines = Array.isArray(value) && value.map((each) => `    ${JSON.stringify(each)}`);
    return `  "${key}": ${lines ? `[\n${lines.join(",\n")}\n  ]` : JSON.stringify(value)}`;
  });
  download(`{\n${fields.join(",\n")}\n}\n`, "application/json", deck.title, ".deck.json");
}

/** Renders into a detached element, because inside the document the security policy would refuse the styles. */
function markupOf(content: ComponentChildren): string {
  const holder = document.createElement("div");
  render(content, holder);
  // Buttons are useless in a handout, so they are removed. One that looks like a link leaves its words.
  for (const button of holder.querySelectorAll("button"))
    button.replaceWith(button.matches(".link") ? button.textContent : "");
  const markup = holder.innerHTML;
  render(null, holder);
  return markup;
}

const pageOf = (deck: Deck, head: string, body: string): string =>
  `<!doctype html>\n<html lang="${language()}"><head>${head}${markupOf(<title>{deck.title || t.page.title}</title>)}</head>${body}</html>\n`;

export class NoSingleFile extends Error {}

/** The <head> of the single-file page. It is fetched, unless this page is itself the single file. */
async function singleFileHead(): Promise<string> {
  const page = document.createElement("template");
  page.innerHTML = document.head.querySelector(INLINE_MODULE)
    ? document.head.innerHTML
    : await (await fetched(fetch("portal-routes.html"))).text();
  if (!page.content.querySelector(INLINE_MODULE)) throw new NoSingleFile();
  return [...page.content.querySelectorAll("meta, link, style, script:not(#deck)")]
    .map(({ outerHTML }) => outerHTML)
    .join("");
}

export async function saveOfflinePage(deck: Deck): Promise<void> {
  // Escaping "<" keeps a caption from ending the script element.
  const json = JSON.stringify(deckToJson(deck)).replaceAll("<", "\\u003c");
  const head = `${await singleFileHead()}<script id="deck" type="application/json">${json}</script>`;
  download(pageOf(deck, head, '<body data-state="solving"></body>'), "text/html", deck.title, ".html");
}

export async function handoutOf(deck: Deck, offscreen: Offscreen, report: (share: number) => void): Promise<string> {
  await loadFormulas();
  let done = 0;
  const sections = deck.slides.map((slide, index) =>
    offscreen
      .draw(
        { scene: slide.scene, view: withoutAnswer(slide.view), size: FIGURE_SIZE, palette: ON_WHITE },
        (viewer, framing) => section(slide, index, viewer, framing),
      )
      .finally(() => report(++done / deck.slides.length)),
  );
  const body = `<body>${markupOf(<h1>{deck.title || t.page.title}</h1>)}${(await Promise.all(sections)).join("\n")}</body>`;
  return pageOf(deck, `<meta charset="utf-8"><style>${handoutStyle}</style>`, body);
}

function section(slide: Slide, index: number, viewer: Viewer, framing: Framing): string {
  const { title, body, task } = captionOn(slide, viewer.caption);
  const legend = framing.shown.picture?.legend(ON_WHITE) ?? [];
  const figure = toSvg({
    ...frameOf(framing),
    title: plain(title),
    palette: ON_WHITE,
    background: null,
    legend,
    caption: [],
  });
  const below = (
    <>
      {body && <p>{prose(body)}</p>}
      {task && <p>{prose(task)}</p>}
      <div class="exhibit">
        <PicturePart host={viewer} part="readout" />
        <PicturePart host={viewer} part="exhibit" />
      </div>
      {slide.notes && <p class="notes">{prose(slide.notes)}</p>}
    </>
  );
  const heading = (
    <h2>
      {index + 1}. {prose(title)}
    </h2>
  );
  return `<section>${markupOf(heading)}${figure}${markupOf(below)}</section>`;
}
