// The part of Share that puts the view into another page: the choices, a preview and the HTML.

import { h } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Embed } from "../../document/link.ts";
import { writeFragment } from "../../document/link.ts";
import { packedScene } from "../../document/storing.ts";
import { FIGURES, kindOf } from "../../figures/index.ts";
import { figureNamed } from "../../figures/load.ts";
import { LIVE_CONTROLS, THEMES } from "../../live/attributes.ts";
import { definePortalFigure } from "../../live/element.tsx";
import { language, t } from "../../text/index.ts";
import { Ticks } from "../../ui/ticks.tsx";
import { Choice, Field } from "../../ui/widgets.tsx";
import type { App } from "../app.ts";
import type { ViewChanges } from "../export/choices.ts";
import { CutFields } from "../export/cut.tsx";
import { linkToShare } from "../sharing.ts";
import { Copyable } from "./copyable.tsx";
import type { Attributes } from "./snippets.ts";
import { elementSnippet, figurePage, frameSnippet } from "./snippets.ts";
import { words } from "./words.ts";
import "./embedding.css";

const FORMS = ["element", "frame", "page"] as const;
const PARTS = ["caption", "legend", "readout", "play"] as const;

export function Embedding({ app, link, isDeck }: { app: App; link: string; isDeck: boolean }) {
  const { viewer } = app;
  const kind = kindOf(viewer.figureName);
  const [chosenForm, setForm] = useState<(typeof FORMS)[number]>("element");
  const [range, setRange] = useState<Embed>(["points", "result"]);
  const [parts, setParts] = useState<(typeof PARTS)[number][]>([]);
  const [controls, setControls] = useState<(typeof LIVE_CONTROLS)[number][]>([]);
  const [cut, setCut] = useState<ViewChanges>({});
  const [theme, setTheme] = useState<(typeof THEMES)[number]>("light");

  const form = isDeck ? "page" : chosenForm;
  const hasRange = !isDeck && kind === "chapters" && (form === "page" || parts.includes("play"));
  const embed = range.toSorted((a, b) => FIGURES.chapters.indexOf(a) - FIGURES.chapters.indexOf(b)) as Embed;
  const attributes: Attributes = {
    theme,
    ...Object.fromEntries(parts.map((part) => [part, part === "play" && hasRange ? embed.join(" ") : ""])),
    ...(controls.length > 0 && { controls: controls.join(" ") }),
  };
  const scene = packedScene(viewer.scene) ?? "";
  const figureLink = new URL(`#${writeFragment({ ...viewer.sharedView, ...cut }, { scene })}`, link);
  const name = (isDeck && app.player.title) || viewer.title || viewer.scene.problem.name || t.page.title;
  const snippet = {
    element: () => elementSnippet(figureLink, attributes),
    frame: () => frameSnippet(figurePage(figureLink, { ...attributes, lang: language() }), name),
    page: () => frameSnippet(linkToShare(app, isDeck, embed) ?? "", name),
  }[form]();

  const end = (label: string, index: 0 | 1) => (
    <Field label={label}>
      <Choice
        options={FIGURES.chapters.map((chapter) => [chapter, figureNamed(chapter)?.name() ?? ""])}
        value={range[index]}
        onChange={(chapter) => setRange(range.with(index, chapter) as Embed)}
      />
    </Field>
  );
  return (
    <div class="embedding">
      {!isDeck && (
        <Field label={words.form}>
          <Choice
            options={FORMS.map((each) => [each, words.forms[each]])}
            value={form}
            onChange={(chosen) => setForm(chosen)}
          />
        </Field>
      )}
      {form !== "page" && (
        <div class="side-by-side">
          <div>
            <Ticks label={words.show} all={PARTS} names={words.parts} chosen={parts} onChange={setParts} />
            <Ticks
              label={words.controls}
              all={LIVE_CONTROLS}
              names={words.controlNames}
              chosen={controls}
              onChange={setControls}
            />
            <CutFields viewer={viewer} cut={cut} onChange={setCut} />
            <Field label={words.theme}>
              <Choice
                options={THEMES.map((each) => [each, words.themes[each]])}
                value={theme}
                onChange={(chosen) => setTheme(chosen)}
              />
            </Field>
          </div>
          <FigurePreview app={app} attributes={{ ...attributes, link: figureLink.hash }} />
        </div>
      )}
      {hasRange && (
        <div class="actions">
          {end(words.from, 0)}
          {end(words.to, 1)}
        </div>
      )}
      <Copyable>
        <textarea readonly rows={3} aria-label={words.snippet} value={snippet} />
      </Copyable>
    </div>
  );
}

/** The preview is the same element that the snippet makes, running on the page's own workers. */
function FigurePreview({ app, attributes }: { app: App; attributes: Attributes }) {
  useLayoutEffect(() => definePortalFigure(app.viewer.workers), []);
  return h("portal-figure", { ...attributes, key: JSON.stringify(attributes) });
}
