import { set, state } from "../state/store.ts";
import { t } from "../text/index.ts";
import { h, region } from "./dom.ts";
import { button, iconButton } from "./widgets.ts";

const BRIEF_MS = 7000;

export const notices = (): HTMLElement =>
  h("div", { class: "notices" }, slot("error", "alert"), slot("note", "status"));

function slot(kind: "error" | "note", role: string): HTMLElement {
  const close = () => set({ [kind]: null });
  return region(
    h("div", { role, class: `notice ${kind}` }),
    () => [state[kind]],
    () => {
      const notice = state[kind];
      if (!notice) return null;
      if (notice.brief) setTimeout(() => state[kind] === notice && close(), BRIEF_MS);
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
          !!actions?.length && h("div", { class: "actions" }, actions),
        ),
        iconButton("close", t.page.close, close),
      ];
    },
  );
}
