// The roles of a table's columns, and the changes that the preview makes to them.

import type { Role } from "../../../pkg/files.js";

/** The role of each column, or null if the column is unused. */
export type Roles = (Role | null)[];

/** The roles that say where places are. A table has one of these sets. */
const LOCATING: Role[][] = [["x", "y"], ["lat", "lon"], ["xy"], ["latlon"], ["lonlat"], ["from", "to", "distance"]];

const OTHERS: Role[] = ["name", "demand", "id", "type", "depot", "capacity"];

export const ROLES: Role[] = [...LOCATING.slice(0, 2).flat(), ...OTHERS, ...LOCATING.slice(2).flat()];

const setOf = (role: Role | null) => LOCATING.find((set) => role && set.includes(role));

const renamed =
  (names: Partial<Record<Role, Role>>) =>
  (roles: Roles): Roles =>
    roles.map((role) => role && (names[role] ?? role));

export const inPlane = renamed({ lon: "x", lat: "y", latlon: "xy", lonlat: "xy" });
export const inDegrees = renamed({ x: "lon", y: "lat", xy: "lonlat" });
export const swapped = renamed({ x: "y", y: "x", lat: "lon", lon: "lat", latlon: "lonlat", lonlat: "latlon" });

/** Moves a role to a column. If that turns one coordinate into degrees or back, the other coordinate changes too. */
export function withRole(roles: Roles, column: number, role: Role | null): Roles {
  const set = setOf(role);
  const converted = set?.includes("x") ? inPlane(roles) : set?.includes("lat") ? inDegrees(roles) : roles;
  const isDisplaced = (other: Role | null) => other === role || (!!set && (setOf(other) ?? set) !== set);
  return converted.map((other, index) => (index === column ? role : isDisplaced(other) ? null : other));
}

/** The roles as the value of the option `columns`. Every role is stated, so that the reader guesses none. */
export const asColumns = (roles: Roles): string => ROLES.map((role) => `${role}=${roles.indexOf(role) + 1}`).join();
