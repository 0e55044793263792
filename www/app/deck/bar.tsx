// The bar along the bottom of the page while a deck plays.

import type { Slide } from "../../document/deck.ts";
import { kindOf } from "../../figures/index.ts";
import { figureNamed } from "../../figures/load.ts";
import { LECTURE_MAP } from "../../scene/lecture-map.ts";
import { t } from "../../text/index.ts";
import { plain } from "../../ui/prose.tsx";
import { Button, Choice, IconButton } from "../../ui/widgets.tsx";
import type { App } from "../app.ts";
import { Arrows } from "../timeline.tsx";
import type { Player } from "./player.ts";
import { words } from "./words.ts";

const LONGEST_TITLE = 60;

/** A few words that tell a slide from the others. */
export function titleOf({ title, caption, view: { position } }: Omit<Slide, "scene">): string {
  const kind = kindOf(position.figure);
  const shown = {
    chapters: figureNamed(position.figure)?.name(),
    experiments: t.page.why,
    questions: t.panel.question,
  }[kind];
  const text = plain(title || caption);
  return (!title && text.length > LONGEST_TITLE ? `${text.slice(0, LONGEST_TITLE)}…` : text) || (shown ?? "");
}

export function DeckBar({ app }: { app: App }) {
  return (
    <div class="timeline bar deck-bar">
      <Arrows stepper={app.player} />
      <SlideList player={app.player} />
      <SlideActions app={app} />
    </div>
  );
}

function SlideList({ player }: { player: Player }) {
  const { slides, index } = player;
  return (
    <div class="track">
      <Choice
        aria-label={words.slides}
        options={slides.map((slide, i) => [String(i), `${words.place(i + 1, slides.length)} · ${titleOf(slide)}`])}
        value={String(index)}
        onChange={(chosen) => player.goTo(Number(chosen))}
      />
      <progress aria-hidden="true" value={index + 1} max={slides.length} />
    </div>
  );
}

function SlideActions({ app: { player, embed } }: { app: App }) {
  const { builtIn, otherMap } = player;
  const mapName = otherMap === LECTURE_MAP ? words.lectureMap : words.ownMap;
  return (
    <div class="actions">
      {player.hasNewMarks && !embed.value && (
        <IconButton icon="keep" label={words.keepMarks} onClick={() => player.keepMarks()} />
      )}
      {player.isChanged && (
        <Button class="button shrinking" icon="undo" aria-label={words.restore} onClick={() => player.restore()}>
          {words.restore}
        </Button>
      )}
      {!embed.value && (
        <>
          {otherMap && (
            <Button
              class="button quiet shrinking"
              icon="map"
              aria-label={mapName}
              onClick={() => player.useMap(otherMap)}
            >
              {mapName}
            </Button>
          )}
          {builtIn && <IconButton icon="pause" label={words.leave} onClick={() => player.pauseLecture()} />}
          <IconButton icon="examples" label={builtIn ? words.copy : words.edit} onClick={() => player.edit()} />
          <IconButton icon="close" label={builtIn ? words.close : words.stop} onClick={() => player.close()} />
        </>
      )}
    </div>
  );
}
