import { item } from "../solver/run.ts";

export interface Palette {
  paper: string;
  ink: string;
  muted: string;
  faint: string;
  accent: string;
  danger: string;
  land: string;
  water: string;
  /** How strongly a region is tinted. */
  tint: number;
  /** Based on Okabe and Ito's colours, and ordered so that neighbours differ in lightness as well as in hue. */
  series: string[];
  /** The colours of regions. The dark theme avoids orange and yellow here, because their tints look brown. */
  clusters: string[];
}

export type Theme = "light" | "dark";

const LIGHT_SERIES = ["#0b68b0", "#d4590a", "#00906a", "#b8478f", "#b98200", "#5138a8", "#2696cf", "#7d4a23"];

export const palettes: Record<Theme, Palette> = {
  light: {
    paper: "#fcfbf8",
    ink: "#23252f",
    muted: "#5f6271",
    faint: "#d5d3cc",
    accent: "#4b48d6",
    danger: "#c62f3b",
    land: "#ece9df",
    water: "#d3e6f3",
    tint: 0.15,
    series: LIGHT_SERIES,
    clusters: LIGHT_SERIES,
  },
  dark: {
    paper: "#15161c",
    ink: "#ecedf3",
    muted: "#9b9eae",
    faint: "#3a3c49",
    accent: "#a3a1ff",
    danger: "#ff7b84",
    land: "#24262f",
    water: "#1a3044",
    tint: 0.2,
    series: ["#56aef5", "#ff8a47", "#2fcb9c", "#ee8fc8", "#f0cc4e", "#a48dff", "#9adff5", "#cfa27a"],
    clusters: ["#3d9bff", "#ff5fb0", "#19d3a2", "#a874ff", "#22d0f5", "#e56bff", "#5fe07a", "#7f8cff"],
  },
};

/** For print, and for a figure in someone else's document. */
export const ON_WHITE: Palette = { ...palettes.light, paper: "#ffffff" };

export const seriesColour = ({ series }: Palette, index: number): string => item(series, index % series.length);

/** The palette as CSS variables, so that the page uses the same colours as the canvas. */
export const cssVariables = ({ series, clusters, tint, ...colours }: Palette): Record<string, string> =>
  Object.fromEntries(Object.entries(colours).map(([name, colour]) => [`--${name}`, colour]));
