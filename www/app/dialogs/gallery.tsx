// The examples and the random generator.

import { useLayoutEffect, useRef } from "preact/hooks";
import { boxOf, overBackdrop } from "../../figures/parts/backdrop.ts";
import { contextOf } from "../../figures/parts/context.ts";
import { routes } from "../../figures/parts/routes.ts";
import type { Camera } from "../../render/camera.ts";
import { cameraFor } from "../../render/camera.ts";
import { paint } from "../../render/canvas.ts";
import type { Palette } from "../../render/palette.ts";
import { palettes } from "../../render/palette.ts";
import type { Shape } from "../../render/shapes.ts";
import { CENTRE, DRAWING_CAPACITY, drawn } from "../../scene/drawings.ts";
import type { Example } from "../../scene/examples.ts";
import { examples, randomScene } from "../../scene/examples.ts";
import { limits } from "../../solver/catalogue.ts";
import type { Scene, XY } from "../../solver/run.ts";
import { item } from "../../solver/run.ts";
import { Solve } from "../../solver/solve.ts";
import type { Workers } from "../../solver/workers.ts";
import { t } from "../../text/index.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { Button, Field } from "../../ui/widgets.tsx";
import type { App } from "../app.ts";
import { words } from "./words.ts";

const SIZE: XY = [200, 124];

/** The previews and the generator's settings are kept until the page closes. */
const previews = new Map<string, { shapes: Shape[]; camera: Camera }>();
const generator = { size: 60, seed: 1 };

export function Gallery({ app }: { app: App }) {
  const cards = useRef<HTMLDivElement>(null);
  const { theme } = app.preferences;
  const keys = Object.keys(examples) as Example[];

  useLayoutEffect(() => {
    const canvases = [...(cards.current?.querySelectorAll("canvas") ?? [])];
    const paintAll = async (): Promise<void> => {
      for (const [index, key] of keys.entries()) {
        const canvas = item(canvases, index);
        if (!canvas.isConnected) return;
        const preview =
          previews.get(`${key} ${theme}`) ?? (await previewOf(app.viewer.workers, examples[key](), palettes[theme]));
        previews.set(`${key} ${theme}`, preview);
        paint(canvas, preview.shapes, preview.camera, palettes[theme].paper, Math.max(2, devicePixelRatio));
      }
    };
    // A failure is ignored here, because it is reported when the example is opened.
    paintAll().catch(() => {});
  }, [theme]);

  function choose(scene: Scene): void {
    app.closeDialog();
    app.openMap(scene);
  }

  function generate(event: Event): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget as HTMLFormElement);
    Object.assign(generator, { size: Number(form.get("size")), seed: Number(form.get("seed")) });
    choose(randomScene(generator.size, generator.seed));
  }

  return (
    <Dialog name="gallery" title={t.page.examples} onClose={() => app.closeDialog()}>
      <form class="actions" onSubmit={generate}>
        <Field label={words.gallery.size}>
          <input
            name="size"
            type="number"
            required
            min={1}
            max={limits.customers}
            defaultValue={String(generator.size)}
          />
        </Field>
        <Field label={t.controls.seed}>
          <input name="seed" type="number" required min={0} max={2 ** 32 - 1} defaultValue={String(generator.seed)} />
        </Field>
        <Button type="submit" class="button primary">
          {words.gallery.generate}
        </Button>
        <span class="spacer" />
        <Button icon="draw" onClick={() => choose(drawn(CENTRE, [], DRAWING_CAPACITY))}>
          {words.gallery.blank}
        </Button>
      </form>
      <div ref={cards} class="cards">
        {keys.map((key) => (
          <button key={key} type="button" data-example={key} onClick={() => choose(examples[key]())}>
            <canvas width={SIZE[0]} height={SIZE[1]} />
            <b>{words.examples[key].name}</b>
            <span>{words.examples[key].point}</span>
          </button>
        ))}
      </div>
    </Dialog>
  );
}

/** A draft's routes are good enough at this size. */
async function previewOf(workers: Workers, scene: Scene, palette: Palette) {
  const solve = new Solve(workers, { scene, followed: 0, until: "result", draft: true }, true);
  const ignore = (): void => {};
  await solve.start(ignore, ignore).finally(() => solve.close());
  const { run } = solve;
  const camera = cameraFor(boxOf(run), ...SIZE, 0.5);
  const context = contextOf(run, camera, palette);
  return { shapes: overBackdrop(context, routes(context, run.solution?.routes ?? [])), camera };
}
