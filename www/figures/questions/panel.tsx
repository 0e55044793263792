// What every question has in the panel.

import { useRef } from "preact/hooks";
import { t } from "../../text/index.ts";
import { Button, Field } from "../../ui/widgets.tsx";
import type { Host } from "../figure.ts";
import type { Answer } from "./answer.ts";
import { changeAnswer } from "./answer.ts";
import { words } from "./words.ts";

export const Judgement = ({ isRight, text }: { isRight: boolean; text: string }) => (
  <p data-right={String(isRight)}>{text}</p>
);

const MOST_TURNS = 10_000;

interface ActionsProps {
  host: Host;
  answer: Answer;
  isReady: boolean;
  hasTurns: boolean;
  hasUndo: boolean;
}

export const Actions = ({ host, answer, isReady, hasTurns, hasUndo }: ActionsProps) => (
  <div class="actions">
    {answer.isChecked ? (
      <Button onClick={() => changeAnswer(host, () => ({ picks: [] }))}>{words.again}</Button>
    ) : (
      <Button
        class="button primary"
        disabled={!isReady}
        onClick={() => changeAnswer(host, () => ({ isChecked: true }))}
      >
        {words.check}
      </Button>
    )}
    {!answer.isChecked && hasUndo && (
      <Button
        disabled={answer.picks.length === 0}
        onClick={() => changeAnswer(host, ({ picks }) => ({ picks: picks.slice(0, -1) }))}
      >
        {t.page.undo}
      </Button>
    )}
    {hasTurns && (
      <Button onClick={() => changeAnswer(host, ({ turn }) => ({ picks: [], turn: (turn + 1) % MOST_TURNS }))}>
        {words.another}
      </Button>
    )}
  </div>
);

export function ByNumber({ onPick }: { onPick(point: number): void }) {
  const ref = useRef<HTMLInputElement>(null);
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    if (ref.current) onPick(ref.current.valueAsNumber);
    ref.current?.select();
  };
  return (
    <form class="actions" onSubmit={onSubmit}>
      <Field label={words.byNumber}>
        <input ref={ref} type="number" required min={0} step={1} />
      </Field>
      <Button type="submit">{words.pick}</Button>
    </form>
  );
}
