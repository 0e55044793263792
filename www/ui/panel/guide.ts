// The button that leads through the scheme, and the note that says which clustering it leads through.

import { END, isOfOneClustering } from "../../draw/timeline.ts";
import { customerCount } from "../../solver/run.ts";
import { set, state } from "../../state/store.ts";
import { nextLandmark, walkOn } from "../../state/walk.ts";
import { t } from "../../text/index.ts";
import { bound, h, liveText, region } from "../dom.ts";
import { button } from "../widgets.ts";

export function guide(): HTMLElement {
  const label = (): string => {
    const [here, next] = [state.position.chapter, nextLandmark().chapter];
    return here === END.chapter ? t.page.showHow : next === here ? t.page.goOn : t.page.next(t.chapters[next]);
  };
  const element = h("button", { type: "button", class: "button primary guide", onclick: walkOn });
  return bound(liveText(element, label), () => ({ hidden: customerCount(state.scene) === 0 }));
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
