// M as a dial on the user's own points: the cost of the tour that complete tables give, against their rows.

import type { BestTour, PortalTour } from "../../../../pkg/lab.js";
import { lines, marks } from "../../../render/shapes.ts";
import { closed } from "../../../solver/edges.ts";
import type { Scene } from "../../../solver/run.ts";
import { t, translated } from "../../../text/index.ts";
import { customers, label } from "../../parts/routes.ts";
import { beside } from "../../parts/sheet.ts";
import { axes, linearAxis, logAxis, series } from "../chart.ts";
import { experiment } from "../experiment.tsx";
import { diamonds, walks } from "../parts.ts";
import { en } from "./en.ts";
import { ru } from "./ru.ts";

const words = translated({ en, ru });

const DENSITIES = [1, 2, 4, 8, 16];

/** The tours found so far, one for each M. The first M whose tables are too large ends the sweep. */
interface Sweep {
  best: BestTour;
  tours: (PortalTour & { density: number })[];
  refused?: number;
}

type Finding = Sweep & { density: number };

/** Sweeps are cached, because turning the dial only chooses another tour of the same sweep. */
const sweeps = new WeakMap<Scene, Sweep>();

const tourOnMap = ({ tours, density }: Finding) => tours.findLast((tour) => tour.density <= density);

/** Whether the most portals still leave a gap, because the tour may pass through a cluster only once. */
function isStuck({ tours, best }: Sweep): boolean {
  const last = tours[DENSITIES.length - 1];
  return last?.segments === 1 && last.cost > 1.02 * best.cost;
}

export const figure = experiment<Finding>({
  words,
  knobs: { density: [1, Math.max(...DENSITIES)] },
  formula: () => "",

  async measure(bench, { density = 2 }, show) {
    const { scene } = bench.run;
    let sweep = sweeps.get(scene) ?? { best: await bench.lab("bestTour", {}), tours: [] };
    for (const next of DENSITIES.slice(sweep.tours.length)) {
      if (sweep.refused || bench.isStale()) break;
      const { tour } = await bench.lab("portalTour", { density: next });
      sweep = tour ? { ...sweep, tours: [...sweep.tours, { ...tour, density: next }] } : { ...sweep, refused: next };
      sweeps.set(scene, sweep);
      await bench.bend([tour?.stops ?? []]);
      show({ ...sweep, density });
    }
    await bench.bend(sweep.tours.map(({ stops }) => stops));
    return { ...sweep, density };
  },

  draw(context, found) {
    const tour = tourOnMap(found);
    const { accent, danger } = context.palette;
    const drawn = tour ? [walks(context, [closed(tour.stops)], { stroke: accent, width: 0.8 })] : [];
    return [...drawn, diamonds(context, tour?.detours ?? [], danger), ...customers(context)];
  },

  chart(sheet, found) {
    const { best, tours } = found;
    const { accent, ink, muted } = sheet.context.palette;
    const across = logAxis(tours.length > 0 ? tours.map(({ rows }) => Math.max(1, rows)) : [1]);
    const up = linearAxis([0.95 * best.cost, ...tours.map(({ cost }) => cost), best.cost]);
    const { shapes, at } = axes(sheet, sheet, across, up, words.up, words.across);
    const place = ({ rows, cost }: PortalTour) => at(Math.max(1, rows), cost);
    const shown = tourOnMap(found);
    // A run that gains under 2% lies on the one before, and their labels would collide.
    const distinct = tours.filter((tour, i) => tour.cost < 0.98 * (tours[i - 1]?.cost ?? Infinity));
    return [
      ...shapes,
      lines([[at(across.from, best.cost), at(across.to, best.cost)]], { stroke: ink, width: 1.4, dash: [5, 4] }),
      beside(sheet, at(across.from, best.cost), words.line(best.optimal, best.cost), ink, 1, 11),
      ...series(tours.map(place), accent),
      marks("dot", shown ? [place(shown)] : [], 8, { stroke: accent, width: 2 }),
      ...distinct.map((tour, i) =>
        label(sheet.context, place(tour), `${i === 0 ? "M = " : ""}${tour.density}`, [i === 0 ? 28 : 12, -12], muted),
      ),
    ];
  },

  report({ palette }, found) {
    const { best, refused } = found;
    const tour = tourOnMap(found);
    const above = tour && best.cost > 0 ? Math.max(0, tour.cost / best.cost - 1) : 0;
    const readout = [
      tour ? words.found({ ...tour, above, isOptimal: best.optimal }) : "",
      isStuck(found) ? words.once : "",
      refused && found.density >= refused ? words.refused(refused) : "",
    ].join(" ");
    const [measured, bound] = [tour ? t.number(tour.cost) : "–", t.number(best.cost)];
    return {
      gauges: [{ label: words.up, measured, bound, names: [words.names.own, words.names.best(best.optimal)] }],
      readout,
      text: readout,
      controls: [
        { kind: "slider", knob: "density", label: t.controls.density, value: found.density, stops: DENSITIES },
      ],
      legend: [
        ["line", palette.accent, words.legend.tour],
        ["diamond", palette.danger, words.legend.detour],
      ],
    };
  },
});
