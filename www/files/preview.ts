// A file's first rows, for the user to say what its columns are and which place is the depot.

import "./preview.css";
import type { Preview, Role } from "../../pkg/files.js";
import { boxAround, cameraFor } from "../draw/camera.ts";
import { paint } from "../draw/canvas.ts";
import { palettes } from "../draw/palette.ts";
import { marks } from "../draw/shapes.ts";
import type { XY } from "../solver/run.ts";
import type { FileOptions } from "../solver/service.ts";
import { side } from "../solver/workers.ts";
import { wordFailure } from "../state/failure.ts";
import { arriving, state } from "../state/store.ts";
import { openDialog } from "../ui/dialogs/dialog.ts";
import { type Child, h, type Props } from "../ui/dom.ts";
import { button, field } from "../ui/widgets.ts";
import { asColumns, inDegrees, inPlane, ROLES, type Roles, swapped, withRole } from "./roles.ts";
import { words } from "./text/index.ts";

const PICTURE: XY = [300, 200];

/** So that only what the columns and the depot decide keeps the points from being drawn. */
const LENIENT: FileOptions = { ignore: ["windows", "distance", "pickups"], proposeCapacity: true, split: true };

interface Shown {
  table: Preview;
  /** The depot first. */
  points: XY[];
  outcome: string;
}

async function look(bytes: Uint8Array, options: FileOptions): Promise<Shown> {
  const lenient = { ...options, ...LENIENT };
  const table = await side.call("previewFile", bytes, lenient);
  try {
    const { problem } = await side.call("readFile", bytes, lenient);
    const demand = problem.demands.reduce((sum, each) => sum + each, 0);
    const outcome = words().preview.outcome(problem.points.length - 1, demand);
    return { table, points: await side.call("positions", problem), outcome };
  } catch (error) {
    return { table, points: [], outcome: wordFailure(error) };
  }
}

/** `open` gets the options once the user is content. */
export async function openPreview(
  name: string,
  bytes: Uint8Array,
  first: FileOptions,
  open: (options: FileOptions) => void,
) {
  let options = first;
  const body = h("div", { class: "choices" });
  const outcome = h("p", { "aria-live": "polite" });
  const canvas = h("canvas", { role: "img", "aria-label": words().preview.picture });

  async function choose(change: FileOptions): Promise<void> {
    const asked = { ...options, ...change };
    options = asked;
    const { table, points, outcome: said } = await look(bytes, asked);
    if (asked !== options) return;
    const focused = document.activeElement?.getAttribute("data-key");
    const scrolled = body.querySelector(".rows")?.scrollLeft ?? 0;
    body.replaceChildren(
      h(
        "div",
        {},
        choices(table, options, (next) => arriving(() => choose(next))),
      ),
    );
    body.querySelector(".rows")?.scrollTo(scrolled, 0);
    body.querySelector<HTMLElement>(`[data-key="${focused}"]`)?.focus({ preventScroll: true });
    Object.assign(outcome, { textContent: said, className: points.length > 0 ? "aside" : "failure" });
    draw(canvas, points);
  }

  await choose({});
  const confirm = (): void => {
    dialog.close();
    open(options);
  };
  const dialog = openDialog(
    "file-preview",
    words().preview.title(name),
    h("div", { class: "beside" }, body, canvas),
    h("div", { class: "verdict" }, outcome, button(words().preview.open, confirm, { class: "button primary" })),
  );
}

function draw(canvas: HTMLCanvasElement, points: XY[]): void {
  const { ink, accent, paper } = palettes[state.theme];
  const shapes = [
    marks("dot", points.slice(1), points.length > 300 ? 1.3 : 3, { fill: accent }),
    marks("square", points.slice(0, 1), 5, { fill: ink }),
  ];
  paint(canvas, shapes, cameraFor(boxAround(points), ...PICTURE), paper, devicePixelRatio);
}

function select(options: [string, string][], value: string, put: (value: string) => void, props: Props): HTMLElement {
  const entries = options.map(([value, text]) => h("option", { value }, text));
  const element: HTMLSelectElement = h("select", { onchange: () => put(element.value), ...props }, entries);
  return Object.assign(element, { value });
}

function choices(table: Preview, options: FileOptions, choose: (change: FileOptions) => void): Child {
  const text = words().preview;
  let roles: Roles = table.roles;
  // A second choice may come before the worker has answered the first.
  const changeRoles = (change: (roles: Roles) => Roles): void => {
    roles = change(roles);
    choose({ columns: asColumns(roles) });
  };
  const isPlane = table.roles.some((role) => role === "x" || role === "y" || role === "xy");
  const hasCoordinates = isPlane || inPlane(table.roles).join() !== table.roles.join();
  const sheets = table.sheets.map((sheet): [string, string] => [sheet, sheet]);
  // Another sheet has other columns and rows.
  const putSheet = (sheet: string) => choose({ sheet, columns: undefined, depot: undefined });
  const kinds: [string, string][] = [
    ["plane", text.plane],
    ["degrees", text.degrees],
  ];
  const putKind = (kind: string) => changeRoles(kind === "plane" ? inPlane : inDegrees);
  return [
    table.rows.length > 0 && rows(table, changeRoles),
    sheets.length > 1 &&
      field(text.sheet, select(sheets, table.sheets[table.sheet] ?? "", putSheet, { "data-key": "sheet" })),
    hasCoordinates &&
      h(
        "div",
        { class: "pair" },
        field(text.coordinates, select(kinds, isPlane ? "plane" : "degrees", putKind, { "data-key": "kind" })),
        button(text.swap, () => changeRoles(swapped), { "data-key": "swap" }),
      ),
    depotChoice(table, String(options.depot ?? ""), (depot) => choose({ depot: depot || undefined })),
  ];
}

function rows({ header, rows, roles }: Preview, change: (how: (roles: Roles) => Roles) => void): HTMLElement {
  const text = words().preview;
  const offered: [string, string][] = [
    ["", text.unused],
    ...ROLES.map((role): [Role, string] => [role, text.roles[role]]),
  ];
  const heads = roles.map((role, column) => {
    const name = header[column] ?? text.column(column + 1);
    const props = { "aria-label": text.roleOf(name), "data-key": `role${column}` };
    const put = (value: string) => change((present) => withRole(present, column, (value as Role) || null));
    const choice = select(offered, role ?? "", put, props);
    return h("th", { scope: "col" }, choice, h("span", {}, name));
  });
  const cells = (row: string[]) => row.map((cell, column) => h("td", { class: roles[column] ? null : "unused" }, cell));
  const body = rows.map((row) => h("tr", {}, cells(row)));
  return h("div", { class: "rows" }, h("table", {}, h("thead", {}, h("tr", {}, heads)), h("tbody", {}, body)));
}

/** One of the rows, or else whatever the user types. */
function depotChoice({ names, depot }: Preview, chosen: string, put: (depot: string) => void): Child {
  const text = words().preview;
  const listed = names.map((name, index): [string, string] => [String(index + 1), text.row(index + 1, name)]);
  const isListed = listed.some(([row]) => row === chosen);
  const guess = listed[depot ?? -1]?.[1];
  const typed: HTMLInputElement = h("input", {
    type: "text",
    value: isListed ? "" : chosen,
    placeholder: text.depotExample,
    "data-key": "typed",
    onchange: () => put(typed.value.trim()),
  });
  const own: [string, string] = ["", chosen && !isListed ? text.asTyped : text.asRead(guess)];
  return [
    listed.length > 0 &&
      field(text.depot, select([own, ...listed], isListed ? chosen : "", put, { "data-key": "depot" })),
    field(text.otherDepot, typed),
  ];
}
