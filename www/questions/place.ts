// A question and its answer so far, as the link holds them: "ball,1,4.17.9,checked".

import { ball } from "./ball.ts";
import { glue } from "./glue.ts";
import { net } from "./net.ts";
import type { Answer, Question } from "./question.ts";
import { routes } from "./routes.ts";

/** A task goes back only to the question that made it, so its type need not be known here. */
export const questions: Record<"routes" | "net" | "ball" | "glue", Question<unknown>> = { routes, net, ball, glue };

export type QuestionId = keyof typeof questions;

export const QUESTION_IDS = Object.keys(questions) as QuestionId[];

export interface Place extends Answer {
  id: QuestionId;
  turn: number;
}

const whole = (text: string): number[] => (/^\d{1,5}$/.test(text) ? [Number(text)] : []);

/** What makes no sense is left at its default. */
export function readPlace(text: string): Place {
  const [name, turn = "", picks = "", checked] = text.split(",");
  const id = QUESTION_IDS.find((known) => known === name) ?? "routes";
  return { id, turn: whole(turn)[0] ?? 0, picks: picks.split(".").flatMap(whole), isChecked: checked === "checked" };
}

export const writePlace = ({ id, turn, picks, isChecked }: Place): string =>
  picks.length > 0 ? `${id},${turn},${picks.join(".")}${isChecked ? ",checked" : ""}` : turn > 0 ? `${id},${turn}` : id;
