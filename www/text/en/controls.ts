import { n } from "./words.ts";

export const controls = {
  capacity: "Capacity q",
  demand: "Demand",
  split: "Split delivery",
  metric: "Metric",
  distances: "Edge lengths",
  rules: { exact: "Exact", rounded: "Rounded", ceiling: "Rounded up", floor: "Rounded down" },
  alpha: "Exponent α",
  depth: "Depth",
  bridges: "Open bridges",
  bridgeOpen: (bridge: number) => `Bridge ${bridge} is open`,
  wallList: "Walls by their coordinates",
  wallCoordinate: (wall: number, name: string) => `Wall ${wall}, ${name}`,
  addWall: "Add a wall",
  removeWall: (wall: number) => `Remove wall ${wall}`,

  epsilon: "Accuracy ε",
  densityByHand: (density: number) => `M is set by hand to ${n(density)}, so ε does not change the portal density.`,
  densityByEpsilon: (density: number) =>
    `This ε gives M = ${n(density)}. M is a power of s, so it moves only in jumps.`,
  scale: "Scale s",
  mu: "Stretch μ",
  seed: "Seed",
  density: "Portal density M",
  width: "Table width",
  lightness: "Lightness r",
  tableKind: "Tables",
  tables: {
    complete: {
      name: "Complete",
      givesUp: "The paper’s tables, with every row. They need few portals and segments, so the routes are longer.",
    },
    bounded: {
      name: "Best rows only",
      givesUp:
        "Only the most promising rows are kept, which is not in the paper. It is fast, but may miss the best routes.",
    },
    exact: {
      name: "Exact",
      givesUp:
        "The paper’s own M and r, so every point is a portal. We drop only the rows that prices prove useless. If the rest do not fit, the guarantee is given up.",
    },
  },
  segments: "Segments T",
  exactHasNoLimits:
    "The exact mode uses the paper’s M and r, and cuts no rows. Choose other tables in the DP chapter to change them.",
  automatic: "automatic",
  chosen: (value?: number) => (value === undefined ? "automatic" : `automatic, ${n(value)}`),
  papers: (value?: number) => (value === undefined ? "the paper’s" : `the paper’s, ${n(value)}`),
};
