import type { Cluster } from "../../../pkg/portal_routes.js";
import { isUncut } from "../../draw/chapters/dp.ts";
import type { Story } from "../../draw/stage.ts";
import { currentFocus, currentMoment } from "../../state/picture.ts";
import { state, status } from "../../state/store.ts";
import { t } from "../../text/index.ts";
import { h, region } from "../dom.ts";

/** The cluster whose table has taken the place of the DP's step. */
export function inspectedCluster(): Cluster | undefined {
  const shown = state.position.chapter === "dp" && state.run?.trace && !currentMoment()?.step.toy;
  return shown ? state.run?.hierarchy?.clusters[state.cluster ?? -1] : undefined;
}

export function currentStory(): Story {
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

export function story(): HTMLElement {
  return region(
    h("div", { class: "story", "aria-live": "polite", "aria-atomic": true }),
    () => [state.position.chapter, currentMoment()?.index, currentMoment()?.count, ...Object.values(currentStory())],
    () => {
      const moment = currentMoment();
      const chapter = t.chapters[state.position.chapter];
      const { title, body, extra } = currentStory();
      const place = moment && moment.count > 1 ? t.page.place(chapter, moment.index + 1, moment.count) : chapter;
      return [
        h("p", { class: "eyebrow" }, place, extra && h("span", { class: "badge" }, t.panel.notThePapers)),
        h("h2", {}, title),
        h("p", {}, body),
      ];
    },
  );
}
