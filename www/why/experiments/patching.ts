import type { Patching } from "../../../pkg/portal_routes.js";
import { boxAround } from "../../draw/camera.ts";
import { seriesColour } from "../../draw/palette.ts";
import { depot, dots, placesOf, sites } from "../../draw/parts.ts";
import { type Carving, clusterOf, spotlight, tinted } from "../../draw/regions.ts";
import type { Shape } from "../../draw/shapes.ts";
import type { Stage } from "../../draw/stage.ts";
import { edgesOf } from "../../solver/edges.ts";
import { item } from "../../solver/run.ts";
import { type Spot, withCloseUp } from "../close-up.ts";
import type { Experiment } from "../experiment.ts";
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
import { words } from "../text/index.ts";

type Finding = Patching & { carving: Carving; woven: number };

const [TREE, PATCHED] = [1, 2];

export const patching: Experiment<Finding> = {
  formula: () => `w(\\text{${words.terms.after}}) ≤ w(\\text{${words.terms.before}}) + 4 · w(\\MST)`,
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

  phases: () => words.patching.phases,

  ...withCloseUp(picture, spot),

  report({ palette }, { carving, cluster, check, crossings, lengths, patch, woven }, phase) {
    const text = words.patching;
    return {
      gauges: [{ label: text.check, check }],
      text: item(
        [
          text.before({ crossings: crossings[0], length: lengths[0], woven: woven > 0 }),
          text.along({ tree: patch.tree.weight, added: check.measured }),
          text.after({ crossings: crossings[1], length: lengths[2] }),
        ],
        phase,
      ),
      controls: [
        { kind: "switch", knob: "woven", label: text.woven, value: woven },
        { kind: "button", label: words.anotherCluster, change: { cluster: nextCluster(carving, cluster) } },
        { kind: "button", label: words.anotherClustering, change: anotherClustering(carving) },
      ],
      legend: [
        ["line", palette.danger, text.legend.crossing],
        ["diamond", seriesColour(palette, 2), text.legend.point],
        ["line", seriesColour(palette, 2), text.legend.tree],
      ],
    };
  },

  grab: (_, { carving, cluster }, __, point) => grabCluster(carving, cluster, point),
};

function picture(stage: Stage, { carving, cluster, before, patch }: Finding, phase: number): Shape[] {
  const { danger, ink, muted, faint } = stage.palette;
  const tree = seriesColour(stage.palette, 2);
  const inside = new Set(clusterOf(carving.hierarchy, cluster).members);
  const edges = (crossing: boolean) =>
    edgesOf(phase === PATCHED ? patch.after : before).filter(
      ([a, b]) => crossing === (inside.has(a) !== inside.has(b)),
    );
  return [
    ...tinted(stage, carving, clustersOn(carving, levelOf(carving.hierarchy, cluster)), 0.25),
    ...spotlight(stage, carving, cluster),
    ...(phase >= TREE
      ? [walks(stage, patch.tree.edges, { stroke: tree, width: 3, alpha: phase === TREE ? 1 : 0.3 })]
      : []),
    walks(stage, edges(false), { stroke: muted, width: 0.8 }),
    walks(stage, edges(true), { stroke: danger, alpha: phase === TREE ? 0.3 : 1 }),
    diamonds(stage, patch.points, tree),
    ...sites(stage, faint),
    dots(stage, placesOf(stage, before.filter(Boolean)), ink),
    ...depot(stage),
  ];
}

/** Around the crossing points, with room for the pieces outside. */
function spot(stage: Stage, { patch }: Finding): Spot {
  const places = placesOf(stage, patch.points.length > 0 ? patch.points : [0]);
  const [x, y, width, height] = boxAround(places);
  return { centre: [x, y], reach: patch.tree.weight > 0 ? Math.max(width, height) : 0 };
}
