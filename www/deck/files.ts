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

/** The page is put together outside any document, where the security policy would refuse its styles. */
function savePageAs(head: Element[], body: HTMLElement, deck: Deck, ending: string): void {
  const title = h("title", {}, deck.title || t.page.title);
  const page = h("html", { lang: state.language }, h("head", {}, head, title), body);
  download(`<!doctype html>\n${page.outerHTML}\n`, "text/html", ending, deck.title);
}

/** The head of the page in one file: the one beside this page, or this very one. */
async function singleFile(): Promise<Element[]> {
  const page = h("template");
  page.innerHTML = document.head.querySelector(INLINE_MODULE)
    ? document.head.innerHTML
    : await (await fetch("portal-routes.html")).text();
  if (!page.content.querySelector(INLINE_MODULE)) throw new DOMException("portal-routes.html", "NotFoundError");
  return [...page.content.querySelectorAll("meta, link, style, script:not(#deck)")];
}

export async function savePage(deck: Deck): Promise<void> {
  // No caption can then end the element.
  const json = JSON.stringify(deckToJson(deck)).replaceAll("<", "\\u003c");
  const head = [...(await singleFile()), h("script", { id: "deck", type: "application/json" }, json)];
  savePageAs(head, h("body", { "data-state": "solving" }), deck, ".html");
}

export async function saveHandout(deck: Deck, report: (share: number) => void): Promise<void> {
  let done = 0;
  report(0);
  const sections = deck.slides.map((slide, index) =>
    section(slide, index).finally(() => report(++done / deck.slides.length)),
  );
  const body = h("body", {}, h("h1", {}, deck.title || t.page.title), await Promise.all(sections));
  savePageAs([h("meta", { charset: "utf-8" }), h("style", {}, handoutStyle)], body, deck, "-handout.html");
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
