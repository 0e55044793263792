// Picking a cluster on the map.

import type { Picture } from "../figure.ts";
import type { Carving } from "../parts/regions.ts";
import { clusterAt, clusterOf, outlineOf } from "../parts/regions.ts";

/** Inside the picked cluster, a click picks a child. Elsewhere it picks on `level`, or on the nearest level above. */
export const clusterPicker =
  (carved: Carving, level: number): Picture["pick"] =>
  ({ at }, view) => {
    const { splits } = outlineOf(carved.hierarchy);
    const top = splits[0] ?? 0;
    const picked = carved.hierarchy.clusters[view.cluster ?? -1];
    const isWithin = picked && clusterAt(carved, picked.level, at) === view.cluster;
    const deepest = isWithin ? (splits.find((below) => below > picked.level) ?? 0) : level;
    for (let tried = Math.max(deepest, top); tried >= top; tried--) {
      const cluster = clusterAt(carved, tried, at);
      if (cluster !== null && clusterOf(carved.hierarchy, cluster).members.length > 0) return { cluster, row: null };
    }
    return { cluster: null, row: null };
  };
