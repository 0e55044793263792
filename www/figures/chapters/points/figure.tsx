import { ease, inTurn } from "../../../render/motion.ts";
import { faded } from "../../../render/shapes.ts";
import { customerCount } from "../../../solver/run.ts";
import { t } from "../../../text/index.ts";
import { Choice, Field } from "../../../ui/widgets.tsx";
import type { Step } from "../../figure.ts";
import { captions } from "../../parts/captions.ts";
import { legendOf } from "../../parts/legend.ts";
import { changeProblem, ProblemControls, SplitToggle } from "../../parts/problem-controls.tsx";
import { demandSizes, depot, dots } from "../../parts/routes.ts";
import { chapter } from "../chapter.tsx";
import { planStep } from "./plan.ts";
import { words } from "./words.ts";

const ROUNDINGS = ["exact", "rounded", "ceiling", "floor"] as const;

const problem: Step = {
  name: "problem",
  seconds: 2.4,
  isTelling: true,
  picture: ({ run: { scene } }) => ({
    line: 0,
    legend: legendOf("depot", "customer"),
    draw(context, time) {
      const count = context.points.length;
      const sizes = demandSizes(context).map((size, point) => size * ease(inTurn(0.12 + time * 2, point, count)));
      return [
        dots(context, context.points.slice(1), context.palette.ink, sizes.slice(1)),
        ...depot(context),
        ...faded(captions(context), time * 4 - 1.5),
      ];
    },
    caption() {
      const { demands, capacity, singleRoute, metric } = scene.problem;
      const customers = customerCount(scene);
      if (customers === 0) return t.story.empty();
      const demand = demands.reduce((sum, each) => sum + each, 0);
      return words.points({ customers, demand, capacity, singleRoute, metric: t.metrics[metric.kind].about });
    },
  }),
};

export const figure = chapter({
  words,
  needs: "hierarchy",
  steps: ({ scene }) => (customerCount(scene) > 0 ? [problem, planStep] : [problem]),
  Body: ({ host, isSlide }) =>
    !isSlide && (
      <div class="controls">
        <ProblemControls host={host} />
        <SplitToggle host={host} />
        <Field label={t.controls.distances}>
          <Choice
            options={ROUNDINGS.map((rule) => [rule, t.controls.rules[rule]])}
            value={host.scene.problem.distances}
            onChange={(distances) => changeProblem(host, { distances })}
          />
        </Field>
      </div>
    ),
});
