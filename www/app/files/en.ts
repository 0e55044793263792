import type { Role } from "../../../pkg/files.js";
import { customers, n, routes, vehicles } from "../../text/en/words.ts";

const roles: Record<Role, string> = {
  x: "x",
  y: "y",
  lat: "Latitude",
  lon: "Longitude",
  name: "Name",
  demand: "Demand",
  id: "Identifier",
  type: "Type of place",
  depot: "Is the depot",
  capacity: "Capacity",
  xy: "x, y",
  latlon: "Lat., long.",
  lonlat: "Long., lat.",
  from: "Edge from",
  to: "Edge to",
  distance: "Edge’s length",
};

export const en = {
  sceneFile: {
    damaged: "The scene file is damaged or cut off.",
    newer: "The file was made by a newer version of Portal Routes.",
    tooLarge: "The scene has more than 30,000 customers.",
  },
  ignoredInDeck: (fields: string[]) =>
    `These fields of the deck mean nothing here, and were ignored: ${fields.join(", ")}.`,
  opened: (name: string, count: number) => `Opened ${name}: ${customers(count)}.`,
  onlyOpened: (name: string, others: string[]) =>
    `The page shows one map, so only ${name} was opened, and not ${others.length > 3 ? `the other ${n(others.length)} files` : others.join(", ")}.`,
  howRead: (notes: number) => `How it was read (${n(notes)})`,
  showPortals: "Use parameters that show portals",
  notOpened: (name: string) => `Could not open ${name}.`,
  compared: (name: string, count: number, cost: number) =>
    `${name} is feasible: ${routes(count)} that cost ${n(cost)}, shown in grey.`,
  fileTooLarge: (megabytes: number, limit: number) => `It has ${n(megabytes)} MB, and the limit is ${n(limit)} MB.`,
  decimal: { point: "Decimals follow a point", comma: "Decimals follow a comma" },
  readAs: (encoding: string) => `Read as ${encoding}`,
  exactDistances: "Use exact distances",
  goOnWithout: {
    windows: "Go on without time windows",
    distance: "Go on without the limit",
    pickups: "Go on without pickups",
    rules: "Go on without that rule",
  },
  fleetExceeded: (fleet: number, used: number) =>
    `The file names ${vehicles(fleet)}. That is not enforced, and ${routes(used)} are used.`,
  choose: "Choose columns and depot",
  preview: {
    title: (name: string) => `How should ${name} be read?`,
    roles,
    unused: "Not used",
    column: (number: number) => `Column ${number}`,
    roleOf: (column: string) => `Role of ${column}`,
    sheet: "Sheet",
    coordinates: "Coordinates",
    plane: "On a plane",
    degrees: "Degrees on Earth",
    swap: "Swap",
    depot: "Depot",
    row: (number: number, name: string) => (name ? `Row ${number}: ${name}` : `Row ${number}`),
    asRead: (guess?: string) => (guess ? `As read (${guess})` : "As read"),
    asTyped: "As typed below",
    otherDepot: "Another depot",
    depotExample: "A name, a row, or 61.2, 25.1",
    picture: "The points as they would be read",
    outcome: (count: number, demand: number) => `${customers(count)}, with a total demand of ${n(demand)}.`,
    open: "Open",
  },
};
