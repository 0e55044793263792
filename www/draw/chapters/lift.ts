import type { Stop, Trace } from "../../../pkg/portal_routes.js";
import { item, type XY } from "../../solver/run.ts";
import { t } from "../../text/index.ts";
import { between, ease, mix } from "../motion.ts";
import { depot, dots, routeColours, routeLine, routeLines, routes, sites } from "../parts.ts";
import { carvingOf, tinted, topClusters } from "../regions.ts";
import { faded, type Shape } from "../shapes.ts";
import type { Chapter, Stage, Step } from "../stage.ts";
import { passedPortals, tracedRoutes } from "./dp.ts";

const serves = (stop: Stop): boolean => stop.customer !== null;

export const lift: Chapter = {
  legend: ["route", "portal", "customer", "region"],
  steps({ trace, lifted, rounded, details, hierarchy, portals, plan }): Step[] {
    if (!trace || !lifted || !rounded || !hierarchy || !portals) return [];
    const direct = trace.routes.map((stops) => stops.filter(serves).map((stop) => stop.at));
    const detours = trace.routes.flat().filter((stop) => !serves(stop)).length;
    const moved = rounded.siteOf.filter((site, point) => site !== point).length;
    const regions = (stage: Stage) => tinted(stage, carvingOf(stage, hierarchy), topClusters(hierarchy), 0.45);
    const everyPoint = hierarchy.clusters.every(
      ({ members }, id) => id === 0 || members.length === portals.ofCluster[id]?.length,
    );
    const pace = (time: number) => ease(time * 1.5 - 0.15);
    // A curved edge cannot be dragged straight, so there one picture fades into the other.
    const crossFade = (before: Shape[], after: Shape[], time: number) => [
      ...faded(before, 1 - time),
      ...faded(after, time),
    ];

    return [
      {
        seconds: detours > 0 ? 3.2 : 1.4,
        line: 0,
        name: "straighten",
        cost: (time) => mix(lifted.throughPortals, lifted.throughSites, pace(time)),
        draw(stage, time) {
          const colours = routeColours(stage, tracedRoutes(trace));
          const before = routeLines(stage, tracedRoutes(trace), colours);
          const moving = details.bent
            ? crossFade(before, routeLines(stage, direct, colours), pace(time))
            : [
                ...faded(before, 0.25),
                ...walkLines(
                  stage,
                  trace.routes.map((stops) => straightening(stage, stops, pace(time))),
                  colours,
                ),
              ];
          return [
            ...regions(stage),
            ...moving,
            ...faded(passedPortals(stage, trace), 1 - 0.7 * pace(time)),
            ...sites(stage),
          ];
        },
        tell: () =>
          t.story.straighten({
            detours,
            everyPoint,
            isExact: plan?.mode === "exact",
            before: lifted.throughPortals,
            after: lifted.throughSites,
          }),
      },
      {
        seconds: moved > 0 ? 2.8 : 1.4,
        line: 1,
        name: moved > 0 ? "open" : undefined,
        legend: ["route", "customer"],
        cost: (time) => mix(lifted.throughSites, lifted.cost, pace(time)),
        draw(stage, time) {
          const after = routes(stage, lifted.routes);
          if (pace(time) >= 1) return after;
          const colours = routeColours(stage, tracedRoutes(trace));
          if (details.bent)
            return crossFade([...routeLines(stage, direct, colours), ...sites(stage)], after, pace(time));
          const walks = opening(stage, trace, pace(time));
          return [...walkLines(stage, walks, colours), dots(stage, walks.flat(), stage.palette.ink), ...depot(stage)];
        },
        tell: () => t.story.open({ moved, cost: lifted.cost }),
      },
    ];
  },
};

function walkLines(stage: Stage, walks: XY[][], colours: string[]): Shape[] {
  const home = item(stage.points, 0);
  return walks.flatMap((walk, route) =>
    routeLine(
      stage,
      [[home, ...walk.slice(0, 1)], walk, [...walk.slice(-1), home]],
      item(colours, route),
      walks.length,
    ),
  );
}

/** Each portal that is only passed through slides onto the edge that replaces its detour. */
function straightening({ points }: Stage, stops: Stop[], time: number): XY[] {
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

function opening({ points }: Stage, trace: Trace, time: number): XY[][] {
  return trace.routes.map((stops) =>
    stops.filter(serves).map(({ at, customer }) => between(item(points, at), item(points, customer ?? at), time)),
  );
}
