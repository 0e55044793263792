// The small things in the canvas's corners: zoom, progress, the cost on view, and a presenter's tools.

import { useComputed } from "@preact/signals";
import { t } from "../text/index.ts";
import { Button, IconButton } from "../ui/widgets.tsx";
import { fitView, zoomBy } from "../viewer/camera.ts";
import type { Solving } from "../viewer/solving.ts";
import type { Viewer } from "../viewer/viewer.ts";
import type { App } from "./app.ts";
import { wordedCost } from "./panel/costs.tsx";
import { linkToShare } from "./sharing.ts";

const ZOOM = 1.4;

export function Corners({ app }: { app: App }) {
  const { viewer } = app;
  const openOutside = () => window.open(linkToShare(app) ?? undefined, "_blank", "noopener");
  return (
    <div class="corners">
      <div class="island zoom">
        <IconButton
          class="icon-button wide-only"
          icon="minus"
          label={t.page.zoomOut}
          onClick={() => zoomBy(viewer, 1 / ZOOM)}
        />
        <IconButton
          class="icon-button wide-only"
          icon="plus"
          label={t.page.zoomIn}
          onClick={() => zoomBy(viewer, ZOOM)}
        />
        <IconButton icon="fit" label={t.page.fit} onClick={() => fitView(viewer)} />
        {app.hasAudience && <PresenterTools viewer={viewer} />}
        {app.embed.value && <IconButton icon="outside" label={t.page.openOutside} onClick={openOutside} />}
        {app.isPresenting.value && (
          <IconButton icon="close" label={t.page.stopPresenting} onClick={() => app.togglePresenting()} />
        )}
      </div>
      <div class="solving">
        <SolvingProgress solving={viewer.solving} />
        {!app.hasAudience && <ShowEverything viewer={viewer} />}
      </div>
      <CostOnView viewer={viewer} />
    </div>
  );
}

/** A link that was made for a figure may leave parts of the picture out. */
function ShowEverything({ viewer }: { viewer: Viewer }) {
  const isPartial = useComputed(() => {
    const { hidden, onlyRoute, crop } = viewer.view;
    return hidden.length > 0 || onlyRoute !== null || crop !== null;
  });
  if (!isPartial.value) return null;
  return (
    <div class="island">
      <Button class="button quiet" onClick={() => viewer.look({ hidden: [], onlyRoute: null, crop: null })}>
        {t.page.showEverything}
      </Button>
    </div>
  );
}

function CostOnView({ viewer: { framing, scene } }: { viewer: Viewer }) {
  const cost = framing?.shown.picture?.cost?.(framing.time);
  if (cost === undefined) return null;
  return (
    <p class="cost-on-view">
      <span>{framing?.shown.figure.isOfOneClustering ? t.panel.clusteringCost : t.panel.cost}</span>
      <b>{wordedCost(scene, cost)}</b>
    </p>
  );
}

function PresenterTools({ viewer }: { viewer: Viewer }) {
  const { placing, isEditingAllowed } = viewer;
  const tool = (name: "pointer" | "pen") => (
    <IconButton
      icon={name}
      label={t.page.tools[name]}
      aria-pressed={placing.tool.value === name}
      onClick={({ currentTarget: button }) => {
        placing.choose(placing.tool.value === name ? null : name);
        // With the focus on the canvas, the arrow keys move the pointer or the pen.
        if (placing.tool.value && button.matches(":focus-visible"))
          button.closest(".board")?.querySelector("canvas")?.focus();
      }}
    />
  );
  const toggleEditing = (): void => {
    isEditingAllowed.value = !isEditingAllowed.value;
    placing.choose(null);
  };
  return (
    <>
      <hr />
      {tool("pointer")}
      {tool("pen")}
      {viewer.view.marks.length > 0 && (
        <IconButton icon="erase" label={t.page.eraseMarks} onClick={() => viewer.annotate({ marks: [] })} />
      )}
      <IconButton
        icon="draw"
        label={t.page.allowEditing}
        data-key="editing"
        aria-pressed={isEditingAllowed.value}
        onClick={toggleEditing}
      />
    </>
  );
}

function SolvingProgress({ solving }: { solving: Solving }) {
  const { phase, progress } = solving;
  if (phase === "stopped") {
    return (
      <div class="island">
        <span>{t.page.stopped}</span>
        <Button onClick={() => solving.solveAgain()}>{t.page.solveAgain}</Button>
      </div>
    );
  }
  return (
    progress && (
      <div class="island delayed">
        <span>{t.page.progress[progress.stage]}</span>
        <progress aria-label={t.page.solving} value={progress.fraction} />
        <Button disabled={phase === "stopping"} onClick={() => solving.stop()}>
          {t.page.stop}
        </Button>
      </div>
    )
  );
}
