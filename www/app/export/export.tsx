// Pictures, videos and data files.

import { signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { kindOf } from "../../figures/index.ts";
import { toSvg } from "../../render/svg.ts";
import { traitsOf } from "../../solver/catalogue.ts";
import { fetched } from "../../text/failure.ts";
import { t } from "../../text/index.ts";
import { Dialog } from "../../ui/dialog.tsx";
import type { Save } from "../../ui/saving.tsx";
import { useSaving } from "../../ui/saving.tsx";
import { Choice, Field, Toggle } from "../../ui/widgets.tsx";
import type { App } from "../app.ts";
import { download } from "../download.ts";
import type { FigureOptions } from "./pictures.ts";
import { filmOf, GROUNDS, standaloneOf, toPng } from "./pictures.ts";
import { words } from "./words.ts";

const STOP_FORMATS = {
  csv: ["writeCsv", "text/csv"],
  geojson: ["writeGeoJson", "application/geo+json"],
  gpx: ["writeGpx", "application/gpx+xml"],
} as const;

/** They last until the page closes. */
const options = signal<FigureOptions>({ legend: false, caption: false, ground: "screen" });

function choose(change: Partial<FigureOptions>): void {
  options.value = { ...options.value, ...change };
}

export function Export({ app }: { app: App }) {
  const { viewer } = app;
  const { problem } = viewer.scene;
  const { side } = viewer.workers;
  const { button, progress, failure } = useSaving(words.recording);
  const solution = viewer.status === "done" ? viewer.run?.solution : undefined;
  const isOnEarth = traitsOf(problem.metric).placement === "globe";
  const isChapter = kindOf(viewer.figureName) === "chapters";

  const picture = (ending: "svg" | "png") => async (): Promise<void> => {
    const figure = await standaloneOf(app, options.value);
    const content = figure && (ending === "svg" ? toSvg(figure) : await toPng(figure));
    if (content)
      download(
        content,
        ending === "svg" ? "image/svg+xml" : "image/png",
        problem.name,
        `-${viewer.figureName}.${ending}`,
      );
  };
  const video =
    (figures: string[]): Save =>
    async (report, signal) => {
      report(0);
      const [{ record }, film] = await Promise.all([
        fetched(import("../../render/video.ts")),
        filmOf(viewer, figures, report),
      ]);
      const file = film && (await record(film, signal));
      if (file) download(file.bytes, file.type, problem.name, file.ending);
      return file ? undefined : words.noEncoder;
    };
  const saveProblem = async () => download(await side.call("writeVrp", problem), "text/plain", problem.name, ".vrp");
  const saveSolution = async () =>
    solution && download(await side.call("writeSol", solution), "text/plain", problem.name, ".sol");
  const stops = (kind: keyof typeof STOP_FORMATS) => async () => {
    const [writer, type] = STOP_FORMATS[kind];
    if (solution)
      download(await side.call("writeStops", writer, problem, solution), type, problem.name, `-routes.${kind}`);
  };

  return (
    <Dialog name="export" title={t.page.export} onClose={() => app.closeDialog()}>
      <Group title={words.picture} about={words.aboutPicture}>
        {button("SVG", picture("svg"))}
        {button("PNG", picture("png"))}
      </Group>
      <Toggle label={words.legend} isOn={options.value.legend} onChange={(legend) => choose({ legend })} />
      <Toggle label={words.caption} isOn={options.value.caption} onChange={(caption) => choose({ caption })} />
      <Field label={words.ground}>
        <Choice
          options={GROUNDS.map((ground) => [ground, words.grounds[ground]])}
          value={options.value.ground}
          onChange={(ground) => choose({ ground })}
        />
      </Field>
      <Group title={words.video} about={words.aboutVideo}>
        {isChapter && button(words.allChapters, video(viewer.range), !!solution)}
        {button(isChapter ? words.thisChapter : words.thisFigure, video([viewer.figureName]), !!solution)}
        {progress}
      </Group>
      <Group title={words.data} about={words.aboutData}>
        {button(words.vrp, saveProblem)}
        {button(words.sol, saveSolution, !!solution)}
        {button(words.csv, stops("csv"), !!solution)}
        {button(words.geojson, stops("geojson"), !!solution && isOnEarth)}
        {button(words.gpx, stops("gpx"), !!solution && isOnEarth)}
      </Group>
      {failure}
    </Dialog>
  );
}

const Group = ({ title, about, children }: { title: string; about: string; children: ComponentChildren }) => (
  <>
    <h3>{title}</h3>
    <p class="aside">{about}</p>
    <div class="actions">{children}</div>
  </>
);
