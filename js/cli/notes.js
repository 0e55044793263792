// What the command line says of how it read a file: the warnings, and then one line or, on request, every note.

import { withHint } from "./hints.js";

/** @import { FileProblem, Note } from "../../pkg/files.js" */

/**
 * @param {FileProblem} reading
 * @param {boolean} isVerbose
 */
export function linesAbout({ problem, notes }, isVerbose) {
  const worded = (/** @type {boolean} */ isWarning) =>
    notes
      .filter(({ warning = false }) => warning === isWarning)
      .map(({ message, detail }) => withHint(message, detail));
  const [warnings, details] = [worded(true), worded(false)];
  const summary = [
    `read ${problem.points.length - 1} customer(s)${problem.labels?.[0] ? ` and the depot "${problem.labels[0].slice(0, 60)}"` : ""}`,
    problem.singleRoute ? "one tour" : `capacity ${problem.capacity}`,
    ...notes.flatMap(({ detail }) => inBrief(detail) ?? []),
    ...(details.length > 0 && !isVerbose ? ["--verbose tells more"] : []),
  ];
  const told = [summary.join("; "), ...(isVerbose ? details : [])];
  return [...warnings.map((line) => `warning: ${line}`), ...told.map((line) => `note: ${line}`)];
}

/**
 * The summary has the unit, and whatever the file states that the routes do not obey.
 * @param {Note} detail
 */
function inBrief(detail) {
  switch (detail.code) {
    case "kilometres":
      return "kilometres";
    case "distancesFrom":
      return `the matrix is "${detail.field}"`;
    case "unitDemands":
      return "each demand is 1";
    case "fleetNotEnforced":
      return "the number of vehicles is not enforced";
    case "depotTwice":
      return `${detail.first} and ${detail.second} are both the depot`;
    case "limitCannotBind":
      return `${detail.field} cannot bind`;
    default:
      return undefined;
  }
}
