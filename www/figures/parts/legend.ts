// The entries of a legend that several figures share.

import type { LegendEntry, Swatch } from "../../render/legend.ts";
import type { Palette } from "../../render/palette.ts";
import type { Text } from "../../text/index.ts";
import { t } from "../../text/index.ts";

type LegendKey = keyof Text["legend"];

const SWATCHES: Record<LegendKey, [Swatch, "ink" | "muted" | "accent" | "danger" | "series"]> = {
  depot: ["square", "ink"],
  customer: ["dot", "ink"],
  site: ["dot", "accent"],
  snapped: ["ring", "muted"],
  ball: ["area", "accent"],
  netPoint: ["dot", "accent"],
  coarserPoint: ["dot", "ink"],
  otherPoint: ["dot", "muted"],
  region: ["area", "series"],
  carvingBall: ["dash", "series"],
  portal: ["diamond", "series"],
  usedPortal: ["solidDiamond", "accent"],
  centre: ["ring", "accent"],
  straightEdge: ["dash", "ink"],
  detour: ["line", "danger"],
  joiningEdge: ["line", "accent"],
  segment: ["line", "accent"],
  portalWalk: ["dotted", "accent"],
  depotLeg: ["thin", "accent"],
  route: ["line", "series"],
  rowPath: ["line", "ink"],
  childRow: ["band", "series"],
  group: ["area", "accent"],
  newEdge: ["band", "accent"],
  share: ["area", "series"],
};

export const legendOf =
  (...keys: LegendKey[]) =>
  (palette: Palette): LegendEntry[] =>
    keys.map((key) => {
      const [swatch, colour] = SWATCHES[key];
      return [swatch, colour === "series" ? (palette.series[0] ?? "") : palette[colour], t.legend[key]];
    });
