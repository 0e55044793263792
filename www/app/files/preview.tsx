// A file's first rows, for the user to say what its columns are and which place is the depot.

import { useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { boxAround, cameraFor } from "../../render/camera.ts";
import { paint } from "../../render/canvas.ts";
import type { Palette } from "../../render/palette.ts";
import { marks } from "../../render/shapes.ts";
import type { XY } from "../../solver/run.ts";
import type { FileOptions } from "../../solver/service.ts";
import type { PageWorker } from "../../solver/workers.ts";
import { wordFailure } from "../../text/failure.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { Warnings } from "../../ui/warnings.tsx";
import { Button, Choice, Field } from "../../ui/widgets.tsx";
import type { App } from "../app.ts";
import { isDoubt, worded } from "./offers.ts";
import type { Roles } from "./roles.ts";
import { asColumns, inDegrees, inPlane, ROLES, swapped, withRole } from "./roles.ts";
import "./preview.css";
import type { FileNote, Preview, Role } from "../../../pkg/files.js";
import { words } from "./words.ts";

const PICTURE: XY = [300, 200];

/** These options skip other refusals, so that only a wrong column or depot keeps the points from being drawn. */
const LENIENT: FileOptions = {
  ignore: ["windows", "distance", "pickups", "rules"],
  proposeCapacity: true,
  split: true,
};

/** How the file reads with some options. */
interface Reading {
  table: Preview;
  /** The depot comes first. */
  points: XY[];
  outcome: string;
  doubts: FileNote[];
}

async function read(side: PageWorker, bytes: Uint8Array, options: FileOptions): Promise<Reading> {
  const lenient = { ...options, ...LENIENT };
  const table = await side.call("previewFile", bytes, lenient);
  try {
    const { problem, notes } = await side.call("readFile", bytes, lenient);
    const demand = problem.demands.reduce((sum, each) => sum + each, 0);
    const outcome = words.preview.outcome(problem.points.length - 1, demand);
    return { table, points: await side.call("positions", problem), outcome, doubts: notes.filter(isDoubt) };
  } catch (error) {
    return { table, points: [], outcome: wordFailure(error), doubts: [] };
  }
}

interface PreviewedFile {
  name: string;
  bytes: Uint8Array;
  options: FileOptions;
  /** Called with the options when the user confirms them. */
  open(options: FileOptions): void;
}

export async function openPreview(app: App, file: PreviewedFile): Promise<void> {
  const first = await read(app.viewer.workers.side, file.bytes, file.options);
  app.dialog.value = <FilePreview key={file} app={app} file={file} first={first} />;
}

function FilePreview({ app, file, first }: { app: App; file: PreviewedFile; first: Reading }) {
  const said = words.preview;
  const options = useSignal(file.options);
  const reading = useSignal(first);
  // A second choice may come before the worker has answered the first.
  const roles = useSignal<Roles>(first.table.roles);
  const { table, points, outcome, doubts } = reading.value;

  function choose(change: FileOptions): void {
    const asked = { ...options.value, ...change };
    options.value = asked;
    const reread = async (): Promise<void> => {
      const answer = await read(app.viewer.workers.side, file.bytes, asked);
      if (asked !== options.value) return;
      reading.value = answer;
      roles.value = answer.table.roles;
    };
    app.viewer.track(reread());
  }

  function changeRoles(change: (roles: Roles) => Roles): void {
    roles.value = change(roles.value);
    choose({ columns: asColumns(roles.value) });
  }

  function confirm(): void {
    app.closeDialog();
    file.open(options.value);
  }

  const isPlane = roles.value.some((role) => role === "x" || role === "y" || role === "xy");
  const hasCoordinates = isPlane || inPlane(roles.value).join() !== roles.value.join();
  // When columns have no names, the reader takes the first as the latitude if its values allow that.
  const isLatitudeFirst = doubts.some(({ detail }) => detail.code === "mayBeDegrees" && isBefore(detail.y, detail.x));
  const asDegrees = (plane: Roles): Roles => (isLatitudeFirst ? swapped(inDegrees(plane)) : inDegrees(plane));
  return (
    <Dialog name="file-preview" title={said.title(file.name)} onClose={() => app.closeDialog()}>
      <Warnings lines={worded(doubts)} />
      {table.rows.length > 0 && <Rows table={table} roles={roles.value} change={changeRoles} />}
      <div class="beside">
        <div class="choices">
          {table.sheets.length > 1 && (
            <Field label={said.sheet}>
              <Choice
                options={table.sheets.map((sheet) => [sheet, sheet])}
                value={String(options.value.sheet ?? table.sheets[table.sheet] ?? "")}
                // Another sheet has other columns and rows.
                onChange={(sheet) => choose({ sheet, columns: undefined, depot: undefined })}
              />
            </Field>
          )}
          {hasCoordinates && (
            <div class="pair">
              <Field label={said.coordinates}>
                <Choice
                  options={[
                    ["plane", said.plane],
                    ["degrees", said.degrees],
                  ]}
                  value={isPlane ? "plane" : "degrees"}
                  onChange={(kind) => changeRoles(kind === "plane" ? inPlane : asDegrees)}
                />
              </Field>
              <Button onClick={() => changeRoles(swapped)}>{said.swap}</Button>
            </div>
          )}
          <DepotChoice
            table={table}
            chosen={String(options.value.depot ?? "")}
            onChange={(depot) => choose({ depot: depot || undefined })}
          />
        </div>
        <PointsPicture points={points} palette={app.viewer.palette} />
      </div>
      <div class="verdict">
        <p class={points.length > 0 ? "aside" : "failure"} aria-live="polite">
          {outcome}
        </p>
        <Button class="button primary" onClick={confirm}>
          {said.open}
        </Button>
      </div>
    </Dialog>
  );
}

/** Compares columns that are named by their numbers, such as "#1" and "#2". */
const isBefore = (first: string, second: string): boolean =>
  Number(first.replace("#", "")) < Number(second.replace("#", ""));

function PointsPicture({ points, palette }: { points: XY[]; palette: Palette }) {
  const ref = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const shapes = [
      marks("dot", points.slice(1), points.length > 300 ? 1.3 : 3, { fill: palette.accent }),
      marks("square", points.slice(0, 1), 5, { fill: palette.ink }),
    ];
    if (ref.current)
      paint(ref.current, shapes, cameraFor(boxAround(points), ...PICTURE), palette.paper, devicePixelRatio);
  }, [points, palette]);
  return <canvas ref={ref} role="img" aria-label={words.preview.picture} />;
}

function Rows({ table, roles, change }: { table: Preview; roles: Roles; change(how: (roles: Roles) => Roles): void }) {
  const said = words.preview;
  const offered: [Role | "", string][] = [
    ["", said.unused],
    ...ROLES.map((role): [Role, string] => [role, said.roles[role]]),
  ];
  const heads = roles.map((role, column) => {
    const name = table.header[column] ?? said.column(column + 1);
    return (
      <th scope="col">
        <Choice
          aria-label={said.roleOf(name)}
          options={offered}
          value={role ?? ""}
          onChange={(chosen) => change((present) => withRole(present, column, chosen || null))}
        />
        <span>{name}</span>
      </th>
    );
  });
  const cells = (row: string[]) =>
    row.map((cell, column) => <td class={roles[column] ? undefined : "unused"}>{cell}</td>);
  return (
    <div class="rows">
      <table>
        <thead>
          <tr>{heads}</tr>
        </thead>
        <tbody>
          {table.rows.map((row) => (
            <tr>{cells(row)}</tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** The depot is chosen among the rows, or typed in. */
function DepotChoice({ table, chosen, onChange }: { table: Preview; chosen: string; onChange(depot: string): void }) {
  const said = words.preview;
  const listed = table.names.map((name, index): [string, string] => [String(index + 1), said.row(index + 1, name)]);
  const isListed = listed.some(([row]) => row === chosen);
  const own: [string, string] = ["", chosen && !isListed ? said.asTyped : said.asRead(listed[table.depot ?? -1]?.[1])];
  return (
    <>
      {listed.length > 0 && (
        <Field label={said.depot}>
          <Choice data-key="depot" options={[own, ...listed]} value={isListed ? chosen : ""} onChange={onChange} />
        </Field>
      )}
      <Field label={said.otherDepot}>
        <input
          key={isListed && chosen}
          type="text"
          defaultValue={isListed ? "" : chosen}
          placeholder={said.depotExample}
          onChange={({ currentTarget }) => onChange(currentTarget.value.trim())}
        />
      </Field>
    </>
  );
}
