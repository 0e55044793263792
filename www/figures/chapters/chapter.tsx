// What the chapters have in common: a panel that ends in a question, the formula and the pseudocode.

import type { ComponentChildren } from "preact";
import { t } from "../../text/index.ts";
import { Formula } from "../../ui/formula.tsx";
import { Button } from "../../ui/widgets.tsx";
import type { Figure, Host, PanelProps } from "../figure.ts";
import { Legend } from "../parts/panel.tsx";

interface Chapter extends Omit<Figure<undefined>, "name" | "Panel"> {
  /** Steps highlight a line of `code` by its index, so a translation must keep the lines in order. */
  words: { name: string; formula: string; code: string[]; question?: string };
  /** The name of the question that the chapter offers. */
  question?: string;
  /** The chapter's own part of the panel. */
  Body?(props: PanelProps): ComponentChildren;
}

export function chapter({ words, question, Body, ...figure }: Chapter): Figure<undefined> {
  const Panel = (props: PanelProps) => (
    <>
      {figure.isOfOneClustering && <Following host={props.host} />}
      <Legend host={props.host} />
      {Body && <Body {...props} />}
      {!props.isSlide && question && (
        <div>
          <Button icon="help" onClick={() => props.ask(question)}>
            {words.question}
          </Button>
        </div>
      )}
      {/* This waits for the picture, or the empty panel would show the formula and load Temml with the page. */}
      {!props.isSlide && props.host.shown?.picture && <Method host={props.host} words={words} />}
    </>
  );
  return { ...figure, name: () => words.name, Panel };
}

function Following({ host }: { host: Host }) {
  const index = host.shown?.run.hierarchy?.index ?? 0;
  if (index === 0) return null;
  return (
    <p class="aside">
      {t.panel.following(index + 1)}{" "}
      <Button class="link" onClick={() => host.look({ followed: null })}>
        {t.panel.backToFirst}
      </Button>
    </p>
  );
}

const Method = ({ host, words }: { host: Host; words: Chapter["words"] }) => (
  <div class="method">
    <p class="formula">
      <Formula source={words.formula} />
    </p>
    <ol class="code" aria-label={t.panel.pseudocode}>
      {words.code.map((text, line) => (
        <li style={{ "--indent": text.search(/\S/) }} aria-current={host.shown?.picture?.line === line || undefined}>
          {text.trim()}
        </li>
      ))}
    </ol>
  </div>
);
