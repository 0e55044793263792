// The complete tables' rows and time, on random points: against M, against n, and against the number of routes.

import { marks, type Shape } from "../../../render/shapes.ts";
import { item } from "../../../solver/run.ts";
import { t, translated } from "../../../text/index.ts";
import { beside, type Sheet } from "../../parts/sheet.ts";
import type { Bench } from "../bench.ts";
import { type Axis, axes, logAxis, series } from "../chart.ts";
import { experiment } from "../experiment.tsx";
import { words as shared } from "../words.ts";
import { en } from "./en.ts";
import { ru } from "./ru.ts";

const words = translated({ en, ru });

interface Timing {
  /** The run's place on the horizontal axis. */
  x: number;
  isEveryPoint: boolean;
  /** Null if the tables were refused. */
  rows: number | null;
  cost: number | null;
  milliseconds: number;
}

type Finding = { digits: number; runs: Timing[][] };

const EVERY_POINT = 1e15;
const SHORT_MS = 150;
const FEW_PORTALS = 2;
const TOUR = 200;
const ROUTE_LENGTH = 3;

const SWEEPS = [
  {
    name: "density",
    values: [1, 2, 4, 8, 16],
    setups: (density: number) => [{ customers: TOUR, vehicles: 1, density }],
  },
  {
    name: "customers",
    values: [12, 25, 50, 100, 200],
    setups: (customers: number) => [FEW_PORTALS, EVERY_POINT].map((density) => ({ customers, vehicles: 1, density })),
  },
  {
    name: "routes",
    values: [1, 2, 3, 4],
    setups: (vehicles: number) => [{ customers: ROUTE_LENGTH * vehicles, vehicles, density: FEW_PORTALS }],
  },
] as const;

/** The instances do not depend on the map, so each is run once. */
const measured = new Map<string, Omit<Timing, "x">>();

async function timed(bench: Bench, setup: { customers: number; vehicles: number; density: number }) {
  const key = JSON.stringify(setup);
  if (!measured.has(key)) {
    const once = async () => {
      const start = performance.now();
      const run = await bench.lab("completeRun", setup);
      return { ...run, milliseconds: Math.max(1, performance.now() - start) };
    };
    const first = await once();
    // A short run is mostly the browser's compiler warming up.
    const again = first.milliseconds < SHORT_MS ? await once() : first;
    const milliseconds = Math.min(first.milliseconds, again.milliseconds);
    measured.set(key, { ...first, milliseconds, isEveryPoint: setup.density === EVERY_POINT });
  }
  return measured.get(key) as Omit<Timing, "x">;
}

export const figure = experiment<Finding>({
  words,
  formula: () => `\\text{${shared.terms.rows}} ≤ (n + 1)(L + 1) · (2m^{2}q)^{K·r}`,

  async measure(bench, _, show) {
    const { digits } = await bench.lab("sweep", {});
    let runs: Timing[][] = SWEEPS.map(() => []);
    for (const [index, { values, setups }] of SWEEPS.entries()) {
      for (const x of values) {
        for (const setup of setups(x))
          runs = runs.with(index, [...item(runs, index), { x, ...(await timed(bench, setup)) }]);
        if (bench.isStale()) return { digits, runs };
        show({ digits, runs });
      }
    }
    return { digits, runs };
  },

  draw: () => [],

  mapShare: 0,

  chart(sheet, { runs }) {
    const [width, waist] = [
      (sheet.right - sheet.left) / SWEEPS.length,
      (sheet.top + sheet.bottom) / 2 - 8 * sheet.weight,
    ];
    return SWEEPS.flatMap(({ name, values }, column) => {
      const sides = { left: sheet.left + column * width + 4, right: sheet.left + (column + 1) * width - 4 };
      const across = { from: values[0], to: Math.max(...values), ticks: [...values], log: name !== "routes" };
      const own = item(runs, column);
      const up = (measure: "rows" | "milliseconds") => {
        const filled = own.flatMap((run) => (run.rows === null ? [] : (run[measure] ?? 1)));
        return logAxis(filled.length > 0 ? filled : [1]);
      };
      return [
        ...plot({ ...sheet, ...sides, bottom: waist }, across, up("rows"), own, "rows", ""),
        ...plot(
          { ...sheet, ...sides, top: waist },
          across,
          up("milliseconds"),
          own,
          "milliseconds",
          words.across[name],
        ),
      ];
    });
  },

  report({ palette }, { runs, digits }) {
    const most = Math.max(...runs.flat().map((run) => run.rows ?? 0));
    const pair = item(runs, 1).slice(-2);
    const [few, every] = pair;
    const saving =
      few?.rows &&
      every?.rows &&
      few.cost &&
      every.cost &&
      words.saving({ customers: few.x, times: every.rows / few.rows, dearer: few.cost / every.cost - 1 });
    return {
      gauges: [
        { label: words.check, measured: t.number(most), bound: words.digits(Math.ceil(digits)), names: words.names },
      ],
      text: [words.found({ tour: TOUR, few: ROUTE_LENGTH, density: FEW_PORTALS }), saving || ""].join(" "),
      controls: [],
      legend: [
        ["dot", palette.accent, words.legend.few],
        ["dot", palette.danger, words.legend.every],
      ],
    };
  },
});

function plot(
  sheet: Sheet,
  across: Axis,
  up: Axis,
  runs: Timing[],
  measure: "rows" | "milliseconds",
  label: string,
): Shape[] {
  const { accent, danger, muted } = sheet.context.palette;
  const { shapes, at } = axes(sheet, sheet, across, up, words[measure], label);
  const curve = (isEveryPoint: boolean) =>
    runs.flatMap((run) =>
      run.isEveryPoint === isEveryPoint && run.rows !== null ? [at(run.x, run[measure] ?? 1)] : [],
    );
  const refused = runs.filter((run) => run.rows === null).map((run) => at(run.x, up.to));
  const [first] = refused;
  const key =
    curve(true).length > 0 && measure === "rows"
      ? ([
          ["every", danger],
          ["few", accent],
        ] as const)
      : [];
  return [
    ...shapes,
    ...series(curve(false), accent),
    ...series(curve(true), danger),
    marks("cross", refused, 4, { stroke: muted, width: 2 }),
    ...(first ? [beside(sheet, first, words.refused, muted, -1, 12)] : []),
    ...key.map(([name, colour], row) =>
      beside(sheet, at(across.from, up.to), words.legend[name], colour, 1, 10 + 15 * row),
    ),
  ];
}
