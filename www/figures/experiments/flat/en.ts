import { rows } from "../../../text/en/words.ts";
import { formatsIn } from "../formats.ts";

export const en = {
  name: "Does it help?",
  source: "Not in the paper",
  title: "Does a bounded table need the hierarchy?",
  claim:
    "Portals and few crossings keep complete tables small, and random borders keep the detours cheap. A table that keeps only its best rows is small anyway. Here it runs with the random hierarchy, and with the whole map as one cluster.",
  check: (width: number) => `Cost with a table of ${rows(width)}`,
  found: (width: number, change: number) =>
    Math.abs(change) < 0.005
      ? `With ${rows(width)} the hierarchy makes no difference worth telling.`
      : `With ${rows(width)}, doing without it is ${formatsIn("en").share(Math.abs(change))} ${change < 0 ? "cheaper" : "dearer"}.`,
  hint: "The map shows the routes of the last run without a hierarchy.",
  note: "Every point is a portal, and neither reruns nor the polish follow. Without a hierarchy the table still merges two parts at a time, the most tightly linked first. Each pale dot is one clustering.",
  up: "Cost",
  across: "rows kept in a table",
  legend: { clustered: "random hierarchy", flat: "one cluster" },
};
