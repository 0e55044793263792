import type { Slide } from "../links/deck.ts";
import { t } from "../text/index.ts";

const LONGEST = 60;

/** A few words that tell a slide from the others, which may hold markup. */
export function titleOf({ title, caption, view }: Slide): string {
  const shown = view.ask ? t.panel.question : view.why ? t.page.why : t.chapters[view.position.chapter];
  return title || (caption.length > LONGEST ? `${caption.slice(0, LONGEST)}…` : caption) || shown;
}
