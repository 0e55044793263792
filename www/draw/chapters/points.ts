import { customerCount } from "../../solver/run.ts";
import { t } from "../../text/index.ts";
import { captions } from "../captions.ts";
import { ease, inTurn } from "../motion.ts";
import { demandSizes, depot, dots } from "../parts.ts";
import { faded } from "../shapes.ts";
import type { Chapter } from "../stage.ts";
import { planSteps } from "./plan.ts";

export const points: Chapter = {
  legend: ["depot", "customer"],
  steps: (run) => [
    {
      seconds: 2.4,
      line: 0,
      telling: true,
      draw(stage, time) {
        const count = stage.points.length;
        const sizes = demandSizes(stage).map((size, point) => size * ease(inTurn(0.12 + time * 2, point, count)));
        return [
          dots(stage, stage.points.slice(1), stage.palette.ink, sizes.slice(1)),
          ...depot(stage),
          ...faded(captions(stage), time * 4 - 1.5),
        ];
      },
      tell() {
        const { scene } = run;
        const { demands, capacity, singleRoute, metric } = scene.problem;
        const customers = customerCount(scene);
        if (customers === 0) return t.story.empty();
        const demand = demands.reduce((sum, each) => sum + each, 0);
        return t.story.points({ customers, demand, capacity, singleRoute, metric: t.metrics[metric.kind].about });
      },
    },
    ...planSteps(run),
  ],
};
