// The flag that answers a reader's note or refusal. The page offers a button in its place.

/** @import { Note } from "../../pkg/files.js" */
/** @import { ErrorDetail } from "../workers/protocol.js" */

const OTHERWISE = "--columns says otherwise";
const SWAP = "--columns lat=NAME,lon=NAME says which is which";
const goOn = (/** @type {string} */ what) => `--ignore ${what} goes on without that`;

/**
 * @param {string} message
 * @param {Note | ErrorDetail} detail
 */
export function withHint(message, detail) {
  const hint = hintFor(detail);
  return hint ? `${message}; ${hint}` : message;
}

/** @param {Note | ErrorDetail} detail */
function hintFor(detail) {
  switch (detail.code) {
    case "noColumns":
      if (detail.term?.code === "mayBeEdges") return "if so, give --columns from=1,to=2,distance=3";
      return "say which are which with --columns x=NAME,y=NAME,demand=3 (names, or numbers from 1)";
    case "timeWindows":
      return goOn("windows");
    case "routeLimit":
      return goOn("distance");
    case "unsupported":
      if (detail.term?.code === "rule") return goOn("rules");
      return detail.term?.code === "pickups" ? goOn("pickups") : undefined;
    case "badLatitude":
      return "term" in detail ? SWAP : undefined;
    case "mayBeSwapped":
      return SWAP;
    case "mayBeDegrees": {
      const roles = [`lon=${unmarked(detail.x)}`, `lat=${unmarked(detail.y)}`];
      // Numbered columns are named in their own order.
      const isReversed = Number(unmarked(detail.y)) < Number(unmarked(detail.x));
      return `to say so, add --columns ${isReversed ? roles.reverse() : roles} or the other way round`;
    }
    case "mayBeDemand":
      return "--columns demand=NAME takes it";
    case "roundingDistorts":
      return "--distances exact avoids it";
    case "noHeader":
    case "oneCell":
    case "otherDemands":
    case "columnsGuessed":
      return OTHERWISE;
    case "depotFirst":
    case "depotGuessed":
      return "--depot chooses another";
    case "sheet":
      return "--sheet chooses another";
    case "oneTour":
      return "--capacity allows several routes";
    default:
      return undefined;
  }
}

/** A column without a name is called "#2". */
const unmarked = (/** @type {string} */ column) => column.replace(/^#(?=\d+$)/, "");
