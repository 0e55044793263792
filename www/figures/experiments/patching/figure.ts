import type { Patching } from "../../../../pkg/portal_routes.js";
import { boxAround } from "../../../render/camera.ts";
import { seriesColour } from "../../../render/palette.ts";
import type { Shape } from "../../../render/shapes.ts";
import { edgesOf } from "../../../solver/edges.ts";
import { item } from "../../../solver/run.ts";
import { translated } from "../../../text/index.ts";
import type { Context } from "../../parts/context.ts";
import { type Carving, clusterOf, spotlight, tinted } from "../../parts/regions.ts";
import { depot, dots, placesOf, sites } from "../../parts/routes.ts";
import { type Spot, withCloseUp } from "../close-up.ts";
import { experiment } from "../experiment.tsx";
import { CLUSTER_RANGES } from "../knobs.ts";
import {
  anotherClustering,
  clusterIn,
  clustersOn,
  diamonds,
  grabCluster,
  levelOf,
  nextCluster,
  walks,
} from "../parts.ts";
import { words as shared } from "../words.ts";
import { en } from "./en.ts";
import { ru } from "./ru.ts";

const words = translated({ en, ru });

type Finding = Patching & { carving: Carving; woven: number };

const [TREE, PATCHED] = [1, 2];

export const figure = experiment<Finding>({
  words,
  knobs: { ...CLUSTER_RANGES, woven: [0, 1] },
  formula: () => `w(\\text{${shared.terms.after}}) ≤ w(\\text{${shared.terms.before}}) + 4 · w(\\operatorname{MST})`,
  onRoutes: true,

  async measure(bench, knobs) {
    const { clustering = 0, woven = 1 } = knobs;
    const hierarchy = await bench.lab("hierarchy", { clustering });
    const setup = { routes: bench.routes, clustering, cluster: clusterIn(hierarchy, knobs), woven: woven > 0 };
    const found = await bench.lab("patching", setup);
    await bench.bend([found.before, found.patch.after, ...found.patch.tree.edges]);
    const carving = await bench.carving(hierarchy, levelOf(hierarchy, found.cluster));
    return { ...found, carving, woven };
  },

  phases: () => words.phases,

  ...withCloseUp(picture, spot),

  report({ palette }, { carving, cluster, check, crossings, lengths, patch, woven }, phase) {
    return {
      gauges: [{ label: words.check, check }],
      text: item(
        [
          words.before({ crossings: crossings[0], length: lengths[0], woven: woven > 0 }),
          words.along({ tree: patch.tree.weight, added: check.measured }),
          words.after({ crossings: crossings[1], length: lengths[2] }),
        ],
        phase,
      ),
      controls: [
        { kind: "switch", knob: "woven", label: words.woven, value: woven },
        { kind: "button", label: shared.anotherCluster, change: { cluster: nextCluster(carving, cluster) } },
        { kind: "button", label: shared.anotherClustering, change: anotherClustering(carving) },
      ],
      legend: [
        ["line", palette.danger, words.legend.crossing],
        ["diamond", seriesColour(palette, 2), words.legend.point],
        ["line", seriesColour(palette, 2), words.legend.tree],
      ],
    };
  },

  grab: ({ point }, { carving, cluster }) => grabCluster(carving, cluster, point),
});

function picture(context: Context, { carving, cluster, before, patch }: Finding, phase: number): Shape[] {
  const { danger, ink, muted, faint } = context.palette;
  const tree = seriesColour(context.palette, 2);
  const inside = new Set(clusterOf(carving.hierarchy, cluster).members);
  const edges = (crossing: boolean) =>
    edgesOf(phase === PATCHED ? patch.after : before).filter(
      ([a, b]) => crossing === (inside.has(a) !== inside.has(b)),
    );
  return [
    ...tinted(context, carving, clustersOn(carving, levelOf(carving.hierarchy, cluster)), 0.25),
    ...spotlight(context, carving, cluster),
    ...(phase >= TREE
      ? [walks(context, patch.tree.edges, { stroke: tree, width: 3, alpha: phase === TREE ? 1 : 0.3 })]
      : []),
    walks(context, edges(false), { stroke: muted, width: 0.8 }),
    walks(context, edges(true), { stroke: danger, alpha: phase === TREE ? 0.3 : 1 }),
    diamonds(context, patch.points, tree),
    ...sites(context, faint),
    dots(context, placesOf(context, before.filter(Boolean)), ink),
    ...depot(context),
  ];
}

/** Around the crossing points, with room for the pieces outside. */
function spot(context: Context, { patch }: Finding): Spot {
  const places = placesOf(context, patch.points.length > 0 ? patch.points : [0]);
  const [x, y, width, height] = boxAround(places);
  return { centre: [x, y], reach: patch.tree.weight > 0 ? Math.max(width, height) : 0 };
}
