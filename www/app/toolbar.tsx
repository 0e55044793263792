import { isEditable } from "../scene/scene.ts";
import { t } from "../text/index.ts";
import { IconButton } from "../ui/widgets.tsx";
import type { Tool } from "../viewer/placing.ts";
import type { Tools } from "../viewer/tools.ts";

export function Toolbar({ tools }: { tools: Tools }) {
  const { viewer } = tools;
  const { placing, subject, figure, scene } = viewer;
  const tool = (name: Tool, label = t.page.tools[name], isDisabled = false) => (
    <IconButton
      icon={name}
      label={label}
      disabled={isDisabled}
      aria-pressed={tools.current === name}
      onClick={() => placing.choose(name)}
    />
  );
  return (
    <div class="toolbar">
      {/* biome-ignore lint/a11y/useSemanticElements: these are buttons, not the fields of a form */}
      <div class="island" role="group" aria-label={t.page.toolbar}>
        {tool("draw")}
        {tool("spray")}
        {tool("erase")}
        {scene.problem.metric.kind === "walls" && tool("wall")}
        {tool("inspect", figure?.picks === "route" ? t.page.tools.pickRoute : undefined, !figure?.picks)}
        <hr />
        <IconButton icon="undo" label={t.page.undo} disabled={!subject.canUndo} onClick={() => viewer.undo()} />
        <IconButton icon="redo" label={t.page.redo} disabled={!subject.canRedo} onClick={() => viewer.redo()} />
        <IconButton icon="trash" label={t.page.clear} onClick={() => placing.clear()} />
      </div>
      <p class="hint">{hintFor(tools)}</p>
    </div>
  );
}

function hintFor({ viewer: { shown, scene, figure }, current: tool, isPicturesTurn }: Tools): string {
  const { hints } = t.page;
  if (shown?.picture?.isReadOnly || tool === "pen" || tool === "pointer") return "";
  if (isPicturesTurn && shown?.picture?.hint) return shown.picture.hint();
  if (tool === "inspect") return figure?.picks === "route" ? hints.pickRoute : hints.inspect;
  if (!isEditable(scene)) return hints.matrix;
  return hints[tool === "draw" && scene.problem.metric.kind === "streets" ? "bridges" : tool];
}
