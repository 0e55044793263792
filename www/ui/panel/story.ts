import type { Cluster } from "../../../pkg/portal_routes.js";
import { isUncut } from "../../draw/chapters/dp.ts";
import type { Story } from "../../draw/stage.ts";
import { currentSlide } from "../../state/decks.ts";
import { currentFocus, currentMoment } from "../../state/picture.ts";
import { set, state, status } from "../../state/store.ts";
import { t } from "../../text/index.ts";
import { h, region } from "../dom.ts";
import { prose } from "../prose.ts";
import { iconButton } from "../widgets.ts";

/** The cluster whose table has taken the place of the DP's step. */
export function inspectedCluster(): Cluster | undefined {
  const shown = state.position.chapter === "dp" && state.run?.trace && !currentMoment()?.step.toy;
  return shown ? state.run?.hierarchy?.clusters[state.cluster ?? -1] : undefined;
}

/** A slide's words or an embedded link's, or else those of what is on view. */
export function currentWords(): Story {
  const [slide, own] = [currentSlide(), state.takeover?.story() ?? stepStory()];
  if (state.embed && (state.title || state.note)) return { title: state.title ?? "", body: state.note ?? "" };
  return slide?.caption || slide?.title ? { title: slide.title, body: slide.caption } : own;
}

function stepStory(): Story {
  const cluster = inspectedCluster();
  const complete = state.run?.plan?.used.complete ?? false;
  if (cluster)
    return t.story.table({
      level: cluster.level,
      points: cluster.members.length,
      complete,
      isLeast: !!state.run && isUncut(state.run),
    });
  const trials = state.run?.trials ?? [];
  const turn = trials.findIndex((trial) => trial.index === state.clustering);
  const inspected = trials[turn];
  if (inspected) return t.story.trial({ turn: turn + 1, of: trials.length, mu: inspected.mu, cost: inspected.cost });
  return (
    currentMoment()?.step.tell(currentFocus()) ?? (status() === "solving" ? t.story.working() : t.story.notReached())
  );
}

function chapterPlace(): string {
  const [moment, chapter] = [currentMoment(), t.chapters[state.position.chapter]];
  return moment && moment.count > 1 && !currentSlide()
    ? t.page.place(chapter, moment.index + 1, moment.count)
    : chapter;
}

export function story(place = chapterPlace, badge = (): string | undefined => undefined): HTMLElement {
  return region(
    h("div", { class: "story", "aria-live": "polite", "aria-atomic": true }),
    () => [place(), badge(), currentSlide()?.notes, ...Object.values(currentWords())],
    () => {
      const [{ title, body, extra }, notes] = [currentWords(), currentSlide()?.notes];
      const badged = extra ? t.panel.notThePapers : badge();
      return [
        h("p", { class: "eyebrow" }, place(), badged && h("span", { class: "badge" }, badged)),
        title && h("h2", {}, prose(title)),
        h("p", { class: "words" }, prose(body)),
        notes && h("details", {}, h("summary", {}, t.panel.notes), h("p", { class: "words" }, prose(notes))),
      ];
    },
  );
}

/** What the sender of a link wrote, and what its recipient can press. */
export function linkWords(): HTMLElement {
  return region(
    h("div", { class: "notice note sent" }),
    () => [state.title, state.note],
    () =>
      (state.title || state.note) && [
        h(
          "div",
          {},
          state.title && h("h3", {}, h("span", {}, prose(state.title))),
          state.note && h("p", { class: "words" }, prose(state.note)),
          h("p", { class: "aside" }, t.page.whatToPress),
        ),
        iconButton("close", t.page.close, () => set({ title: null, note: null })),
      ],
  );
}
