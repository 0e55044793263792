import type { Solution } from "../../../pkg/portal_routes.js";
import { traitsOf } from "../../solver/catalogue.ts";
import { closed } from "../../solver/edges.ts";
import { customerCount, item, type XY } from "../../solver/run.ts";
import { t } from "../../text/index.ts";
import { captions, type Taken } from "../captions.ts";
import { between, distance } from "../motion.ts";
import { dotSize, LABEL_LIMIT, label, routeColours, routeLines, servedCustomers, trail } from "../parts.ts";
import { faded, lines, marks, type Shape } from "../shapes.ts";
import type { Chapter, LegendKey, Stage, Step } from "../stage.ts";

/** Up to this many routes carry their number, so that colour is not the only way to tell them apart. */
const NUMBERED_ROUTES = 30;

export const result: Chapter = {
  legend: ["depot", "route"],
  steps({ solution, scene }): Step[] {
    if (!solution) return [];
    const shared = sharedCustomers(solution);
    const legend: LegendKey[] = shared.size > 0 ? ["depot", "route", "share"] : ["depot", "route"];
    return [
      {
        seconds: 0.8,
        line: -1,
        legend,
        cost: () => solution.cost,
        draw(stage, time) {
          const colours = routeColours(stage, solution.routes);
          const lit = solution.routes[stage.focus.route ?? -1];
          const all = routeLines(stage, solution.routes, colours);
          const colour = colours[stage.focus.route ?? 0] ?? "";
          const badges = lit ? [] : numbers(stage, solution, colours);
          const taken = badges.flatMap((badge): Taken[] => (badge.kind === "label" ? [[badge.at, [9, 9]]] : []));
          return [
            ...compared(stage),
            ...(lit ? [...faded(all, 0.18), ...routeLines(stage, [lit], [colour]), arrows(stage, lit, colour)] : all),
            ...servedCustomers(stage, solution.routes, colours),
            ...shares(stage, shared, colours),
            ...faded(
              [...captions(stage, { isExplained: (point) => shared.has(point), stops: lit, taken }), ...badges],
              time * 2,
            ),
          ];
        },
        tell: () =>
          customerCount(scene) === 0
            ? t.story.empty()
            : t.story.result({
                routes: solution.routes.length,
                customers: customerCount(scene),
                cost: solution.cost,
                shared: shared.size,
                fixed: traitsOf(scene.problem.metric).placement === "matrix",
              }),
      },
    ];
  },
};

type Shares = Map<number, { route: number; amount: number }[]>;

function sharedCustomers({ routes, deliveries }: Solution): Shares {
  if (!deliveries) return new Map();
  const visits = routes.flatMap((stops, route) =>
    stops.map((customer, i) => ({ customer, route, amount: item(item(deliveries, route), i) })),
  );
  return new Map([...Map.groupBy(visits, (visit) => visit.customer)].filter(([, own]) => own.length > 1));
}

/** A pie on each customer that several routes serve. */
function shares(stage: Stage, shared: Shares, colours: string[]): Shape[] {
  const size = dotSize(stage) * 2.6;
  return [...shared].flatMap(([customer, visits]) => {
    const at = item(stage.points, customer);
    const total = visits.reduce((sum, visit) => sum + visit.amount, 0) || 1;
    let turn = 0;
    const wedges = visits.map(({ route, amount }): Shape => {
      const from = turn;
      turn += amount / total;
      return { kind: "wedge", at, size, from, to: turn, fill: colours[route], stroke: stage.palette.paper, width: 1.2 };
    });
    if (stage.points.length > LABEL_LIMIT || visits.length > 6) return wedges;
    const sum = visits.map(({ amount }) => t.number(amount)).join(" + ");
    return [...wedges, label(stage, at, sum, [0, -size - 9], stage.palette.ink)];
  });
}

/** The way round, on each stretch that has room for an arrow. */
function arrows(stage: Stage, route: number[], stroke: string): Shape {
  const [line, size] = [trail(stage, closed(route)), (5 * stage.weight) / stage.scale];
  let run = 0;
  const heads = line.slice(1).flatMap((to, i): XY[][] => {
    const from = item(line, i);
    const length = distance(from, to);
    // Short stretches add up, as those of a curve do.
    run += length;
    if (run < 7 * size || length === 0 || (stage.run.backdrop?.globe && length > 180)) return [];
    run = 0;
    // Short of the middle, so that the two ways along one edge have an arrow each.
    const [[x, y], dx, dy] = [
      between(from, to, 0.45),
      ((to[0] - from[0]) * size) / length,
      ((to[1] - from[1]) * size) / length,
    ];
    return [
      [
        [x - dx - dy, y - dy + dx],
        [x + dx / 2, y + dy / 2],
        [x - dx + dy, y - dy - dx],
      ],
    ];
  });
  return lines(heads, { stroke, width: 2.2 });
}

/** Each route's number, halfway along its longest stretch between two customers. */
function numbers(stage: Stage, { routes }: Solution, colours: string[]): Shape[] {
  if (routes.length < 2 || routes.length > NUMBERED_ROUTES) return [];
  return routes.flatMap((route, index): Shape[] => {
    const line = trail(stage, route.length > 2 ? route : closed(route));
    const lengths = line.slice(1).map((to, i) => distance(item(line, i), to));
    const longest = lengths.indexOf(
      Math.max(...lengths.filter((length) => !stage.run.backdrop?.globe || length < 180)),
    );
    const [a, b] = [line[longest], line[longest + 1]];
    // On a short stretch the number would hide the customers at its ends.
    if (!a || !b || distance(a, b) * stage.scale < 26 * stage.weight) return [];
    const at: [number, number] = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
    if (distance(at, item(stage.points, 0)) * stage.scale < 20 * stage.weight) return [];
    return [
      marks("dot", [at], 8.5, { fill: stage.palette.paper, stroke: colours[index], width: 1.5 }),
      { kind: "label", at, text: String(index + 1), size: 10.5, bold: true, fill: stage.palette.ink },
    ];
  });
}

function compared(stage: Stage): Shape[] {
  const { comparison, run, palette } = stage;
  if (!comparison) return [];
  run.details.bend(`${comparison.name} ${comparison.cost}`, comparison.routes);
  const walks = comparison.routes.map((route) => trail(stage, closed(route)));
  return [lines(walks, { stroke: palette.muted, width: 8, alpha: 0.25 })];
}
