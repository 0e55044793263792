// Thumbnails of the clusterings that were tried.

import { useLayoutEffect, useRef } from "preact/hooks";
import type { Hierarchy, Trial } from "../../../../pkg/portal_routes.js";
import { cameraFor } from "../../../render/camera.ts";
import { paint } from "../../../render/canvas.ts";
import type { Shape } from "../../../render/shapes.ts";
import { endOf } from "../../../scene/view.ts";
import type { XY } from "../../../solver/run.ts";
import { customerCount } from "../../../solver/run.ts";
import type { Solve } from "../../../solver/solve.ts";
import { t } from "../../../text/index.ts";
import { Button } from "../../../ui/widgets.tsx";
import type { Host } from "../../figure.ts";
import { boxOf, overBackdrop } from "../../parts/backdrop.ts";
import type { Context } from "../../parts/context.ts";
import { contextOf } from "../../parts/context.ts";
import type { Carving } from "../../parts/regions.ts";
import { spotlight, tinted, topClusters } from "../../parts/regions.ts";
import { routes } from "../../parts/routes.ts";
import { bestTrial } from "../improvements.ts";
import { Tree } from "../tree.tsx";
import { words } from "./words.ts";

const SIZE: XY = [76, 56];
/** An exhaustive family can have thousands. */
const SHOWN = 64;

/** A clustering's first level of regions, under the routes that the DP found with it. */
export const trialShapes = (context: Context, trial: Trial, carved: Carving): Shape[] => [
  ...tinted(context, carved, topClusters(carved.hierarchy), 0.55),
  ...spotlight(context, carved, context.focus.cluster),
  ...routes(context, trial.routes),
];

export function Trials({ host, onView, inspected }: { host: Host; onView?: number; inspected?: Hierarchy }) {
  const { shown } = host;
  if (!shown?.run.trials) return null;
  const best = bestTrial(shown.run);
  const listed = shown.run.trials.filter((trial, i) => i < SHOWN || trial === best);
  const inspect = ({ index }: Trial): void => {
    host.playback.pause();
    host.look({ clustering: host.view.clustering === index ? null : index, cluster: null });
  };
  const follow = (): void => {
    host.look({ followed: onView || null });
    host.playback.seek(endOf("clusters"));
  };
  return (
    <div class="inspector">
      <div>
        <h3>{words.tried(listed.length, shown.run.trials.length)}</h3>
        <div class="trials">
          {listed.map((trial, place) => (
            <button
              key={trial.index}
              type="button"
              aria-label={words.thumbnail(place + 1, trial.cost, trial === best)}
              aria-pressed={shown.view.clustering === trial.index}
              data-shown={onView === trial.index || undefined}
              onClick={() => inspect(trial)}
            >
              <TrialCanvas host={host} solve={shown.solve} trial={trial} place={place} />
              {`${trial === best ? "★ " : ""}${t.number(trial.cost)}`}
            </button>
          ))}
        </div>
        {onView !== undefined && <Button onClick={follow}>{words.follow}</Button>}
      </div>
      <Tree host={host} hierarchy={inspected} />
    </div>
  );
}

function TrialCanvas({ host, solve, trial, place }: { host: Host; solve: Solve; trial: Trial; place: number }) {
  const ref = useRef<HTMLCanvasElement>(null);
  const { palette } = host;
  useLayoutEffect(() => {
    const { run } = solve;
    const draw = async (): Promise<void> => {
      const carved = await solve.ask("clustering", trial.index);
      const camera = cameraFor(boxOf(run), ...SIZE, 0.3);
      const context = contextOf(run, camera, palette);
      const shapes = overBackdrop(context, trialShapes(context, trial, carved));
      if (ref.current) paint(ref.current, shapes, camera, palette.paper, Math.max(2, devicePixelRatio));
    };
    const report = (error: unknown) => solve.isClosed || solve.isLost || host.report(error);
    // Each is drawn in a task of its own, since together they would stall the page on a large scene.
    const timer = setTimeout(() => draw().catch(report), (place * customerCount(run.scene)) / 50);
    return () => clearTimeout(timer);
  }, [solve, trial, palette]);
  return <canvas ref={ref} width={SIZE[0]} height={SIZE[1]} />;
}
