// The ways on from the panel: the walk-through, the questions, and the clustering that is followed.

import { type ChapterId, END, isOfOneClustering } from "../../draw/timeline.ts";
import { customerCount } from "../../solver/run.ts";
import { builtInDeck, newVisit } from "../../state/decks.ts";
import { set, state } from "../../state/store.ts";
import { t } from "../../text/index.ts";
import { bound, h, liveText, region } from "../dom.ts";
import { button } from "../widgets.ts";

export function guide(): HTMLElement {
  const isWalking = () => state.deck?.builtIn === "walk";
  const onclick = (): void => {
    if (isWalking()) state.player?.step(1);
    else {
      set({ deck: builtInDeck("walk") });
      newVisit();
    }
  };
  const element = h("button", { type: "button", class: "button primary guide", "data-key": "guide", onclick });
  const isOffered = () =>
    !state.deck?.isPlaying && state.position.chapter === END.chapter && customerCount(state.scene) > 0;
  liveText(element, () => (isWalking() ? t.page.goOn : t.page.showHow));
  return bound(element, () => ({ hidden: !isWalking() && !isOffered() }));
}

const QUESTIONS: Partial<Record<ChapterId, keyof typeof t.panel.questions>> = {
  nets: "net",
  clusters: "ball",
  dp: "glue",
  result: "routes",
};

export function questionButton(): HTMLElement {
  return region(
    h("div"),
    () => [state.position.chapter],
    () => {
      const ask = QUESTIONS[state.position.chapter];
      return ask && button(t.panel.questions[ask], () => set({ ask }), {}, "help");
    },
  );
}

export function following(): HTMLElement {
  const index = () => (isOfOneClustering(state.position.chapter) && state.run?.hierarchy?.index) || 0;
  return region(
    h("p", { class: "aside" }),
    () => [index()],
    () =>
      index() > 0 && [
        t.panel.following(index() + 1),
        " ",
        button(t.panel.backToFirst, () => set({ followed: null }), { class: "link" }),
      ],
  );
}
