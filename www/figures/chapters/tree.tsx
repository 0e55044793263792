// The hierarchy as a tree. Pointing at a node lights its region on the canvas, and the other way round.

import "./tree.css";
import { useMemo } from "preact/hooks";
import type { Hierarchy, Portals } from "../../../pkg/portal_routes.js";
import { clamp } from "../../render/motion.ts";
import { item } from "../../solver/run.ts";
import { t } from "../../text/index.ts";
import type { Host } from "../figure.ts";
import { clusterColour, clusterOf, outlineOf } from "../parts/regions.ts";

const WIDTH = 320;
const MARGIN = 16;
const ROW = 30;
/** A level with more clusters than this has no room. */
const WIDEST_LEVEL = 160;

interface TreeProps {
  host: Host;
  hierarchy: Hierarchy | undefined;
  /** If given, a cluster's summary includes the number of its portals. */
  portals?: Portals;
}

export function Tree({ host, hierarchy, portals }: TreeProps) {
  if (!hierarchy) return null;
  const picked = host.shown?.view.cluster ?? null;
  const id = host.hover.cluster ?? picked ?? -1;
  const cluster = hierarchy.clusters[id];
  const facts = cluster && { level: cluster.level, points: cluster.members.length, children: cluster.children.length };
  return (
    <div class="tree">
      <h3>{t.panel.hierarchy}</h3>
      <Drawing host={host} hierarchy={hierarchy} picked={picked} />
      <p class="aside" aria-live="polite">
        {facts ? t.panel.cluster({ ...facts, portals: portals?.ofCluster[id]?.length }) : t.panel.pickCluster}
      </p>
    </div>
  );
}

/** Leaves are spread evenly, and a parent stands over the middle of its children. */
function layOut(hierarchy: Hierarchy) {
  const { byLevel, splits } = outlineOf(hierarchy);
  const levels = [0, ...splits.filter((level, depth) => depth === 0 || item(byLevel, level).length <= WIDEST_LEVEL)];
  const rows = levels.map((level) => item(byLevel, level));
  const rowOf = (id: number): number => levels.indexOf(clusterOf(hierarchy, id).level);
  const parentOf = (id: number): number | null => {
    let { parent } = clusterOf(hierarchy, id);
    while (parent !== null && rowOf(parent) < 0) parent = clusterOf(hierarchy, parent).parent;
    return parent;
  };
  const childrenOf = Map.groupBy(rows.flat(), parentOf);

  const xs = new Map<number, number>();
  const x = (id: number): number => xs.get(id) ?? 0;
  const y = (id: number): number => 12 + ROW * rowOf(id);
  const spacing = (WIDTH - MARGIN - 6) / (rows.at(-1)?.length ?? 1);
  let leaves = 0;
  const place = (id: number): number => {
    const below = childrenOf.get(id)?.map(place);
    xs.set(id, below ? (item(below, 0) + item(below, below.length - 1)) / 2 : MARGIN + spacing * (leaves++ + 0.5));
    return x(id);
  };
  place(0);
  /** The node that stands for a cluster, whose own level may not be drawn. */
  const nodeOf = (id: number | null) =>
    id === null || !hierarchy.clusters[id] ? null : xs.has(id) ? id : parentOf(id);
  return { levels, rows, rowOf, parentOf, childrenOf, nodeOf, spacing, x, y };
}

function Drawing({ host, hierarchy, picked }: { host: Host; hierarchy: Hierarchy; picked: number | null }) {
  const layout = useMemo(() => layOut(hierarchy), [hierarchy]);
  const { levels, rows, rowOf, parentOf, childrenOf, nodeOf, spacing, x, y } = layout;

  function select(cluster: number | null): void {
    host.playback.pause();
    host.pointAt({ cluster: null });
    host.look({ cluster, row: null });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const id = nodeOf(host.view.cluster) ?? 0;
    const row = item(rows, rowOf(id)).toSorted((a, b) => x(a) - x(b));
    const moves = {
      ArrowUp: parentOf(id),
      ArrowDown: childrenOf.get(id)?.[0],
      ArrowLeft: row[row.indexOf(id) - 1],
      ArrowRight: row[row.indexOf(id) + 1],
    };
    if (!(event.key in moves)) return;
    event.preventDefault();
    select(moves[event.key as keyof typeof moves] ?? id);
  }

  const branch = (id: number, parent = parentOf(id)): string =>
    parent === null
      ? ""
      : `M${x(id)} ${y(id)}C${x(id)} ${y(id) - 18} ${x(parent)} ${y(parent) + 18} ${x(parent)} ${y(parent)}`;
  const ring = (name: string, node: number | null) => (
    <circle class={name} r={9} data-on={node} cx={x(node ?? 0)} cy={y(node ?? 0)} />
  );
  return (
    <svg
      viewBox={`0 0 ${WIDTH} ${ROW * levels.length - 6}`}
      tabindex={0}
      role="application"
      aria-label={t.panel.treeKeys}
      onKeyDown={onKeyDown}
    >
      {levels.map((level, row) => (
        <text x={0} y={15 + ROW * row}>
          {level}
        </text>
      ))}
      <path d={rows.flatMap((row) => row.map((id) => branch(id))).join("")} />
      {rows.flat().map((id) => (
        // biome-ignore lint/a11y/noStaticElementInteractions: the tree as a whole takes the arrow keys
        <circle
          cx={x(id)}
          cy={y(id)}
          r={clamp(0.42 * spacing * Math.sqrt(childrenOf.get(id)?.length ?? 1), 1, 6.5)}
          fill={id === 0 ? "var(--ink)" : clusterColour(host, hierarchy, id)}
          data-cluster={id}
          data-empty={host.shown?.picture?.isFilled?.(id) === false || undefined}
          onClick={() => select(id === picked ? null : id)}
          onPointerEnter={() => host.pointAt({ cluster: id })}
          onPointerLeave={() => host.pointAt({ cluster: null })}
        />
      ))}
      {ring("hovered", nodeOf(host.hover.cluster))}
      {ring("selected", nodeOf(picked))}
    </svg>
  );
}
