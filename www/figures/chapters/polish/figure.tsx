import { translated } from "../../../text/index.ts";
import { Toggle } from "../../../ui/widgets.tsx";
import type { Picture } from "../../figure.ts";
import { changeSettings, SettingSlider } from "../../parts/controls.tsx";
import { legendOf } from "../../parts/legend.ts";
import { routes } from "../../parts/routes.ts";
import { chapter } from "../chapter.tsx";
import { bestTrial, improvementSteps } from "../improvements.ts";
import { en } from "./en.ts";
import { ru } from "./ru.ts";

const words = translated({ en, ru });

const EFFORTS = [0.1, 0.25, 0.5, 1, 2, 4, 8];

const legend = legendOf("route", "newEdge");

export const figure = chapter({
  words,
  needs: "result",
  steps(run) {
    const start = run.reruns?.at(-1) ?? bestTrial(run);
    if (!start || !run.polishing) return [];
    if (run.polishing.length > 0) return improvementSteps(start, run.polishing, legend, (facts) => words.polish(facts));
    const picture: Picture = {
      legend,
      cost: () => start.cost,
      draw: (context) => routes(context, start.routes),
      caption: () => (run.scene.parameters.polish ? words.polishIdle({ cost: start.cost }) : words.polishOff()),
    };
    return [{ name: "unchanged", seconds: 1.6, picture: () => picture }];
  },
  Body: ({ host, isSlide }) =>
    !isSlide && (
      <div class="controls">
        <Toggle
          label={words.isOn}
          isOn={host.scene.parameters.polish}
          onChange={(polish) => changeSettings(host, { polish })}
        />
        <SettingSlider host={host} name="effort" label={words.effort} stops={EFFORTS} />
      </div>
    ),
});
