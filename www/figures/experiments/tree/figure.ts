import type { SpanningTree } from "../../../../pkg/portal_routes.js";
import { area } from "../../../render/shapes.ts";
import type { Rings } from "../../../solver/run.ts";
import { translated } from "../../../text/index.ts";
import { type Carving, clusterOf, spotlight, tinted } from "../../parts/regions.ts";
import { dots, placesOf, sites } from "../../parts/routes.ts";
import { experiment } from "../experiment.tsx";
import { CLUSTER_RANGES } from "../knobs.ts";
import { anotherClustering, clusterIn, clustersOn, grabCluster, levelOf, nextCluster, walks } from "../parts.ts";
import { words as shared } from "../words.ts";
import { en } from "./en.ts";
import { ru } from "./ru.ts";

const words = translated({ en, ru });

type Finding = SpanningTree & { carving: Carving; ball: Rings };

export const figure = experiment<Finding>({
  words,
  knobs: CLUSTER_RANGES,
  formula: () => "w(\\operatorname{MST}) ≤ 12 · R · |U|^{1−1/d}",

  async measure(bench, knobs) {
    const { clustering = 0 } = knobs;
    const hierarchy = await bench.lab("hierarchy", { clustering });
    const found = await bench.lab("spanningTree", { clustering, cluster: clusterIn(hierarchy, knobs) });
    const [[ball = []]] = await Promise.all([bench.balls([found.centre], found.radius), bench.bend(found.tree.edges)]);
    const carving = await bench.carving(hierarchy, levelOf(hierarchy, found.cluster));
    return { ...found, carving, ball };
  },

  draw(context, { carving, cluster, ball, tree }) {
    const { accent, ink, muted, faint } = context.palette;
    return [
      ...tinted(context, carving, clustersOn(carving, levelOf(carving.hierarchy, cluster)), 0.35),
      ...spotlight(context, carving, cluster),
      area(ball, { stroke: muted, width: 1.4, dash: [5, 5] }),
      walks(context, tree.edges, { stroke: accent, width: 1.15 }),
      ...sites(context, faint),
      dots(context, placesOf(context, clusterOf(carving.hierarchy, cluster).members.filter(Boolean)), ink),
    ];
  },

  report({ palette, run }, { carving, cluster, radius, check }) {
    const { level, members } = clusterOf(carving.hierarchy, cluster);
    return {
      gauges: [{ label: words.check, check }],
      text: words.found({ size: members.length, level, radius, dimension: run.plan?.paper.dimension ?? 2 }),
      controls: [
        { kind: "button", label: shared.anotherCluster, change: { cluster: nextCluster(carving, cluster) } },
        { kind: "button", label: shared.anotherClustering, change: anotherClustering(carving) },
      ],
      legend: [
        ["line", palette.accent, words.legend.tree],
        ["dash", palette.muted, words.legend.ball],
      ],
    };
  },

  grab: ({ point }, { carving, cluster }) => grabCluster(carving, cluster, point),
});
