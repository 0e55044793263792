// The fields that say what goes into a figure, and how it looks.

import { clusterOf, largestCluster, topClusters } from "../../figures/parts/regions.ts";
import { PRINT_GROUNDS, PRINT_SIZES } from "../../print/options.ts";
import { routesOn } from "../../print/routes.ts";
import { LAYERS } from "../../render/shapes.ts";
import { Choice, Field, NumberInput, Toggle } from "../../ui/widgets.tsx";
import type { Viewer } from "../../viewer/viewer.ts";
import type { Cut } from "./choices.ts";
import { choices, choose } from "./choices.ts";
import { GROUNDS } from "./pictures.ts";
import { words } from "./words.ts";

export function LookFields() {
  const now = choices.value;
  const range = (name: keyof typeof PRINT_SIZES) => ({ min: PRINT_SIZES[name].least, max: PRINT_SIZES[name].most });
  return (
    <>
      <Field label={words.size}>
        <Choice
          options={(["screen", "print"] as const).map((size) => [size, words.sizes[size]])}
          value={now.size}
          onChange={(size) => choose({ size, isGrey: now.isGrey && size === "print" })}
        />
      </Field>
      {now.size === "print" && (
        <>
          <Field label={words.width}>
            <NumberInput value={now.width} {...range("width")} onChange={(width) => choose({ width })} />
          </Field>
          <Field label={words.height}>
            <input
              type="number"
              step="any"
              placeholder={words.automatic}
              defaultValue={now.height ?? ""}
              {...range("height")}
              onChange={({ currentTarget: input }) =>
                input.reportValidity() && choose({ height: input.valueAsNumber || null })
              }
            />
          </Field>
          <Field label={words.type}>
            <NumberInput value={now.type} {...range("type")} onChange={(type) => choose({ type })} />
          </Field>
        </>
      )}
      <Field label={words.ground}>
        {now.size === "screen" ? (
          <Choice
            options={GROUNDS.map((ground) => [ground, words.grounds[ground]])}
            value={now.screenGround}
            onChange={(screenGround) => choose({ screenGround })}
          />
        ) : (
          <Choice
            options={PRINT_GROUNDS.map((ground) => [ground, words.grounds[ground]])}
            value={now.ground}
            onChange={(ground) => choose({ ground, isGrey: now.isGrey && ground !== "dark" })}
          />
        )}
      </Field>
      <Toggle
        label={words.grey}
        isOn={now.isGrey}
        onChange={(isGrey) => choose({ isGrey, size: "print", ground: now.ground === "dark" ? "white" : now.ground })}
      />
      <Toggle label={words.legend} isOn={now.legend} onChange={(legend) => choose({ legend })} />
      <Toggle label={words.caption} isOn={now.caption} onChange={(caption) => choose({ caption })} />
    </>
  );
}

export function CutFields({ viewer, cut, onChange }: { viewer: Viewer; cut: Cut; onChange(cut: Cut): void }) {
  const { framing } = viewer;
  const view = { ...viewer.view, ...cut };
  const hierarchy = framing?.shown.run.hierarchy;
  const picked = viewer.view.cluster !== null && hierarchy?.clusters[viewer.view.cluster] ? [viewer.view.cluster] : [];
  // A step with a close-up of its own keeps it.
  const canCrop = hierarchy && !framing.shown.picture?.closeUp;
  const clusters = canCrop ? [...new Set([...picked, ...topClusters(hierarchy)])] : [];
  const cropped = canCrop && view.crop && !view.ownBox ? (view.cluster ?? largestCluster(hierarchy)) : undefined;
  const sitesIn = (id: number) => (hierarchy ? clusterOf(hierarchy, id).members.filter(Boolean).length : 0);
  const routes = Array.from({ length: framing ? routesOn(framing) : 0 }, (_, route) => route);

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
      {framing && framing.time < 1 && (
        <Toggle
          label={words.unfinished}
          isOn={choices.value.isUnfinished}
          onChange={(isUnfinished) => choose({ isUnfinished })}
        />
      )}
      <fieldset class="layers">
        <legend>{words.show}</legend>
        {LAYERS.map((layer) => (
          <label key={layer}>
            <input
              type="checkbox"
              checked={!view.hidden.includes(layer)}
              onChange={() =>
                onChange({ ...cut, hidden: LAYERS.filter((each) => view.hidden.includes(each) !== (each === layer)) })
              }
            />
            {words.layers[layer]}
          </label>
        ))}
      </fieldset>
    </>
  );
}
