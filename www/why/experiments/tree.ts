import type { SpanningTree } from "../../../pkg/portal_routes.js";
import { dots, placesOf, sites } from "../../draw/parts.ts";
import { type Carving, clusterOf, spotlight, tinted } from "../../draw/regions.ts";
import { area } from "../../draw/shapes.ts";
import type { Rings } from "../../solver/run.ts";
import type { Experiment } from "../experiment.ts";
import { anotherClustering, clusterIn, clustersOn, grabCluster, levelOf, nextCluster, walks } from "../parts.ts";
import { words } from "../text/index.ts";

type Finding = SpanningTree & { carving: Carving; ball: Rings };

export const tree: Experiment<Finding> = {
  formula: () => "w(\\MST) ≤ 12 · R · |U|^{1−1/d}",

  async measure(bench, knobs) {
    const { clustering = 0 } = knobs;
    const hierarchy = await bench.lab("hierarchy", { clustering });
    const found = await bench.lab("spanningTree", { clustering, cluster: clusterIn(hierarchy, knobs) });
    const [[ball = []]] = await Promise.all([bench.balls([found.centre], found.radius), bench.bend(found.tree.edges)]);
    const carving = await bench.carving(hierarchy, levelOf(hierarchy, found.cluster));
    return { ...found, carving, ball };
  },

  draw(stage, { carving, cluster, ball, tree }) {
    const { accent, ink, muted, faint } = stage.palette;
    return [
      ...tinted(stage, carving, clustersOn(carving, levelOf(carving.hierarchy, cluster)), 0.35),
      ...spotlight(stage, carving, cluster),
      area(ball, { stroke: muted, width: 1.4, dash: [5, 5] }),
      walks(stage, tree.edges, { stroke: accent, width: 1.15 }),
      ...sites(stage, faint),
      dots(stage, placesOf(stage, clusterOf(carving.hierarchy, cluster).members.filter(Boolean)), ink),
    ];
  },

  report({ palette, run }, { carving, cluster, radius, check }) {
    const text = words.tree;
    const { level, members } = clusterOf(carving.hierarchy, cluster);
    return {
      gauges: [{ label: text.check, check }],
      text: text.found({ size: members.length, level, radius, dimension: run.plan?.paper.dimension ?? 2 }),
      controls: [
        { kind: "button", label: words.anotherCluster, change: { cluster: nextCluster(carving, cluster) } },
        { kind: "button", label: words.anotherClustering, change: anotherClustering(carving) },
      ],
      legend: [
        ["line", palette.accent, text.legend.tree],
        ["dash", palette.muted, text.legend.ball],
      ],
    };
  },

  grab: (_, { carving, cluster }, __, point) => grabCluster(carving, cluster, point),
};
