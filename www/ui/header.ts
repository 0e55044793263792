import { chooseLanguage, chooseTheme } from "../state/preferences.ts";
import { state } from "../state/store.ts";
import { type Language, languages, t } from "../text/index.ts";
import { bound, h, region } from "./dom.ts";
import { type Icon, icon } from "./icons.ts";
import { togglePresenting } from "./presenting.ts";
import { openExport, openGallery, openKeys, openShare, views } from "./views.ts";
import { button, iconButton } from "./widgets.ts";

/** Its label gives way to its icon on a narrow screen. */
const headerButton = (name: Icon, label: string, act: () => unknown): HTMLElement =>
  button(label, act, { class: "button quiet", "aria-label": label, title: label, "data-key": name }, name);

const pressedIf = (isOn: () => boolean, element: HTMLElement): HTMLElement =>
  bound(element, () => ({ "aria-pressed": isOn() }));

export function header(): HTMLElement {
  const picker = h("input", {
    type: "file",
    multiple: true,
    hidden: true,
    onchange() {
      views.openFiles([...(picker.files ?? [])]);
      // Otherwise the same file could not be picked twice running.
      picker.value = "";
    },
  });
  const bar = region(
    h("div", { class: "header-bar" }),
    () => [],
    () => [
      h("h1", {}, icon("logo"), h("span", {}, t.page.title)),
      headerButton("examples", t.page.examples, openGallery),
      headerButton("open", t.page.open, () => picker.click()),
      pressedIf(
        () => state.why !== null && !state.deck?.isPlaying,
        headerButton("why", t.page.why, views.toggleExperiments),
      ),
      pressedIf(
        () => state.deck?.builtIn === "lecture" && state.deck.isPlaying,
        headerButton("lecture", t.page.lecture, views.toggleLecture),
      ),
      h("span", { class: "spacer" }),
      headerButton("addView", t.page.addView, views.addView),
      headerButton("share", t.page.share, openShare),
      headerButton("export", t.page.export, openExport),
      languageSwitch(),
      iconButton("present", t.page.present, togglePresenting, { class: "icon-button wide-only" }),
      iconButton("theme", t.page.theme, () => chooseTheme(state.theme === "dark" ? "light" : "dark")),
      iconButton("help", t.page.keys, openKeys, { class: "icon-button wide-only" }),
    ],
  );
  return h("header", {}, bar, picker);
}

/** Offers the next language, named in itself. */
function languageSwitch(): HTMLElement | null {
  const all = Object.keys(languages) as Language[];
  const next = all[(all.indexOf(state.language) + 1) % all.length];
  if (!next || next === state.language) return null;
  const name = new Intl.DisplayNames(next, { type: "language" }).of(next) ?? next;
  const code = next.toUpperCase();
  const props = {
    class: "icon-button language",
    lang: next,
    "aria-label": `${code}, ${name}`,
    title: name,
    "data-key": "language",
  };
  return button(code, () => chooseLanguage(next), props);
}
