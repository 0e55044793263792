// `portal-routes figure`: the page's own viewer and drawing code, under Node. scripts/figure-command.js bundles it.

import "./globals.ts";
import type { FigureFlags } from "../../js/cli/figure-flags.js";
import { BadInput } from "../../js/cli/messages.js";
import { readAt } from "../document/view-format.ts";
import { FIGURES, kindOf } from "../figures/index.ts";
import type { Format } from "../print/files.ts";
import { fileOf, missingLetters } from "../print/files.ts";
import { USUAL_PRINT } from "../print/options.ts";
import { pagesOf } from "../print/pages.ts";
import { routesOn } from "../print/routes.ts";
import { everyStep } from "../print/steps.ts";
import { ON_WHITE } from "../render/palette.ts";
import { LAYERS } from "../render/shapes.ts";
import { withSettings } from "../scene/scene.ts";
import type { View } from "../scene/view.ts";
import { LAST, TELLING } from "../scene/view.ts";
import type { Scene } from "../solver/run.ts";
import { Workers } from "../solver/workers.ts";
import { setLanguage } from "../text/index.ts";
import type { Notice } from "../ui/notice.ts";
import type { Framing } from "../viewer/frame.ts";
import { leavingStep } from "../viewer/steps.ts";
import { Subject } from "../viewer/subject.ts";
import { Viewer } from "../viewer/viewer.ts";
import type { Source } from "./source.ts";
import { readSource } from "./source.ts";
import { spawn } from "./spawn.ts";

export { BadInput };

/** Returns the file's content, its number of pages, and the labels and letters that it could not hold. */
export async function drawFigure(source: Source, format: Format, flags: FigureFlags) {
  await setLanguage(flags.language ?? "en");
  const read = await readSource(source);
  const scene = flags.seed === undefined ? read.scene : withSettings(read.scene, { seed: flags.seed });
  return withFraming(scene, chosenView(read.view, flags), flags["all-steps"] ?? false, async (framing) => {
    check(framing, flags);
    const one = flags.unfinished ? framing : { ...framing, time: 1 };
    const pages = await pagesOf(flags["all-steps"] ? await everyStep(one) : [one], {
      width: flags.width ?? USUAL_PRINT.width,
      height: flags.height ?? USUAL_PRINT.height,
      type: flags.type ?? USUAL_PRINT.type,
      background: flags.background ?? USUAL_PRINT.background,
      isGrey: flags.grey ?? false,
      legend: flags.legend ?? false,
      caption: flags.caption ?? false,
    });
    const leftOut = pages.flatMap((page) => page.leftOut);
    return {
      content: await fileOf(pages, format),
      pages: pages.length,
      leftOut,
      missing: missingLetters(pages, format),
    };
  });
}

function chosenView(linked: View, flags: FigureFlags): View {
  const view = { ...linked, ...(flags.at && movedTo(linked, flags.at)) };
  if (flags.cluster !== undefined) view.cluster = flags.cluster;
  if (flags.route !== undefined) view.onlyRoute = flags.route === "all" ? null : flags.route - 1;
  if (flags.crop) view.crop = flags.crop === "cluster" ? "cluster" : null;
  if (flags.crop === "cluster" || flags.crop === "map") view.ownBox = null;
  if (flags.crop === "map") view.box = null;
  if (flags.hide) {
    const names = flags.hide.split(",");
    view.hidden = LAYERS.filter((layer) => names.includes(layer));
    const unknown = names.find((name) => name !== "none" && !view.hidden.some((layer) => layer === name));
    if (unknown !== undefined) throw new BadInput(`--hide knows no layer "${unknown}": there are ${LAYERS.join(", ")}`);
  }
  return view;
}

function movedTo(view: View, at: string): Partial<View> {
  const [figure = "", step = TELLING] = at.split(":");
  if (!FIGURES.chapters.includes(figure))
    throw new BadInput(`--at knows no chapter "${figure}": there are ${FIGURES.chapters.join(", ")}`);
  return { ...leavingStep(view, figure), position: readAt(`${figure}:${step}`) };
}

/** Refuses a step, a cluster or a route that does not exist. The page would fall back, but a script needs an error. */
function check(framing: Framing, { at, cluster, route }: FigureFlags): void {
  const { steps, run } = framing.shown;
  const { figure, step, index } = framing.view.position;
  const isKnown = step === null ? index < Math.min(LAST, steps.length) : steps.some(({ name }) => name === step);
  if (at && step !== TELLING && !isKnown) {
    const all = steps.map(({ name }, i) => `${i + 1} or ${name}`).join(", ");
    throw new BadInput(`--at ${at} names no step: on this map those of ${figure} are ${all}`);
  }
  const clusters = run.hierarchy?.clusters.length ?? 0;
  if (cluster !== undefined && cluster >= clusters)
    throw new BadInput(`--cluster ${cluster} names no cluster: they are numbered from 0 to ${clusters - 1}`);
  const routes = routesOn(framing);
  if (typeof route === "number" && route > routes)
    throw new BadInput(`--route ${route} names no route: there are ${routes || "none"} at this step`);
}

async function withFraming<Result>(
  scene: Scene,
  view: View,
  isWhole: boolean,
  use: (framing: Framing) => Promise<Result>,
): Promise<Result> {
  const subject = new Subject(scene, view);
  const notices: Notice[] = [];
  const viewer = new Viewer({
    workers: new Workers(spawn),
    isBackground: true,
    // Another step of a chapter may need more than the one on view.
    needs: isWhole && kindOf(view.position.figure) === "chapters" ? "result" : undefined,
    subject: () => subject,
    palette: () => ON_WHITE,
    notify: (notice) => notices.push(notice),
  });
  try {
    await viewer.settled();
    const { framing } = viewer;
    const fault = notices.flatMap((notice) => (notice.kind === "error" ? notice.lines() : [])).join(" ");
    if (fault) throw viewer.hasFailed ? new BadInput(fault) : new Error(fault);
    if (!framing?.shown.picture) throw new BadInput(`${view.position.figure} has no picture on this map`);
    return await use(framing);
  } finally {
    viewer.dispose();
  }
}
