// A deck as a file, as a page that needs no network, and as a handout.

import { ON_WHITE } from "../draw/palette.ts";
import { toSvg } from "../draw/svg.ts";
import type { Deck, Slide } from "../links/deck.ts";
import { deckToJson } from "../links/deck-format.ts";
import { download } from "../state/download.ts";
import { state } from "../state/store.ts";
import { t } from "../text/index.ts";
import { h } from "../ui/dom.ts";
import { plain, prose } from "../ui/prose.ts";
import handoutStyle from "./handout.css?raw";
import { stillOf } from "./still.ts";

const INLINE_MODULE = "script[type=module]:not([src])";

/** A slide or a scene to a line, so that a change to one is a change of one line. */
export function saveFile(deck: Deck): void {
  const fields = Object.entries(deckToJson(deck)).map(([key, value]) => {
    const lines = Array.isArray(value) && value.map((each) => `    ${JSON.stringify(each)}`);
    return `  "${key}": ${lines ? `[\n${lines.join(",\n")}\n  ]` : JSON.stringify(value)}`;
  });
  download(`{\n${fields.join(",\n")}\n}\n`, "application/json", ".deck.json", deck.title);
}

function savePageAs(page: Document, deck: Deck, ending: string): void {
  page.title = deck.title || t.page.title;
  download(`<!doctype html>\n${page.documentElement.outerHTML}\n`, "text/html", ending, deck.title);
}

/** The page in one file: the one beside this page, or this very one. */
async function singleFile(): Promise<Document> {
  const source = document.head.querySelector(INLINE_MODULE)
    ? `${document.head.outerHTML}<body data-state="solving">`
    : await (await fetch("portal-routes.html")).text();
  const page = new DOMParser().parseFromString(source, "text/html");
  if (!page.querySelector(INLINE_MODULE)) throw new DOMException("portal-routes.html", "NotFoundError");
  return page;
}

export async function savePage(deck: Deck): Promise<void> {
  const page = await singleFile();
  page.querySelector("script#deck")?.remove();
  // No caption can then end the element.
  const json = JSON.stringify(deckToJson(deck)).replaceAll("<", "\\u003c");
  page.head.append(h("script", { id: "deck", type: "application/json" }, json));
  savePageAs(page, deck, ".html");
}

export async function saveHandout(deck: Deck, report: (share: number) => void): Promise<void> {
  const page = document.implementation.createHTMLDocument("");
  page.documentElement.lang = state.language;
  page.head.prepend(h("meta", { charset: "utf-8" }), h("style", {}, handoutStyle));
  page.body.append(h("h1", {}, deck.title || t.page.title));
  let done = 0;
  report(0);
  const sections = deck.slides.map((slide, index) =>
    section(slide, index).finally(() => report(++done / deck.slides.length)),
  );
  page.body.append(...(await Promise.all(sections)));
  savePageAs(page, deck, "-handout.html");
}

async function section(slide: Slide, index: number): Promise<HTMLElement> {
  const { story, ...still } = await stillOf(slide, [760, 460], ON_WHITE);
  const { title, body } = slide.title || slide.caption ? { title: slide.title, body: slide.caption } : story;
  const figure = toSvg({ ...still, title: plain(title), palette: ON_WHITE, ground: null, caption: [] });
  return h(
    "section",
    {},
    h("h2", {}, `${index + 1}. `, prose(title)),
    new DOMParser().parseFromString(figure, "image/svg+xml").documentElement,
    h("p", {}, prose(body)),
    slide.notes && h("p", { class: "notes" }, prose(slide.notes)),
  );
}
