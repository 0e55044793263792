import { canRedo, canUndo, redo, undo } from "../../state/editing.ts";
import { clear } from "../../state/points.ts";
import { isEditable } from "../../state/scene.ts";
import { set, state, type Tool } from "../../state/store.ts";
import { t } from "../../text/index.ts";
import { bound, h, liveText, region } from "../dom.ts";
import { iconButton } from "../widgets.ts";
import { currentTool, currentToy, showsClusters } from "./tools.ts";

export function toolbar(): HTMLElement {
  const hasWalls = () => state.scene.problem.metric.kind === "walls";
  const tool = (name: Tool) =>
    bound(
      iconButton(name, t.page.tools[name], () => set({ tool: name, point: null })),
      () => ({ "aria-pressed": currentTool() === name }),
    );
  const hint = () => {
    const [tool, { kind }] = [currentTool(), state.scene.problem.metric];
    const toy = currentToy();
    if (toy) return toy === "none" ? "" : t.page.hints[toy];
    if (!isEditable(state.scene) && tool !== "inspect") return t.page.hints.matrix;
    return tool === "pen" || tool === "pointer"
      ? ""
      : t.page.hints[tool === "draw" && kind === "streets" ? "bridges" : tool];
  };
  return region(
    h("div", { class: "toolbar" }),
    () => [hasWalls()],
    () => [
      h(
        "div",
        { class: "island", role: "group", "aria-label": t.page.toolbar },
        tool("draw"),
        tool("spray"),
        tool("erase"),
        hasWalls() && tool("wall"),
        bound(tool("inspect"), () => ({ disabled: !showsClusters() })),
        h("hr"),
        bound(iconButton("undo", t.page.undo, undo), () => ({ disabled: !canUndo() })),
        bound(iconButton("redo", t.page.redo, redo), () => ({ disabled: !canRedo() })),
        iconButton("trash", t.page.clear, clear),
      ),
      liveText(h("p", { class: "hint" }), hint),
    ],
  );
}
