// The strip of slides in the editor. A click shows a slide, and a drag moves it.

import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import type { Slide } from "../../document/deck.ts";
import { withoutAnswer } from "../../document/view-format.ts";
import { paint } from "../../render/canvas.ts";
import { palettes } from "../../render/palette.ts";
import type { View } from "../../scene/view.ts";
import type { XY } from "../../solver/run.ts";
import { language } from "../../text/index.ts";
import { frameOf } from "../../viewer/frame.ts";
import type { App } from "../app.ts";
import { titleOf } from "./bar.tsx";
import { moveSlide } from "./changes.ts";
import { words } from "./words.ts";

const DRAWN_SIZE: XY = [450, 280];
const DRAGGED = "application/x-slide";

/** Thumbnails are cached by the slide's view, so they survive a change of caption and the closing of the editor. */
const frames = new WeakMap<View, { inputs: unknown[]; frame: Promise<ReturnType<typeof frameOf>> }>();

function SlidePicture({ app, slide: { scene, view } }: { app: App; slide: Slide }) {
  const ref = useRef<HTMLCanvasElement>(null);
  const palette = palettes[app.preferences.theme];
  const inputs = [scene, view, palette, language()];
  useLayoutEffect(() => {
    let known = frames.get(view);
    if (!known?.inputs.every((input, i) => input === inputs[i])) {
      const still = { scene, view: withoutAnswer(view), size: DRAWN_SIZE, palette };
      known = { inputs, frame: app.offscreen.draw(still, (_, framing) => frameOf(framing)) };
      frames.set(view, known);
    }
    let isWanted = true;
    known.frame.then(
      ({ shapes, camera }) => isWanted && ref.current && paint(ref.current, shapes, camera, palette.paper, 0.5),
      // A slide that cannot be drawn says why when it is opened.
      () => frames.delete(view),
    );
    return () => {
      isWanted = false;
    };
  }, inputs);
  return <canvas ref={ref} width={DRAWN_SIZE[0] / 2} height={DRAWN_SIZE[1] / 2} />;
}

export function Thumbnails({ app }: { app: App }) {
  const ref = useRef<HTMLDivElement>(null);
  const slides = app.document.ownDeck?.deck.slides ?? [];
  const selected = app.document.ownDeck?.index;
  useEffect(() => {
    ref.current?.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [selected, slides.length]);
  return (
    // biome-ignore lint/a11y/useSemanticElements: these are buttons, not the fields of a form
    <div ref={ref} class="thumbnails" role="group" aria-label={words.slides}>
      {slides.length === 0 && <p class="aside">{words.empty}</p>}
      {slides.map((slide, index) => (
        <button
          type="button"
          draggable
          aria-current={index === selected || undefined}
          onClick={() => app.player.showOwn(index, false)}
          onDragStart={({ dataTransfer }) => dataTransfer?.setData(DRAGGED, String(index))}
          onDragOver={(event) => event.dataTransfer?.types.includes(DRAGGED) && event.preventDefault()}
          onDrop={({ dataTransfer }) =>
            dataTransfer?.types.includes(DRAGGED) && moveSlide(app, Number(dataTransfer.getData(DRAGGED)), index)
          }
        >
          <SlidePicture app={app} slide={slide} />
          <span>{`${index + 1}. ${titleOf(slide)}`}</span>
        </button>
      ))}
    </div>
  );
}
