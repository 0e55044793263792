// A student's answer, which is stored in the view's `settings`.

import type { Host } from "../figure.ts";

export interface Answer {
  /** Chooses one of the question's tasks. Any number is valid. */
  turn: number;
  /** Points, or for each child of a cluster the place of a row among its choices. */
  picks: number[];
  /** The solution stays hidden until the answer is checked. */
  isChecked: boolean;
}

const wholeNumber = (text: string): number[] => (/^\d{1,5}$/.test(text) ? [Number(text)] : []);

/** Reads settings such as "1,4.17.9,checked". An invalid part is read as its default. */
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

/** A change starts from the view's answer, which may be newer than the picture's. */
export function changeAnswer(host: Host, change: (answer: Answer) => Partial<Answer>): void {
  const answer = readAnswer(host.view.settings);
  const settings = writeAnswer({ ...answer, isChecked: false, ...change(answer) });
  if (settings !== host.view.settings) host.annotate({ settings });
}
