// A question is a figure with one step: a task from the real computation, and the student's answer to it.

import type { ComponentChildren } from "preact";
import type { Box } from "../../render/camera.ts";
import type { LegendEntry } from "../../render/legend.ts";
import { nearest } from "../../render/motion.ts";
import type { Palette } from "../../render/palette.ts";
import type { Shape } from "../../render/shapes.ts";
import type { Stage } from "../../solver/run.ts";
import { item } from "../../solver/run.ts";
import { t } from "../../text/index.ts";
import type { Caption, Figure, Host, Picture, PictureRequest } from "../figure.ts";
import type { Context } from "../parts/context.ts";
import { Legend, PicturePart } from "../parts/panel.tsx";
import { customers, LABEL_LIMIT, label } from "../parts/routes.ts";
import type { Answer } from "./answer.ts";
import { changeAnswer, readAnswer } from "./answer.ts";
import { Actions, ByNumber, Judgement } from "./panel.tsx";

export interface Question<Task> {
  /** `none` says why a map has no such task. */
  words: Record<"name" | "title" | "none", string>;
  needs: Stage;
  /** Loads the task and what is needed to judge the answer. Null means no task on this map; undefined means not yet. */
  task(request: PictureRequest, answer: Answer): Promise<Task | null | undefined>;
  hasTurns: boolean;
  prompt(task: Task): string;
  draw(context: Context, task: Task, answer: Answer): Shape[];
  legend(palette: Palette, isChecked: boolean): LegendEntry[];
  closeUp?(task: Task): Box;
  /** The picks after a press on a point, if points are what is picked. */
  pick?(task: Task, picks: number[], point: number): number[];
  /** What the panel shows of the answer so far. `change` gets the newest picks. */
  progress?(
    task: Task,
    picks: number[],
    panel: { host: Host; change(how: (picks: number[]) => number[]): void },
  ): ComponentChildren;
  isReady(task: Task, picks: number[]): boolean;
  verdict(task: Task, picks: number[]): { isRight: boolean; text: string };
}

/** A drag picks each point that it passes within this many times the reach of a press. */
const DRAG_REACH = 1.4;

export function question<Task>(own: Question<Task>): Figure<undefined> {
  const caption = (task: string): Caption => ({ title: own.words.title, body: "", task });

  async function picture(request: PictureRequest): Promise<Picture | undefined> {
    const given = readAnswer(request.view.settings);
    const task = await own.task(request, given);
    if (task === undefined) return undefined;
    if (task === null) {
      return {
        draw: (context) => customers(context, context.palette.muted),
        caption: () => caption(own.words.none),
        legend: () => [],
      };
    }
    // An answer counts as checked only if it is whole, whatever a link says.
    const isReady = own.isReady(task, given.picks);
    const answer = { ...given, isChecked: given.isChecked && isReady };
    const pick = (host: Host, point: number): void => {
      if (!answer.isChecked) changeAnswer(host, ({ picks }) => ({ picks: own.pick?.(task, picks, point) ?? picks }));
    };
    return {
      draw: (context) => own.draw(context, task, answer),
      caption: () => caption(own.prompt(task)),
      legend: (palette) => own.legend(palette, answer.isChecked),
      closeUp: own.closeUp?.(task),
      press({ point }, host) {
        if (point === null) return null;
        pick(host, point);
        let last = point;
        return {
          move({ at, reach, context }) {
            const passed = nearest(context.points, at, DRAG_REACH * reach);
            if (passed === null || passed === last) return;
            last = passed;
            pick(host, passed);
          },
        };
      },
      exhibit: (host) =>
        own.progress?.(task, answer.picks, {
          host,
          change: (how) => changeAnswer(host, ({ picks }) => ({ picks: how(picks) })),
        }),
      controls: (host) => (
        <>
          <div class="verdict" aria-live="polite">
            {answer.isChecked && <Judgement {...own.verdict(task, answer.picks)} />}
          </div>
          <Actions host={host} answer={answer} isReady={isReady} hasTurns={own.hasTurns} hasUndo={!!own.pick} />
          <Legend host={host} />
          <div class="inspector">
            <PicturePart host={host} part="exhibit" />
          </div>
          {own.pick && <ByNumber onPick={(point) => pick(host, point)} />}
        </>
      ),
    };
  }

  return {
    name: () => own.words.name,
    needs: own.needs,
    isLocked: true,
    caption: () => caption(t.story.working().title),
    steps: () => [{ name: "task", seconds: 0, picture }],
    Panel: ({ host }) => (
      <div class="question">
        <PicturePart host={host} part="controls" />
      </div>
    ),
  };
}

/** Labels the points with their numbers, so that they can be picked from the keyboard. */
export const numberedPoints = (context: Context, points: number[]): Shape[] =>
  points.length > LABEL_LIMIT
    ? []
    : points.map((point) => label(context, item(context.points, point), String(point), [0, point ? 16 : 20]));
