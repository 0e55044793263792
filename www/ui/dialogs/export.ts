// Pictures, videos and data files.

import { paint } from "../../draw/canvas.ts";
import { type Figure, MARGIN, surround } from "../../draw/figure.ts";
import { ON_WHITE } from "../../draw/palette.ts";
import { toSvg } from "../../draw/svg.ts";
import type { ChapterId } from "../../draw/timeline.ts";
import { traitsOf } from "../../solver/catalogue.ts";
import { side } from "../../solver/workers.ts";
import { download } from "../../state/download.ts";
import { visibleBox } from "../../state/editing.ts";
import { wordFailure } from "../../state/failure.ts";
import { currentCamera, currentPalette, currentShapes, stageOf, withPalette } from "../../state/picture.ts";
import { chapterRange, pause } from "../../state/playback.ts";
import { completed } from "../../state/solving.ts";
import { state, status } from "../../state/store.ts";
import { t } from "../../text/index.ts";
import { bound, type Child, h } from "../dom.ts";
import { currentLegend } from "../panel/legend.ts";
import { currentWords } from "../panel/story.ts";
import { plain } from "../prose.ts";
import { button, choice, field, toggle } from "../widgets.ts";
import { openDialog } from "./dialog.ts";
import { dialogWords } from "./text/index.ts";

const PNG_DENSITY = 2;

const GROUNDS = ["screen", "white", "transparent"] as const;

const options = { legend: false, caption: false, ground: "screen" as (typeof GROUNDS)[number] };

const frameName = (): string => `-${(state.ask ?? state.why)?.match(/^[a-z]+/)?.[0] ?? state.position.chapter}`;

function currentFigure(): Promise<Figure> {
  const palette = options.ground === "screen" ? currentPalette() : ON_WHITE;
  const draw = (): Figure => {
    const { title, body } = currentWords();
    return {
      title: plain(title),
      shapes: currentShapes(),
      camera: currentCamera(),
      palette,
      ground: options.ground === "transparent" ? null : palette.paper,
      legend: options.legend ? currentLegend() : [],
      caption: options.caption ? [title, ...body.split("\n")].map(plain) : [],
    };
  };
  return completed(state.run, () => withPalette(palette, draw));
}

const saveSvg = async (): Promise<void> =>
  download(toSvg(await currentFigure()), "image/svg+xml", `${frameName()}.svg`);

async function savePng(): Promise<void> {
  const figure = await currentFigure();
  const [picture, sheet, around] = [h("canvas"), h("canvas"), surround(figure)];
  paint(picture, figure.shapes, figure.camera, null, PNG_DENSITY);
  paint(sheet, around.shapes, around.camera, figure.ground, PNG_DENSITY);
  const context = Object.assign(sheet.getContext("2d") as CanvasRenderingContext2D, { globalAlpha: 1 });
  context.drawImage(picture, MARGIN, MARGIN, figure.camera.width, figure.camera.height);
  const png = await new Promise<Blob | null>((resolve) => sheet.toBlob(resolve));
  if (png) download(png, "image/png", `${frameName()}.png`);
}

function figureOptions(): Child {
  const words = dialogWords().export;
  const option = (key: "legend" | "caption") =>
    toggle(
      words[key],
      () => options[key],
      (on) => Object.assign(options, { [key]: on }),
    );
  const grounds = GROUNDS.map((ground): [typeof ground, string] => [ground, words.grounds[ground]]);
  const ground = choice(
    grounds,
    () => options.ground,
    (chosen) => Object.assign(options, { ground: chosen }),
  );
  return [option("legend"), option("caption"), field(words.ground, ground)];
}

const STOP_FORMATS = {
  csv: ["writeCsv", "text/csv"],
  geojson: ["writeGeoJson", "application/geo+json"],
  gpx: ["writeGpx", "application/gpx+xml"],
} as const;

async function saveData(kind: "vrp" | "sol" | keyof typeof STOP_FORMATS): Promise<void> {
  const { problem } = state.scene;
  const solution = state.run?.solution;
  if (kind === "vrp") return download(await side.call("writeVrp", problem), "text/plain", ".vrp");
  if (!solution) return;
  if (kind === "sol") return download(await side.call("writeSol", solution), "text/plain", ".sol");
  const [writer, type] = STOP_FORMATS[kind];
  download(await side.call("writeStops", writer, problem, solution), type, `-routes.${kind}`);
}

export function openExport(): void {
  pause();
  const words = dialogWords().export;
  const closing = new AbortController();
  const bar = h("progress", { hidden: true, "aria-label": words.recording });
  const outcome = h("p", { class: "failure", "aria-live": "assertive" });

  async function saveVideo(chapters: ChapterId[]): Promise<void> {
    if (!state.run || !bar.hidden) return;
    Object.assign(bar, { hidden: false, value: 0 });
    try {
      const { record } = await import("../../draw/video.ts");
      const film = { stage: stageOf(state.run), box: visibleBox(), chapters, speed: state.speed, completed };
      const video = await record(film, (value) => Object.assign(bar, { value }), closing.signal);
      if (video) download(video.bytes, video.type, video.ending);
      else if (!closing.signal.aborted) outcome.textContent = words.noEncoder;
    } finally {
      bar.hidden = true;
    }
  }

  const solved = () => status() === "done" && state.run?.solution !== undefined;
  const isOnEarth = () => solved() && traitsOf(state.scene.problem.metric).placement === "globe";
  const entry = (label: string, save: () => Promise<void>, ready = () => true) => {
    const onclick = (): void => {
      outcome.textContent = "";
      save().catch((error) => outcome.append(wordFailure(error)));
    };
    return bound(button(label, onclick), () => ({ disabled: !ready() }));
  };
  const group = (title: string, about: string, ...entries: Child[]) => [
    h("h3", {}, title),
    h("p", { class: "aside" }, about),
    h("div", { class: "actions" }, entries),
  ];
  openDialog(
    "export",
    t.page.export,
    group(words.picture, words.aboutPicture, entry("SVG", saveSvg), entry("PNG", savePng)),
    figureOptions(),
    group(
      words.video,
      words.aboutVideo,
      entry(words.allChapters, () => saveVideo(chapterRange()), solved),
      entry(words.thisChapter, () => saveVideo([state.position.chapter]), solved),
      bar,
    ),
    group(
      words.data,
      words.aboutData,
      entry(words.vrp, () => saveData("vrp")),
      entry(words.sol, () => saveData("sol"), solved),
      entry(words.csv, () => saveData("csv"), solved),
      entry(words.geojson, () => saveData("geojson"), isOnEarth),
      entry(words.gpx, () => saveData("gpx"), isOnEarth),
    ),
    outcome,
  ).addEventListener("close", () => closing.abort());
}
