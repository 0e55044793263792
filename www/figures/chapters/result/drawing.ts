// The final routes, with their numbers, arrows and shares.

import type { Solution } from "../../../../pkg/portal_routes.js";
import { between, distance } from "../../../render/motion.ts";
import type { Shape } from "../../../render/shapes.ts";
import { faded, lines, marks, onLayer } from "../../../render/shapes.ts";
import { closed } from "../../../solver/edges.ts";
import type { Routes, XY } from "../../../solver/run.ts";
import { item } from "../../../solver/run.ts";
import { t } from "../../../text/index.ts";
import { crossesSeam } from "../../parts/backdrop.ts";
import type { Taken } from "../../parts/captions.ts";
import { captions } from "../../parts/captions.ts";
import type { Context } from "../../parts/context.ts";
import { showsRoute } from "../../parts/context.ts";
import { dotSize, LABEL_LIMIT, label, routeColours, routeLines, servedCustomers, trail } from "../../parts/routes.ts";

/** Up to this many routes carry their number, so that colour is not the only way to tell them apart. */
const NUMBERED_ROUTES = 30;

export function finalRoutes(context: Context, solution: Solution, shared: Shares, time: number): Shape[] {
  const colours = routeColours(context, solution.routes);
  const lit = showsRoute(context, context.focus.route ?? -1) ? solution.routes[context.focus.route ?? -1] : undefined;
  const all = routeLines(context, solution.routes, colours);
  const colour = colours[context.focus.route ?? 0] ?? "";
  const badges = lit ? [] : onLayer("labels", numbers(context, solution, colours));
  const taken = badges.flatMap((badge): Taken[] => (badge.kind === "label" ? [[badge.at, [9, 9]]] : []));
  return [
    ...(lit
      ? [
          ...faded(all, 0.18),
          ...routeLines({ ...context, onlyRoute: null }, [lit], [colour]),
          arrows(context, lit, colour),
        ]
      : all),
    ...servedCustomers(context, solution.routes, colours),
    ...shares(context, shared, colours),
    ...faded(
      [...captions(context, { isExplained: (point) => shared.has(point), stops: lit, taken }), ...badges],
      time * 2,
    ),
  ];
}

type Shares = Map<number, { route: number; amount: number }[]>;

export function sharedCustomers({ routes, deliveries }: Solution): Shares {
  if (!deliveries) return new Map();
  const visits = routes.flatMap((stops, route) =>
    stops.map((customer, i) => ({ customer, route, amount: item(item(deliveries, route), i) })),
  );
  return new Map([...Map.groupBy(visits, (visit) => visit.customer)].filter(([, own]) => own.length > 1));
}

/** A pie on each customer that several routes serve. */
function shares(context: Context, shared: Shares, colours: string[]): Shape[] {
  const size = dotSize(context) * 2.6;
  return [...shared].flatMap(([customer, visits]) => {
    const at = item(context.points, customer);
    const total = visits.reduce((sum, visit) => sum + visit.amount, 0) || 1;
    let turn = 0;
    const wedges = visits.map(({ route, amount }): Shape => {
      const from = turn;
      turn += amount / total;
      return {
        kind: "wedge",
        at,
        size,
        from,
        to: turn,
        fill: colours[route],
        stroke: context.palette.paper,
        width: 1.2,
      };
    });
    if (context.points.length > LABEL_LIMIT || visits.length > 6) return wedges;
    const sum = visits.map(({ amount }) => t.number(amount)).join(" + ");
    return [...wedges, label(context, at, sum, [0, -size - 9], context.palette.ink)];
  });
}

/** Arrows that show the direction of travel, on each stretch that has room for one. */
function arrows(context: Context, route: number[], stroke: string): Shape {
  const [line, size] = [trail(context, closed(route)), (5 * context.weight) / context.scale];
  let sinceArrow = 0;
  const heads = line.slice(1).flatMap((to, i): XY[][] => {
    const from = item(line, i);
    const length = distance(from, to);
    // Short stretches add up, as those of a curve do.
    sinceArrow += length;
    if (sinceArrow < 7 * size || length === 0 || (context.run.backdrop?.globe && crossesSeam(from, to))) return [];
    sinceArrow = 0;
    // The arrow stands short of the middle, so that the arrows of an edge that is driven both ways do not overlap.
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
function numbers(context: Context, { routes }: Solution, colours: string[]): Shape[] {
  if (routes.length < 2 || routes.length > NUMBERED_ROUTES) return [];
  return routes.flatMap((route, index): Shape[] => {
    if (!showsRoute(context, index)) return [];
    const line = trail(context, route.length > 2 ? route : closed(route));
    const drawnLength = (from: XY, to: XY) =>
      context.run.backdrop?.globe && crossesSeam(from, to) ? 0 : distance(from, to);
    const lengths = line.slice(1).map((to, i) => drawnLength(item(line, i), to));
    const longest = lengths.indexOf(Math.max(...lengths));
    const [a, b] = [line[longest], line[longest + 1]];
    // On a short stretch the number would hide the customers at its ends.
    if (!a || !b || distance(a, b) * context.scale < 26 * context.weight) return [];
    const at: [number, number] = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
    if (distance(at, item(context.points, 0)) * context.scale < 20 * context.weight) return [];
    return [
      marks("dot", [at], 8.5, { fill: context.palette.paper, stroke: colours[index], width: 1.5 }),
      { kind: "label", at, text: String(index + 1), size: 10.5, bold: true, fill: context.palette.ink },
    ];
  });
}

/** Someone else's routes, in grey. */
export function compared(context: Context, routes: Routes | undefined): Shape[] {
  const walks = routes?.map((route) => trail(context, closed(route)));
  return walks ? [lines(walks, { stroke: context.palette.muted, width: 8, alpha: 0.25 })] : [];
}
