// Along the bottom: the chapters' timeline, or the names of the experiments or the questions.

import { useEffect, useRef } from "preact/hooks";
import { kindOf } from "../figures/index.ts";
import { figureNamed } from "../figures/load.ts";
import { t } from "../text/index.ts";
import { Choice, IconButton } from "../ui/widgets.tsx";
import { Rail, Transport } from "../viewer/play-bar.tsx";
import type { Playback } from "../viewer/playback.ts";
import type { Viewer } from "../viewer/viewer.ts";
import type { App } from "./app.ts";

const SPEEDS = [0.25, 0.5, 1, 2, 4];

export function Timeline({ viewer }: { viewer: Viewer }) {
  const { playback } = viewer;
  const setSpeed = (speed: string): void => {
    playback.speed.value = Number(speed);
  };
  return (
    <div class="timeline">
      <Transport viewer={viewer} />
      <div class="track" style={{ "--chapters": viewer.range.length }}>
        <Rail viewer={viewer} />
        <FigureNames viewer={viewer} />
      </div>
      <Choice
        class="speed"
        aria-label={t.page.speed}
        options={SPEEDS.map((speed) => [String(speed), `${t.number(speed)}×`])}
        value={String(playback.speed.value)}
        onChange={setSpeed}
      />
    </div>
  );
}

function FigureNames({ viewer }: { viewer: Viewer }) {
  const ref = useRef<HTMLElement>(null);
  const { figureName, figure } = viewer;
  // On a phone the names scroll, and follow the current one. scrollIntoView would move an embedding page too.
  useEffect(() => {
    const names = ref.current;
    const current = names?.querySelector<HTMLElement>("[aria-current]");
    if (names && current) names.scrollLeft = current.offsetLeft + (current.offsetWidth - names.clientWidth) / 2;
  }, [figure]);
  return (
    <nav ref={ref} aria-label={t.page.kinds[kindOf(figureName)]}>
      {figure &&
        viewer.range.map((name) => (
          <button
            key={name}
            type="button"
            data-chapter={name}
            aria-current={name === figureName ? "step" : undefined}
            onClick={() => viewer.playback.open(name)}
          >
            {figureNamed(name)?.name()}
          </button>
        ))}
    </nav>
  );
}

/** The back and forward buttons. They use aria-disabled, because a disabled button would lose the focus. */
export const Arrows = ({ stepper }: { stepper: Pick<Playback, "step" | "canStep"> }) => (
  <div class="transport">
    <IconButton
      icon="back"
      label={t.page.goBack}
      aria-disabled={!stepper.canStep(-1)}
      onClick={() => stepper.step(-1)}
    />
    <IconButton
      class="icon-button next"
      icon="forward"
      label={t.page.goOn}
      aria-disabled={!stepper.canStep(1)}
      onClick={() => stepper.step(1)}
    />
  </div>
);

export const FigureBar = ({ app }: { app: App }) => (
  <div class="timeline bar">
    <Arrows stepper={app.viewer.playback} />
    <div class="track">
      <FigureNames viewer={app.viewer} />
    </div>
    <IconButton icon="close" label={t.page.backToAlgorithm} onClick={() => app.closeAside()} />
  </div>
);
