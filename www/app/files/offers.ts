// What the page offers to do about a file that it refused, or read with doubts.

import type { ErrorDetail } from "../../../js/workers/protocol.js";
import type { Constraint, Encoding, FileNote, FileProblem, Note, Preview } from "../../../pkg/files.js";
import type { FileOptions } from "../../solver/service.ts";
import { t } from "../../text/index.ts";
import { words } from "./words.ts";

/** An offer to read the file again with changed options. */
export interface Offer {
  label(): string;
  change: FileOptions;
}

/** These warnings are about the distances, or follow from the user's own choice, so a preview would show nothing. */
const NOT_IN_PREVIEW: Note["code"][] = [
  "roundingDistorts",
  "asymmetric",
  "shortestPaths",
  "noRoads",
  "notByDurations",
  "constraintIgnored",
  "capacityReplaced",
  "optionIgnored",
];

/** Whether the user should see the preview before the file is opened. */
export const isDoubt = ({ warning, detail }: FileNote): boolean => !!warning && !NOT_IN_PREVIEW.includes(detail.code);

export const worded = (notes: FileNote[]): string[] =>
  notes.map(({ detail, message }) => t.notices.fileNote(detail, message));

export const needsPreview = (detail: ErrorDetail, { rows, roles }: Preview): boolean =>
  rows.length > 0 && roles.length > 1 && (detail.code === "noColumns" || detail.code === "badLatitude");

export function offersAfter({ notes }: FileProblem): Offer[] {
  return notes.flatMap(({ detail }): Offer[] => {
    if (detail.code === "roundingDistorts")
      return [{ label: () => words.exactDistances, change: { distances: "exact" } }];
    if (detail.code !== "encoding" || detail.encoding.startsWith("UTF")) return [];
    // A code page can only be guessed, so the likeliest alternatives are offered.
    const others: Encoding[] = detail.encoding === "Windows-1252" ? ["windows-1250", "windows-1251"] : ["windows-1252"];
    return others.map((encoding) => ({ label: () => words.readAs(encoding), change: { encoding } }));
  });
}

export function remediesFor(detail: ErrorDetail | undefined, { ignore = [] }: FileOptions): Offer[] {
  const without = (constraint: Constraint): Offer[] => [
    { label: () => words.goOnWithout[constraint], change: { ignore: [...ignore, constraint] } },
  ];
  switch (detail?.code) {
    case "demandAboveCapacity":
      return [{ label: () => t.notices.allowSplit, change: { split: true } }];
    case "ambiguousNumber":
      return (["point", "comma"] as const).map((decimal) => ({
        label: () => words.decimal[decimal],
        change: { decimal },
      }));
    case "timeWindows":
      return without("windows");
    case "routeLimit":
      return without("distance");
    case "unsupported":
      if (detail.term?.code === "rule") return without("rules");
      return detail.term?.code === "pickups" ? without("pickups") : [];
    default:
      return [];
  }
}
