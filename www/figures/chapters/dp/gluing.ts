// How one row is made (§3.3): the children's rows, the edges that join them, and a rival that lost.

import { ease } from "../../../render/motion.ts";
import { faded, marks, type Shape } from "../../../render/shapes.ts";
import type { Gluing } from "../../../solver/gluing.ts";
import type { XY } from "../../../solver/run.ts";
import { t } from "../../../text/index.ts";
import type { Picture, Step } from "../../figure.ts";
import type { Context } from "../../parts/context.ts";
import { legendOf } from "../../parts/legend.ts";
import type { Carving } from "../../parts/regions.ts";
import { depot, placesOf, sites } from "../../parts/routes.ts";
import { type Clustered, clusterBox, customersOf, exampleFor, tileCard, wordedRow } from "../../parts/rows.ts";
import { tiled, tilesBox } from "../../parts/tiles.ts";
import type { WayLook } from "../../parts/ways.ts";
import { costsOf, wayShapes } from "../../parts/ways.ts";
import type { Filled } from "./rows.ts";
import { openTable, pickedCluster } from "./rows.ts";
import { exhibitOf } from "./table.tsx";
import { words } from "./words.ts";

/** The steps differ in these parts of their pictures. */
type Own = Pick<Picture, "draw" | "caption" | "line"> & Partial<Picture>;

/** Where the row comes from: the run's own table, complete or bounded, or a complete table filled as an example. */
type Source = "complete" | "bounded" | "example";

export function gluingSteps(run: Filled): Step[] {
  const step = (name: string, own: (gluing: Gluing, carved: Carving, source: Source) => Own): Step => ({
    name,
    seconds: 3.2,
    async picture({ solve, view }) {
      // A row of the user's cluster in the run's own table, or else an example from a complete one.
      const cluster = pickedCluster(run, view);
      const table = cluster === null ? undefined : await openTable(solve, run, cluster, view.row);
      const [gluing, carved] = await Promise.all([
        table ? solve.ask("gluing", table.onView.cluster, table.onView.cell.row) : exampleFor(solve, null),
        solve.ask("clustering", run.hierarchy.index),
      ]);
      const common = { isReadOnly: true, legend: legendOf("childRow", "joiningEdge", "portalWalk", "usedPortal") };
      if (!gluing) return { ...common, draw: (context) => sites(context), caption: () => t.story.noExample() };
      return {
        ...common,
        closeUp: clusterBox(run, gluing.cluster, 2.1),
        exhibit: table && exhibitOf(table),
        ...own(gluing, carved, run.plan.used.complete ? "complete" : table ? "bounded" : "example"),
      };
    },
  });
  return [
    step("children", (gluing, carved, source) => ({
      line: 1,
      zoomsIn: true,
      draw: (context, time) => onMap(context, run, gluing, { carved, apart: ease(time * 3 - 1.2), joined: 0 }),
      caption: () => words.childRows({ children: gluing.way.children.length, isExample: source === "example" }),
    })),
    step("glue", (gluing, carved) => ({
      line: 2,
      draw: (context, time) =>
        onMap(context, run, gluing, { carved, apart: 1 - ease(time * 2.6), joined: ease(time * 2.4 - 1) }),
      caption: () => words.glue({ ...costsOf(gluing.way), row: sentence(run, gluing) }),
    })),
    step("rival", (gluing, _, source) => {
      const { cluster, way, rival } = gluing;
      return {
        line: 4,
        isTiled: true,
        closeUp: tilesBox(clusterBox(run, cluster), rival ? 2 : 1),
        draw: (context, time) => besideRival(context, run, gluing, time),
        caption: () => (rival ? words.rival(rival.detail.cost - way.detail.cost) : words.noRival(source === "bounded")),
      };
    }),
  ];
}

const sentence = (run: Clustered, { cluster, cell, way }: Gluing): string => wordedRow(run, cluster, cell, way.detail);

function besideRival(context: Context, run: Clustered, gluing: Gluing, time: number): Shape[] {
  const { cluster, way, rival } = gluing;
  const box = clusterBox(run, cluster);
  const verdict = ease(time * 3 - 1.6);
  const tiles = (rival ? [way, rival] : [way]).map((each) => {
    const isKept = each === way;
    const shapes = wayShapes(context, run, cluster, each, { joined: isKept ? 1 : ease(time * 2.5), stub: box[2] / 6 });
    const sum = t.picture.sum(costsOf(each));
    return {
      shapes: [...tileCard(context, box, isKept && verdict > 0.5), ...faded(shapes, isKept ? 1 : 1 - 0.35 * verdict)],
      heading: verdict > 0.5 ? words[isKept ? "wins" : "loses"](sum) : sum,
      note: sentence(run, gluing),
      colour: isKept ? context.palette.accent : context.palette.danger,
    };
  });
  return tiled(context, box, tiles);
}

function onMap(context: Context, run: Clustered, { cluster, cell, way }: Gluing, look: WayLook): Shape[] {
  const [x, y, , height] = clusterBox(run, cluster);
  const halo = { stroke: context.palette.paper, width: 5 };
  const at: XY = [x, y - height / 2];
  const result: Shape[] = [
    {
      kind: "label",
      at,
      offset: [0, 22],
      text: t.picture.sum(costsOf(way)),
      size: context.weight < 1 ? 16 : 20,
      bold: true,
      fill: context.palette.ink,
      ...halo,
    },
    {
      kind: "label",
      at,
      offset: [0, 47],
      text: words.newRow(wordedRow(run, cluster, cell, way.detail)),
      size: 15,
      fill: context.palette.accent,
      ...halo,
    },
  ];
  const inside = new Set(customersOf(run, cluster));
  const outside = run.rounded.sites.filter((site) => site > 0 && !inside.has(site));
  return [
    marks("dot", placesOf(context, outside), 3, { fill: context.palette.faint }),
    ...wayShapes(context, run, cluster, way, { ...look, stub: look.apart ? height / 4 : Infinity }),
    ...depot(context),
    ...faded(result, look.joined * 4 - 3),
  ];
}
