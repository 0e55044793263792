import { distanceToSegment } from "../../../render/motion.ts";
import { isEditable } from "../../../scene/scene.ts";
import { closed, edgesOf } from "../../../solver/edges.ts";
import type { Routes } from "../../../solver/run.ts";
import { customerCount, item } from "../../../solver/run.ts";
import type { Solve } from "../../../solver/solve.ts";
import { t } from "../../../text/index.ts";
import { Button, IconButton } from "../../../ui/widgets.tsx";
import type { Host, Picture, PictureRequest, Pointer } from "../../figure.ts";
import { crossesSeam } from "../../parts/backdrop.ts";
import { legendOf } from "../../parts/legend.ts";
import { PicturePart } from "../../parts/panel.tsx";
import { ProblemControls, SplitToggle } from "../../parts/problem-controls.tsx";
import { trail } from "../../parts/routes.ts";
import { chapter } from "../chapter.tsx";
import { compared, finalRoutes, sharedCustomers } from "./drawing.ts";
import { Guarantee } from "./guarantee.tsx";
import { Proving } from "./proving.tsx";
import { Itinerary, RouteList } from "./route-list.tsx";
import { words } from "./words.ts";

export const figure = chapter({
  words,
  needs: "result",
  picks: "route",
  question: "routes",
  steps: () => [{ name: "routes", seconds: 0.8, picture }],
  Body({ host, isSlide, ask }) {
    const run = host.shown?.picture && host.shown.run;
    return (
      <>
        {!isSlide && (
          <div class="controls">
            <ProblemControls host={host} />
            <details class="more-options">
              <summary>{words.more}</summary>
              <SplitToggle host={host} />
              {run?.solution && run.scene.parameters.polish && !run.solution.optimal && <KeepImproving host={host} />}
            </details>
          </div>
        )}
        {run?.solution && run.solution.routes.length > 0 && (
          <div class="inspector">
            <RouteList host={host} run={run} solution={run.solution} />
            <PicturePart host={host} part="exhibit" />
            <Guarantee run={run} solution={run.solution}>
              {!isSlide && <Proving host={host} run={run} solution={run.solution} ask={ask} />}
            </Guarantee>
          </div>
        )}
      </>
    );
  },
});

const KeepImproving = ({ host }: { host: Host }) => (
  <div class="improving">
    <Button disabled={!host.canKeepImproving} onClick={() => host.keepImproving()}>
      {words.keepImproving}
    </Button>
    <span class="aside">{words.keepImprovingHint}</span>
  </div>
);

/** Each edge's length in the direction of travel. The list is empty if a route names a point that does not exist. */
async function legsOf(solve: Solve, routes: Routes): Promise<number[]> {
  if (routes.length === 0) return [];
  const { lengths } = await solve.ask("lengths", routes.map(closed).flatMap(edgesOf));
  return lengths.map(([, , driven]) => driven);
}

async function picture({ solve, run, view }: PictureRequest): Promise<Picture | undefined> {
  const { solution, scene } = run;
  if (!solution) return undefined;
  const picked = solution.routes[view.route ?? -1];
  // A link may name points that this scene does not have. It never states the cost, which is measured here.
  const { comparison } = view;
  const theirs = comparison?.routes.flat().every((point) => point <= customerCount(scene)) ? comparison : null;
  const [legs, theirLegs] = await Promise.all([
    legsOf(solve, picked ? [picked] : []),
    legsOf(solve, theirs?.routes ?? []),
  ]);
  const theirCost = theirLegs.reduce((sum, leg) => sum + leg, 0);
  const shared = sharedCustomers(solution);
  return {
    legend: shared.size > 0 ? legendOf("depot", "route", "share") : legendOf("depot", "route"),
    cost: () => solution.cost,
    draw: (context, time) => [...compared(context, theirs?.routes), ...finalRoutes(context, solution, shared, time)],
    caption: () =>
      customerCount(scene) === 0
        ? t.story.empty()
        : words.result({
            routes: solution.routes.length,
            customers: customerCount(scene),
            cost: solution.cost,
            shared: shared.size,
            fixed: !isEditable(scene),
          }),
    pick(pointer, { route }) {
      const nearest = routeAt(pointer, solution.routes);
      return { route: nearest === route ? null : nearest };
    },
    readout: () => (
      <p class="readout">
        {t.panel.finalCost}: <b>{t.number(solution.cost)}</b>
      </p>
    ),
    exhibit: (host) => (
      <>
        {theirs && <Comparison host={host} name={theirs.name} theirs={theirCost} ours={solution.cost} />}
        {picked && <Itinerary host={host} scene={scene} solution={solution} route={view.route ?? 0} legs={legs} />}
      </>
    ),
  };
}

function routeAt({ at, reach, context }: Pointer, routes: Routes): number | null {
  const gaps = routes.map((route) => {
    const line = trail(context, closed(route));
    return line.slice(1).reduce((least, to, i) => {
      const from = item(line, i);
      return context.run.backdrop?.globe && crossesSeam(from, to)
        ? least
        : Math.min(least, distanceToSegment(at, from, to));
    }, Infinity);
  });
  const least = Math.min(...gaps);
  return least < reach ? gaps.indexOf(least) : null;
}

const Comparison = ({ host, name, theirs, ours }: { host: Host; name: string; theirs: number; ours: number }) => (
  <div class="comparison">
    <h3>
      {name}
      <IconButton icon="close" label={words.removeComparison} onClick={() => host.look({ comparison: null })} />
    </h3>
    <p class="aside">{words.comparison(theirs, ours)}</p>
  </div>
);
