// The side panel, which on a phone is a sheet.

import { state } from "../../state/store.ts";
import { t } from "../../text/index.ts";
import { assign, bound, h, live, region } from "../dom.ts";
import { icon } from "../icons.ts";
import { noticeSlot } from "../notices.ts";
import { controls, leadingControl } from "./controls.ts";
import { costs } from "./costs.ts";
import { following, guide } from "./guide.ts";
import { legend } from "./legend.ts";
import { method } from "./method.ts";
import { resultDetails } from "./result.ts";
import { story } from "./story.ts";
import { dpTable } from "./table.ts";
import { tree } from "./tree.ts";
import { trials } from "./trials.ts";

export function panel(): HTMLElement {
  const body = region(
    h("div", { class: "panel-body", tabindex: 0 }),
    () => [state.takeover],
    () =>
      state.takeover?.panel() ?? [
        story(),
        h("div", { class: "at-hand" }, guide(), leadingControl()),
        following(),
        legend(),
        dpTable(),
        controls(),
        inspector(),
        method(),
      ],
  );
  live(
    body,
    () => [state.position.chapter],
    () => body.scrollTo(0, 0),
  );

  const expand = (open: boolean) => {
    assign(aside, { "data-open": open });
    assign(handle, { "aria-expanded": open });
  };
  const handle = h(
    "button",
    {
      type: "button",
      class: "handle",
      "aria-expanded": false,
      onclick: () => expand(!aside.hasAttribute("data-open")),
    },
    icon("up"),
  );
  const aside = h(
    "section",
    { class: "panel" },
    bound(handle, () => ({ "aria-label": t.panel.details })),
    noticeSlot("note"),
    body,
    costs(),
  );
  // A table that was asked for must not stay out of sight.
  live(
    aside,
    () => [state.cluster],
    () => state.cluster !== null && state.position.chapter === "dp" && expand(true),
  );
  return bound(aside, () => ({ "aria-label": t.panel.name }));
}

function inspector(): HTMLElement {
  return region(
    h("div", { class: "inspector" }),
    () => [state.position.chapter],
    () => {
      const { chapter } = state.position;
      if (["clusters", "portals", "dp"].includes(chapter)) return tree();
      if (chapter === "derandomize") return [trials(), tree()];
      return chapter === "result" && resultDetails();
    },
  );
}
