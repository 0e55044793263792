// A student's answer, which is the question's settings in the view.

import type { Host } from "../figure.ts";

export interface Answer {
  /** Which one of its kind. Any number gives one. */
  turn: number;
  /** Points, or for each child of a cluster the place of a row among its choices. */
  picks: number[];
  /** Until then the solution stays hidden. */
  isChecked: boolean;
}

const wholeNumber = (text: string): number[] => (/^\d{1,5}$/.test(text) ? [Number(text)] : []);

/** From settings such as "1,4.17.9,checked". What makes no sense is left at its default. */
export function readAnswer(settings: string): Answer {
  const [turn = "", picks = "", checked] = settings.split(",");
  return {
    turn: wholeNumber(turn)[0] ?? 0,
    picks: picks.split(".").flatMap(wholeNumber),
    isChecked: checked === "checked",
  };
}

const writeAnswer = ({ turn, picks, isChecked }: Answer): string =>
  picks.length > 0 ? `${turn},${picks.join(".")}${isChecked ? ",checked" : ""}` : turn > 0 ? String(turn) : "";

/** The view's answer may be newer than the picture's, so every change starts from that. */
export function changeAnswer(host: Host, change: (answer: Answer) => Partial<Answer>): void {
  const answer = readAnswer(host.view.settings);
  const settings = writeAnswer({ ...answer, isChecked: false, ...change(answer) });
  if (settings !== host.view.settings) host.annotate({ settings });
}
