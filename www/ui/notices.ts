import { set, state } from "../state/store.ts";
import { t } from "../text/index.ts";
import { h, region } from "./dom.ts";
import { button, iconButton } from "./widgets.ts";

export function noticeSlot(kind: "error" | "note"): HTMLElement {
  const slot = kind === "error" ? kind : "notice";
  const close = () => set({ [slot]: null });
  return region(
    h("div", { role: kind === "error" ? "alert" : "status", class: `notice ${kind}` }),
    () => [state[slot]],
    () => {
      const notice = state[slot];
      if (!notice) return null;

      const actions = notice.actions?.map(({ label, act }) =>
        button(label(), () => {
          close();
          act();
        }),
      );
      return [
        h(
          "div",
          {},
          notice.lines().map((line) => h("p", {}, line)),
          notice.more &&
            h(
              "details",
              {},
              h("summary", {}, notice.more.summary()),
              notice.more.lines().map((line) => h("p", {}, line)),
            ),
          !!actions?.length && h("div", { class: "actions" }, actions),
        ),
        iconButton("close", t.page.close, close),
      ];
    },
  );
}
