import type { Stop, Trace } from "../../../../pkg/portal_routes.js";
import { between, ease, mix } from "../../../render/motion.ts";
import { faded, type Shape } from "../../../render/shapes.ts";
import { item, type XY } from "../../../solver/run.ts";
import { translated } from "../../../text/index.ts";
import type { Picture } from "../../figure.ts";
import type { Context } from "../../parts/context.ts";
import { showsRoute } from "../../parts/context.ts";
import { legendOf } from "../../parts/legend.ts";
import { passedPortals, tracedRoutes } from "../../parts/portals.ts";
import type { Carving } from "../../parts/regions.ts";
import { tinted, topClusters } from "../../parts/regions.ts";
import { depot, dots, routeColours, routeLine, routeLines, routes, sites } from "../../parts/routes.ts";
import { chapter } from "../chapter.tsx";
import { en } from "./en.ts";
import { ru } from "./ru.ts";

const words = translated({ en, ru });

const serves = (stop: Stop): boolean => stop.customer !== null;

const pace = (time: number): number => ease(time * 1.5 - 0.15);

/** A curved edge cannot be dragged straight, so there one picture fades into the other. */
const crossFade = (before: Shape[], after: Shape[], time: number): Shape[] => [
  ...faded(before, 1 - time),
  ...faded(after, time),
];

export const figure = chapter({
  words,
  needs: "tables",
  isOfOneClustering: true,
  steps({ trace, lifted, rounded, bends, hierarchy, portals, plan }) {
    if (!trace || !lifted || !rounded || !hierarchy || !portals) return [];
    const direct = trace.routes.map((stops) => stops.filter(serves).map((stop) => stop.at));
    const detours = trace.routes.flat().filter((stop) => !serves(stop)).length;
    const moved = rounded.siteOf.filter((site, point) => site !== point).length;
    const everyPoint = hierarchy.clusters.every(
      ({ members }, id) => id === 0 || members.length === portals.ofCluster[id]?.length,
    );
    const facts = { detours, everyPoint, isExact: plan?.mode === "exact" };

    const straighten = (carved: Carving): Picture => ({
      line: 0,
      legend: legendOf("route", "portal", "customer", "region"),
      cost: (time) => mix(lifted.throughPortals, lifted.throughSites, pace(time)),
      draw(context, time) {
        const colours = routeColours(context, tracedRoutes(trace));
        const before = routeLines(context, tracedRoutes(trace), colours);
        const moving = bends.exist
          ? crossFade(before, routeLines(context, direct, colours), pace(time))
          : [
              ...faded(before, 0.25),
              ...walkLines(
                context,
                trace.routes.map((stops) => straightening(context, stops, pace(time))),
                colours,
              ),
            ];
        return [
          ...tinted(context, carved, topClusters(hierarchy), 0.45),
          ...moving,
          ...faded(passedPortals(context, trace), 1 - 0.7 * pace(time)),
          ...sites(context),
        ];
      },
      caption: () => words.straighten({ ...facts, before: lifted.throughPortals, after: lifted.throughSites }),
    });
    const open: Picture = {
      line: 1,
      legend: legendOf("route", "customer"),
      cost: (time) => mix(lifted.throughSites, lifted.cost, pace(time)),
      draw(context, time) {
        const after = routes(context, lifted.routes);
        if (pace(time) >= 1) return after;
        const colours = routeColours(context, tracedRoutes(trace));
        if (bends.exist)
          return crossFade([...routeLines(context, direct, colours), ...sites(context)], after, pace(time));
        const walks = opening(context, trace, pace(time));
        return [
          ...walkLines(context, walks, colours),
          dots(context, walks.flat(), context.palette.ink),
          ...depot(context),
        ];
      },
      caption: () => words.open({ moved, cost: lifted.cost }),
    };
    return [
      {
        name: "straighten",
        seconds: detours > 0 ? 3.2 : 1.4,
        picture: async ({ solve }) => straighten(await solve.ask("clustering", hierarchy.index)),
      },
      { name: "open", seconds: moved > 0 ? 2.8 : 1.4, picture: () => open },
    ];
  },
});

function walkLines(context: Context, walks: XY[][], colours: string[]): Shape[] {
  const home = item(context.points, 0);
  return walks.flatMap((walk, route) =>
    !showsRoute(context, route)
      ? []
      : routeLine(
          context,
          [[home, ...walk.slice(0, 1)], walk, [...walk.slice(-1), home]],
          item(colours, route),
          walks.length,
        ),
  );
}

/** Each portal that is only passed through slides onto the edge that replaces its detour. */
function straightening({ points }: Context, stops: Stop[], time: number): XY[] {
  const place = (i: number) => item(points, stops[i]?.at ?? 0);
  let before = -1;
  return stops.map((stop, i) => {
    if (serves(stop)) {
      before = i;
      return place(i);
    }
    let after = i;
    while (after < stops.length && !serves(item(stops, after))) after++;
    return between(place(i), between(place(before), place(after), (i - before) / (after - before)), time);
  });
}

function opening({ points }: Context, trace: Trace, time: number): XY[][] {
  return trace.routes.map((stops) =>
    stops.filter(serves).map(({ at, customer }) => between(item(points, at), item(points, customer ?? at), time)),
  );
}
