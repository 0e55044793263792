// The words beside the picture.

import { useState } from "preact/hooks";
import { kindOf } from "../../figures/index.ts";
import { t } from "../../text/index.ts";
import { prose } from "../../ui/prose.tsx";
import { IconButton } from "../../ui/widgets.tsx";
import { placeOf } from "../../viewer/play-bar.tsx";
import type { Viewer } from "../../viewer/viewer.ts";
import type { App } from "../app.ts";

export function Story({ app }: { app: App }) {
  const { title, body, task, extra, source } = app.caption;
  const notes = app.player.playingSlide?.notes;
  const badge = extra ? t.panel.notThePapers : source;
  return (
    <div class="story" aria-live="polite" aria-atomic="true">
      <p class="eyebrow">
        {eyebrow(app)}
        {badge && <span class="badge">{badge}</span>}
      </p>
      {title && <h2>{prose(title)}</h2>}
      {body && <p class="words">{prose(body)}</p>}
      {task && <p class="words task">{prose(task)}</p>}
      {notes && (
        <details key={notes}>
          <summary>{t.panel.notes}</summary>
          <p class="words">{prose(notes)}</p>
        </details>
      )}
    </div>
  );
}

function eyebrow({ viewer, player }: App): string {
  const kind = kindOf(viewer.figureName);
  if (kind === "questions") return t.panel.question;
  if (kind === "experiments") return player.isPlaying ? "" : t.page.why;
  return player.isPlaying ? (viewer.figure?.name() ?? "") : placeOf(viewer);
}

/** The title and note of a link, with a hint on what to press. Closing the box does not remove them from the link. */
export function LinkWords({ viewer: { title, note } }: { viewer: Viewer }) {
  const [closedOn, closeOn] = useState("");
  const both = `${title}\n${note}`;
  if (!(title || note) || closedOn === both) return null;
  return (
    <div class="notice note sent">
      <div>
        {title && (
          <h3>
            <span>{prose(title)}</span>
          </h3>
        )}
        {note && <p class="words">{prose(note)}</p>}
        <p class="aside">{t.page.whatToPress}</p>
      </div>
      <IconButton icon="close" label={t.page.close} onClick={() => closeOn(both)} />
    </div>
  );
}
