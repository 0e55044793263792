// The small things in the canvas's corners: zoom, progress, the cost on view, and the ways out of other modes.

import { currentLink } from "../../state/address.ts";
import { hasAudience } from "../../state/decks.ts";
import { currentMoment } from "../../state/picture.ts";
import { solveAgain, stopSolving } from "../../state/solving.ts";
import { set, state } from "../../state/store.ts";
import { t } from "../../text/index.ts";
import { bound, h, liveText, region } from "../dom.ts";
import { worded } from "../panel/costs.ts";
import { inspectedCluster } from "../panel/story.ts";
import { togglePresenting } from "../presenting.ts";
import { button, iconButton } from "../widgets.ts";
import { fitView, zoomBy } from "./view.ts";

export function corners(): HTMLElement {
  const cost = (): string => {
    const moment = state.takeover || inspectedCluster() ? null : currentMoment();
    const inspected = state.run?.trials?.find((trial) => trial.index === state.clustering);
    const value = inspected?.cost ?? moment?.step.cost?.(moment.time);
    return value === undefined ? "" : worded(value);
  };
  const costName = () => (["dp", "lift"].includes(state.position.chapter) ? t.panel.clusteringCost : t.panel.cost);
  const openOutside = async () => open((await currentLink({ embed: null })) ?? undefined, "_blank", "noopener");
  return region(
    h("div", { class: "corners" }),
    () => [state.embed, state.presenting, hasAudience()],
    () => [
      h(
        "div",
        { class: "island zoom" },
        iconButton("minus", t.page.zoomOut, () => zoomBy(1 / 1.4), { class: "icon-button wide-only" }),
        iconButton("plus", t.page.zoomIn, () => zoomBy(1.4), { class: "icon-button wide-only" }),
        iconButton("fit", t.page.fit, fitView),
        hasAudience() && presenterTools(),
        state.embed && iconButton("outside", t.page.openOutside, openOutside),
        state.presenting && iconButton("close", t.page.stopPresenting, togglePresenting),
      ),
      progress(),
      bound(h("p", { class: "cost-on-view" }, liveText(h("span"), costName), liveText(h("b"), cost)), () => ({
        hidden: cost() === "",
      })),
    ],
  );
}

function presenterTools(): HTMLElement[] {
  const tool = (name: "pointer" | "pen") => {
    const choose = (): void => {
      set({ tool: state.tool === name ? null : name, point: null });
      // The arrow keys then move it.
      if (state.tool && control.matches(":focus-visible"))
        document.querySelector<HTMLElement>(".board > canvas")?.focus();
    };
    const control = iconButton(name, t.page.tools[name], choose);
    return bound(control, () => ({ "aria-pressed": state.tool === name }));
  };
  const editing = iconButton(
    "draw",
    t.page.allowEditing,
    () => set({ editing: !state.editing, tool: null, point: null }),
    { "data-key": "editing" },
  );
  return [
    h("hr"),
    tool("pointer"),
    tool("pen"),
    bound(
      iconButton("erase", t.page.eraseMarks, () => set({ marks: [] })),
      () => ({ hidden: state.marks.length === 0 }),
    ),
    bound(editing, () => ({ "aria-pressed": state.editing })),
  ];
}

function progress(): HTMLElement {
  const current = () => ("progress" in state.solving ? state.solving.progress : null);
  return region(
    h("div", { class: "solving" }),
    () => [state.solving.phase],
    () => {
      if (state.solving.phase === "stopped") {
        return h("div", { class: "island" }, h("span", {}, t.page.stopped), button(t.page.solveAgain, solveAgain));
      }
      return (
        current() &&
        h(
          "div",
          { class: "island delayed" },
          liveText(h("span"), () => t.page.progress[current()?.stage ?? "dp"]),
          bound(h("progress", { "aria-label": t.page.solving }), () => ({ value: current()?.fraction ?? 0 })),
          button(t.page.stop, stopSolving, { disabled: state.solving.phase === "stopping" }),
        )
      );
    },
  );
}
