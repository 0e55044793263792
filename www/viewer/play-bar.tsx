// The buttons and the rail that move a viewer through its steps.

import { clamp } from "../render/motion.ts";
import { t } from "../text/index.ts";
import { IconButton } from "../ui/widgets.tsx";
import type { Viewer } from "./viewer.ts";

/** More notches than this in a chapter could not be told apart. */
const MOST_NOTCHES = 12;

export function Transport({ viewer: { playback } }: { viewer: Viewer }) {
  const action = playback.isPlaying ? "pause" : "play";
  return (
    <div class="transport">
      <IconButton icon="back" label={t.page.back} onClick={() => playback.step(-1)} />
      <IconButton
        class="icon-button play"
        icon={action}
        label={t.page[action]}
        data-key="play"
        onClick={() => playback.toggle()}
      />
      <IconButton icon="forward" label={t.page.forward} onClick={() => playback.step(1)} />
      <IconButton icon="end" label={t.page.skip} onClick={() => playback.skip(true)} />
    </div>
  );
}

/** The figure's name, with the step's number if it has several. */
export function placeOf({ figure, shown }: Viewer): string {
  const name = figure?.name() ?? "";
  return shown && shown.steps.length > 1 ? t.page.place(name, shown.index + 1, shown.steps.length) : name;
}

export function Rail({ viewer }: { viewer: Viewer }) {
  const { range, playback } = viewer;
  const { place } = playback;
  return (
    <div class="rail" style={{ "--place": place }}>
      {range.map((chapter, index) => (
        <i style={{ "--index": index, "--steps": clamp(playback.spanOf(chapter).count, 1, MOST_NOTCHES) }} />
      ))}
      <b />
      <input
        type="range"
        class="scrubber"
        min={0}
        max={range.length}
        step="any"
        value={place}
        aria-label={t.page.timeline}
        aria-valuetext={placeOf(viewer)}
        onInput={({ currentTarget }) => playback.scrub(currentTarget.valueAsNumber)}
      />
    </div>
  );
}
