import type { Trial } from "../../../../pkg/portal_routes.js";
import { customerCount, item } from "../../../solver/run.ts";
import { t } from "../../../text/index.ts";
import { Toggle } from "../../../ui/widgets.tsx";
import type { Host, Picture, PictureRequest, Step } from "../../figure.ts";
import { changeSettings, SettingSlider } from "../../parts/controls.tsx";
import { legendOf } from "../../parts/legend.ts";
import { chapter } from "../chapter.tsx";
import { bestTrial, improvementSteps } from "../improvements.ts";
import { Trials, trialShapes } from "./trials.tsx";
import { words } from "./words.ts";

/** The animation visits this many clusterings; the panel lists them all. */
const SHOWN_TRIALS = 6;
const CLUSTERINGS = [null, 1, 2, 4, 8, 16, 32, 64];

export const figure = chapter({
  words,
  needs: "result",
  steps(run) {
    const { trials, solution, reruns, ended } = run;
    const best = bestTrial(run);
    if (!trials || !solution || !best || !(reruns || ended)) return [];
    const { family, size } = solution.derandomization;

    const visits = (trials.length > 1 ? trials.slice(0, SHOWN_TRIALS) : []).map(
      (trial, i): Step => ({
        name: `clustering-${i + 1}`,
        seconds: 0.5,
        isRepeat: i > 0,
        picture: (request) => trialPicture(request, trial),
      }),
    );
    const facts = {
      tried: trials.length,
      size,
      all: family === "all",
      best: best.cost,
      worst: trials.reduce((cost, trial) => Math.max(cost, trial.cost), 0),
      isImproved: solution.cost < best.cost,
      first: item(trials, 0).cost,
    };
    const winner: Step = {
      name: "best",
      seconds: 2.4,
      isTelling: true,
      picture: async (request) => ({
        ...(await trialPicture(request, best)),
        line: 2,
        caption: () => words.bestTrial(facts),
      }),
    };
    const again = improvementSteps(best, reruns ?? [], legendOf("route", "group"), (facts) =>
      words.rerun({ ...facts, all: customerCount(run.scene) }),
    );
    return [...visits, winner, ...again].map((step) => ({
      ...step,
      givesWayToPicks: true,
      picture(request) {
        const inspected = trials.find(({ index }) => index === request.view.clustering);
        return inspected ? trialPicture(request, inspected) : step.picture(request);
      },
    }));
  },
  Body: ({ host, isSlide }) => (
    <>
      {!isSlide && <Controls host={host} />}
      {host.shown?.picture?.controls?.(host) ?? <Trials host={host} />}
    </>
  ),
});

async function trialPicture({ solve, run: { trials = [] }, view }: PictureRequest, trial: Trial): Promise<Picture> {
  const carved = await solve.ask("clustering", trial.index);
  const inspected = view.clustering === trial.index ? carved.hierarchy : undefined;
  return {
    line: 1,
    legend: legendOf("region", "route"),
    cost: () => trial.cost,
    draw: (context) => trialShapes(context, trial, carved),
    caption: () => words.trial({ turn: trials.indexOf(trial) + 1, of: trials.length, mu: trial.mu, cost: trial.cost }),
    controls: (host) => <Trials host={host} onView={trial.index} inspected={inspected} />,
  };
}

const Controls = ({ host }: { host: Host }) => (
  <div class="controls">
    <SettingSlider
      host={host}
      name="clusterings"
      label={words.clusterings}
      stops={CLUSTERINGS}
      otherwise={t.controls.chosen(host.shown?.run.plan?.used.clusterings ?? undefined)}
    />
    <Toggle
      label={words.reruns}
      isOn={host.scene.parameters.reruns !== 0}
      onChange={(isOn) => changeSettings(host, { reruns: isOn ? null : 0 })}
    />
  </div>
);
