// What a live figure shows: the picture, and whatever its author opted into.

import type { ComponentChildren } from "preact";
import { Tree } from "../figures/chapters/tree.tsx";
import { kindOf } from "../figures/index.ts";
import { LeadingControl } from "../figures/parts/controls.tsx";
import { Legend, PicturePart } from "../figures/parts/panel.tsx";
import { cssVariables } from "../render/palette.ts";
import { language, t } from "../text/index.ts";
import { prose } from "../ui/prose.tsx";
import { Button, latinKey } from "../ui/widgets.tsx";
import { Board } from "../viewer/board.tsx";
import { ARROWS, mapAction } from "../viewer/keys.ts";
import { placeOf, Rail, Transport } from "../viewer/play-bar.tsx";
import type { LIVE_CONTROLS } from "./attributes.ts";
import type { LiveFigure } from "./live-figure.ts";
import { words } from "./words.ts";

export const Failure = ({ lines }: { lines: string[] }) => (
  <div class="failure" role="alert">
    {lines.map((line) => (
      <p>{line}</p>
    ))}
  </div>
);

/** Reserves the figure's space until it comes into view. */
export const Placeholder = ({ children }: { children?: ComponentChildren }) => (
  <div class="live">
    <div class="board">{children}</div>
  </div>
);

export function Layout({ figure }: { figure: LiveFigure }) {
  const { viewer, tools, choices, map } = figure;
  const { title, task, body: ownWords, extra } = viewer.caption;
  const body = task ?? ownWords;
  const isQuestion = kindOf(viewer.figureName) === "questions";
  // The figure's leading control brings the readout with it.
  const hasOwnReadout =
    choices.readout !== undefined && !choices.controls?.some((name) => name === viewer.figure?.control);
  // A formula's source would be read out sign by sign.
  const described = choices.alt ?? `${title}. ${body}`.replace(/[$\\{}]/g, "");
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the keys of the canvas inside it
    <div
      class="live"
      lang={language()}
      data-theme={figure.theme}
      style={cssVariables(viewer.palette)}
      onKeyDown={(event) => onKeyDown(figure, event)}
      onKeyUp={({ key }) => key in ARROWS && viewer.placing.finish()}
      onFocusOut={() => viewer.placing.selected.value !== null && viewer.placing.finish()}
    >
      <Board tools={tools} isGuest={() => true} label={`${described} ${words.keys}`}>
        <Failure lines={figure.errors} />
        {figure.isChanged && (
          <Button class="button reset" onClick={() => map.reset()}>
            {words.reset}
          </Button>
        )}
      </Board>
      {choices.play && (
        <div class="timeline">
          <Transport viewer={viewer} />
          <div class="track" style={{ "--chapters": viewer.range.length }}>
            <Rail viewer={viewer} />
            <p class="aside">{placeOf(viewer)}</p>
          </div>
        </div>
      )}
      {choices.controls?.map((name) => (
        <NamedControl figure={figure} name={name} />
      ))}
      {hasOwnReadout && <PicturePart host={viewer} part="readout" />}
      {isQuestion && (
        <div class="question">
          <PicturePart host={viewer} part="controls" />
        </div>
      )}
      {choices.caption !== undefined && (
        <p class="words caption">
          {!choices.caption && title && <b>{prose(title)}. </b>}
          {prose(choices.caption || body)} {extra && <span class="badge">{t.panel.notThePapers}</span>}
        </p>
      )}
      {choices.legend !== undefined && <Legend host={viewer} />}
    </div>
  );
}

function NamedControl({ figure: { viewer, map }, name }: { figure: LiveFigure; name: (typeof LIVE_CONTROLS)[number] }) {
  if (name === "tree") return <Tree host={viewer} hierarchy={viewer.shown?.run.hierarchy} />;
  if (name !== "dice") return <LeadingControl host={viewer} name={name} />;
  return (
    <Button icon="dice" onClick={() => map.throwAgain()}>
      {words.throwAgain}
    </Button>
  );
}

/** On the picture, a key reaches the surrounding page unless the figure uses it. On a control, only Tab does. */
function onKeyDown({ viewer, tools, choices }: LiveFigure, event: KeyboardEvent): void {
  const { target, ctrlKey, metaKey, altKey } = event;
  // Otherwise an arrow key that moves a slider would also turn the page of a slide show.
  if (!(target instanceof HTMLCanvasElement)) return void (event.key !== "Tab" && event.stopPropagation());
  const key = latinKey(event);
  const { playback, placing } = viewer;
  const stepping: Record<string, () => void> = {
    " ": () => playback.toggle(),
    ArrowRight: () => playback.step(1),
    ArrowLeft: () => playback.step(-1),
  };
  const undoing = key === "z" && (() => (event.shiftKey ? viewer.redo() : viewer.undo()));
  const leaving = key === "Escape" && placing.selected.value !== null && (() => placing.choose(null));
  const isEditing = ["n", "Delete", "Backspace"].includes(key);
  const plain =
    !altKey && !isEditing && (leaving || mapAction(tools, event, target) || (choices.play && stepping[key]));
  const action = ctrlKey || metaKey ? undoing : plain;
  if (!action) return;
  event.preventDefault();
  event.stopPropagation();
  action();
}
