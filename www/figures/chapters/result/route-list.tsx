// The routes one by one, and one route's stops in order.

import { useLayoutEffect, useRef } from "preact/hooks";
import type { Solution } from "../../../../pkg/portal_routes.js";
import { closed } from "../../../solver/edges.ts";
import type { Run, Scene } from "../../../solver/run.ts";
import { item } from "../../../solver/run.ts";
import { t } from "../../../text/index.ts";
import { IconButton, moveAmongRows, TableHead } from "../../../ui/widgets.tsx";
import type { Host } from "../../figure.ts";
import { pointName } from "../../parts/panel.tsx";
import { routeColours } from "../../parts/routes.ts";
import { words } from "./words.ts";

/** The panel lists only this many. The exported files list every route and every stop. */
const LISTED_ROUTES = 200;
const LISTED_STOPS = 1000;

export function RouteList({ host, run, solution }: { host: Host; run: Run; solution: Solution }) {
  const { routes, loads, lengths } = solution;
  const { capacity, metric } = run.scene.problem;
  const colours = routeColours({ run, palette: host.palette }, routes);
  const rows = routes.slice(0, LISTED_ROUTES).map((_, route) => {
    const light = () => host.pointAt({ route });
    const dim = () => host.pointAt({ route: null });
    const pick = () => host.look({ route: host.view.route === route ? null : route });
    return (
      <tr
        style={{ "--colour": colours[route], "--share": item(loads, route) / capacity }}
        tabindex={route === 0 ? 0 : -1}
        aria-current={host.shown?.view.route === route}
        onKeyDown={(event) => (event.key === "Enter" ? pick() : moveAmongRows(event))}
        onClick={pick}
        onPointerEnter={light}
        onFocus={light}
        onPointerLeave={dim}
        onBlur={dim}
      >
        <td>{route + 1}</td>
        <td>
          <i class="load" />
          {t.panel.load(item(loads, route), capacity)}
        </td>
        <td>{t.number(item(lengths, route))}</td>
      </tr>
    );
  });
  return (
    <>
      <p class="aside">
        {words.pickRoute}
        {metric.kind === "asymmetric" && ` ${words.asDriven}`}
      </p>
      <div class="scroller">
        <table class="routes">
          <TableHead names={[t.panel.route, t.panel.loadHeading, t.panel.length]} />
          <tbody>{rows}</tbody>
        </table>
        {routes.length > rows.length && <p class="aside">{words.moreRoutes(routes.length - rows.length)}</p>}
      </div>
    </>
  );
}

interface ItineraryProps {
  host: Host;
  scene: Scene;
  solution: Solution;
  route: number;
  legs: number[];
}

export function Itinerary({ host, scene, solution, route, legs }: ItineraryProps) {
  const ref = useRef<HTMLDivElement>(null);
  // An embedding page would scroll too, so only a route that the user picks here is brought into view.
  useLayoutEffect(() => {
    if (document.hasFocus()) ref.current?.scrollIntoView({ block: "nearest" });
  }, [route]);
  const said = words.itinerary;
  const stops = item(solution.routes, route);
  const amounts = solution.deliveries?.[route] ?? stops.map((stop) => item(scene.problem.demands, stop));
  // Summed from the end, so that the vehicle comes home with exactly nothing.
  const aboard = [0];
  for (const amount of amounts.toReversed()) aboard.push(amount + item(aboard, aboard.length - 1));
  aboard.reverse();
  const row = (point: number, i: number) => (
    <tr>
      <th scope="row">
        {point > 0 && `${i}. `}
        {pointName(scene, point)}
      </th>
      {[point > 0 ? amounts[i - 1] : undefined, aboard[i], legs[i - 1]].map((figure) => (
        <td>{figure !== undefined && t.number(figure)}</td>
      ))}
    </tr>
  );
  return (
    <div ref={ref} class="itinerary">
      <h3>
        {said.title(route + 1)}
        <IconButton icon="close" label={said.close} onClick={() => host.look({ route: null })} />
      </h3>
      <div class="scroller" tabindex={0}>
        <table>
          <TableHead names={said.headings} />
          <tbody>
            {closed(stops)
              .slice(0, LISTED_STOPS + 1)
              .map(row)}
          </tbody>
        </table>
        {stops.length > LISTED_STOPS && <p class="aside">{said.more(stops.length - LISTED_STOPS)}</p>}
      </div>
    </div>
  );
}
