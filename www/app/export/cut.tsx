// The fields that say what goes into a figure: its crop, its routes and its layers. Export and Share both have them.

import { useMemo } from "preact/hooks";
import { clusterOf, largestCluster, topClusters } from "../../figures/parts/regions.ts";
import { routesOn } from "../../print/routes.ts";
import { LAYERS, otherLayers } from "../../render/shapes.ts";
import { Ticks } from "../../ui/ticks.tsx";
import { Choice, Field } from "../../ui/widgets.tsx";
import type { Viewer } from "../../viewer/viewer.ts";
import type { ViewChanges } from "./choices.ts";
import { words } from "./words.ts";

export function CutFields({
  viewer,
  cut,
  onChange,
}: {
  viewer: Viewer;
  cut: ViewChanges;
  onChange(cut: ViewChanges): void;
}) {
  const { framing } = viewer;
  const view = { ...viewer.view, ...cut };
  const hierarchy = framing?.shown.run.hierarchy;
  const picked = viewer.view.cluster !== null && hierarchy?.clusters[viewer.view.cluster] ? [viewer.view.cluster] : [];
  // A step with a close-up of its own keeps it.
  const canCrop = hierarchy && !framing.shown.picture?.closeUp;
  const clusters = canCrop ? [...new Set([...picked, ...topClusters(hierarchy)])] : [];
  const cropped = canCrop && view.crop && !view.ownBox ? (view.cluster ?? largestCluster(hierarchy)) : undefined;
  const sitesIn = (id: number) => (hierarchy ? clusterOf(hierarchy, id).members.filter(Boolean).length : 0);
  // Counting draws the picture several times, so it is not done again for each tick of a box.
  const routeCount = useMemo(() => (framing ? routesOn(framing) : 0), [framing?.shown]);
  const routes = Array.from({ length: routeCount }, (_, route) => route);

  function crop(to: string): void {
    const { cluster: _, ownBox: __, ...rest } = cut;
    onChange(to === "" ? { ...rest, crop: null } : { ...rest, crop: "cluster", cluster: Number(to), ownBox: null });
  }
  return (
    <>
      <Field label={words.crop}>
        <Choice
          options={[
            ["", words.wholeView],
            ...clusters.map((id): [string, string] => [String(id), words.cluster(id, sitesIn(id))]),
          ]}
          value={String(cropped ?? "")}
          onChange={crop}
        />
      </Field>
      <Field label={words.routes}>
        <Choice
          options={[["", words.allRoutes], ...routes.map((id): [string, string] => [String(id), words.route(id + 1)])]}
          value={String(view.onlyRoute ?? "")}
          onChange={(route) => onChange({ ...cut, onlyRoute: route === "" ? null : Number(route) })}
        />
      </Field>
      <Ticks
        label={words.show}
        all={LAYERS}
        names={words.layers}
        chosen={otherLayers(view.hidden)}
        onChange={(shown) => onChange({ ...cut, hidden: otherLayers(shown) })}
      />
    </>
  );
}
