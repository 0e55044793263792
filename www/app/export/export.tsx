// The Export dialog, which saves pictures, videos and data files.

import "./export.css";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { kindOf } from "../../figures/index.ts";
import type { Format } from "../../print/files.ts";
import { MEDIA_TYPES } from "../../print/files.ts";
import { traitsOf } from "../../solver/catalogue.ts";
import { fetched } from "../../text/failure.ts";
import { t } from "../../text/index.ts";
import { Dialog } from "../../ui/dialog.tsx";
import type { Save } from "../../ui/saving.tsx";
import { useSaving } from "../../ui/saving.tsx";
import { Toggle } from "../../ui/widgets.tsx";
import type { App } from "../app.ts";
import { download } from "../download.ts";
import type { ViewChanges } from "./choices.ts";
import { choices, choose } from "./choices.ts";
import { CutFields } from "./cut.tsx";
import { LookFields } from "./fields.tsx";
import { pngFile, stepsFile, vectorFile } from "./figure-files.ts";
import { filmOf } from "./pictures.ts";
import { FigurePreview } from "./preview.tsx";
import { words } from "./words.ts";

const STOP_FORMATS = {
  csv: ["writeCsv", "text/csv"],
  geojson: ["writeGeoJson", "application/geo+json"],
  gpx: ["writeGpx", "application/gpx+xml"],
} as const;

export function Export({ app }: { app: App }) {
  const { viewer } = app;
  const { problem } = viewer.scene;
  const { side } = viewer.workers;
  const { button, progress, failure } = useSaving(words.recording);
  const solution = viewer.status === "done" ? viewer.run?.solution : undefined;
  const isOnEarth = traitsOf(problem.metric).placement === "globe";
  const isChapter = kindOf(viewer.figureName) === "chapters";

  const [cut, setCut] = useState<ViewChanges>({});
  const request = { app, choices: choices.value, cut };

  const picture = (make: () => Promise<BlobPart | null>, type: string, ending: string) => async (): Promise<void> => {
    const content = await make();
    if (content) download(content, type, problem.name, `-${viewer.figureName}${ending}`);
  };
  // A typed number is committed as the button takes the focus, so the click may come before the next render.
  const latest = () => ({ ...request, choices: choices.value });
  const vector = (format: Format) => picture(() => vectorFile(latest(), format), MEDIA_TYPES[format], `.${format}`);
  const png = picture(() => pngFile(latest()), "image/png", ".png");
  const steps = picture(() => stepsFile(latest()), MEDIA_TYPES.pdf, "-steps.pdf");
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
      <h3>{words.picture}</h3>
      <div class="figure-maker">
        <div>
          <FigurePreview request={request} />
          <div class="actions">
            {button("SVG", vector("svg"))}
            {button("PNG", png)}
            {button("PDF", vector("pdf"))}
            {button("TikZ", vector("tex"))}
            {button(words.everyStep, steps, !!solution)}
          </div>
        </div>
        <div>
          <LookFields />
          {viewer.framing && viewer.framing.time < 1 && (
            <Toggle
              label={words.unfinished}
              isOn={choices.value.isUnfinished}
              onChange={(isUnfinished) => choose({ isUnfinished })}
            />
          )}
          <CutFields viewer={viewer} cut={cut} onChange={setCut} />
        </div>
      </div>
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
