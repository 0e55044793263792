// The side panel, which on a phone is a sheet, and the strip that stands under the picture where there is no panel.

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { kindOf } from "../../figures/index.ts";
import { LeadingControl } from "../../figures/parts/controls.tsx";
import { Legend } from "../../figures/parts/panel.tsx";
import type { Control } from "../../scene/view.ts";
import { PLAIN_VIEW, RESULT } from "../../scene/view.ts";
import { customerCount } from "../../solver/run.ts";
import { t } from "../../text/index.ts";
import { Icon } from "../../ui/icons.tsx";
import { Button } from "../../ui/widgets.tsx";
import type { App } from "../app.ts";
import { showHow } from "../article.ts";
import { Costs } from "./costs.tsx";
import { NoticeSlots } from "./notices.tsx";
import { Story } from "./story.tsx";

export function SidePanel({ app }: { app: App }) {
  const { viewer, player } = app;
  const [isOpen, setOpen] = useState(false);
  const { cluster, route } = viewer.shown?.view ?? PLAIN_VIEW;
  const picked = viewer.shown?.picture?.exhibit ? (cluster ?? route) : null;
  // A table that was asked for must not stay out of sight.
  useLayoutEffect(() => {
    if (picked !== null && !player.isPlaying) setOpen(true);
  }, [picked]);
  return (
    <section class="panel" aria-label={t.panel.name} data-open={isOpen || undefined}>
      <button
        type="button"
        class="handle"
        aria-label={t.panel.details}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        <Icon name="up" />
      </button>
      <NoticeSlots app={app} />
      {app.layout === "panel" && <PanelBody app={app} />}
      <Costs viewer={viewer} />
    </section>
  );
}

function PanelBody({ app }: { app: App }) {
  const ref = useRef<HTMLDivElement>(null);
  const { viewer, player } = app;
  const { figure, figureName } = viewer;
  useLayoutEffect(() => void ref.current?.scrollTo(0, 0), [figureName]);
  return (
    <div ref={ref} class="panel-body" tabindex={0}>
      <Story app={app} />
      {kindOf(figureName) === "chapters" && (
        <div class="at-hand">
          <Guide app={app} />
          <LeadingControl host={viewer} name={leadingControl(app)} />
        </div>
      )}
      {figure && <figure.Panel host={viewer} isSlide={player.isPlaying} ask={(question) => app.openAside(question)} />}
    </div>
  );
}

const Guide = ({ app: { viewer, player } }: { app: App }) =>
  !player.isPlaying &&
  viewer.figureName === RESULT.figure &&
  customerCount(viewer.scene) > 0 && (
    <Button class="button primary guide" onClick={() => showHow(viewer)}>
      {t.page.showHow}
    </Button>
  );

/** The control to show beside the picture. An embedded page has no panel, so there every chapter gets a control. */
function leadingControl({ viewer, player, embed }: App): Control | null | undefined {
  if (player.playingSlide) return player.playingSlide.control;
  return viewer.figure?.control ?? (embed.value && (viewer.figureName === "dp" ? "tables" : "capacity"));
}

export function Strip({ app }: { app: App }) {
  const { layout, viewer } = app;
  if (layout === "panel") return null;
  return (
    <section class="strip" tabindex={0}>
      {layout === "caption" && (
        <div>
          <Story app={app} />
          <Legend host={viewer} />
        </div>
      )}
      <LeadingControl host={viewer} name={leadingControl(app)} />
    </section>
  );
}
