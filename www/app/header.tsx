import { useRef } from "preact/hooks";
import { FIGURES, kindOf } from "../figures/index.ts";
import { item } from "../solver/run.ts";
import type { Language } from "../text/index.ts";
import { language, languages, t } from "../text/index.ts";
import type { IconName } from "../ui/icons.tsx";
import { Icon } from "../ui/icons.tsx";
import { Button, IconButton } from "../ui/widgets.tsx";
import type { Viewer } from "../viewer/viewer.ts";
import type { App } from "./app.ts";
import { addView } from "./deck/changes.ts";
import { openDialog, openPicked } from "./extras.ts";
import { chooseLanguage } from "./preferences.ts";

export function Header({ app }: { app: App }) {
  const picker = useRef<HTMLInputElement>(null);
  const { viewer, player, preferences } = app;
  const isInExperiments = kindOf(viewer.figureName) === "experiments" && !player.isPlaying;
  const toggleExperiments = () => (isInExperiments ? app.closeAside() : app.openAside(item(FIGURES.experiments, 0)));

  function toggleLecture(): void {
    if (player.builtIn !== "lecture") viewer.track(player.startLecture());
    else if (player.isPlaying) player.close();
    else player.play();
  }

  function onPick({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    openPicked(app, [...(input.files ?? [])]);
    // Otherwise the same file could not be picked twice running.
    input.value = "";
  }

  /** Its label gives way to its icon on a narrow screen. */
  const entry = (icon: IconName, label: string, onClick: () => void, isPressed?: boolean) => (
    <Button
      class="button quiet"
      icon={icon}
      data-key={icon}
      title={label}
      aria-label={label}
      aria-pressed={isPressed}
      onClick={onClick}
    >
      {label}
    </Button>
  );
  return (
    <header>
      <div class="header-bar">
        <h1>
          <Icon name="logo" />
          <span>{t.page.title}</span>
        </h1>
        {entry("examples", t.page.examples, () => openDialog(app, "Gallery"))}
        {entry("open", t.page.open, () => picker.current?.click())}
        {entry("why", preferences.isPhone.value ? t.page.whyOnPhone : t.page.why, toggleExperiments, isInExperiments)}
        {entry("lecture", t.page.lecture, toggleLecture, player.builtIn === "lecture" && player.isPlaying)}
        <span class="spacer" />
        {entry("addView", t.page.addView, () => addView(app))}
        {entry("share", t.page.share, () => openDialog(app, "Share"))}
        {entry("export", t.page.export, () => openDialog(app, "Export"))}
        <LanguageSwitch viewer={viewer} />
        <IconButton
          class="icon-button wide-only"
          icon="present"
          label={t.page.present}
          onClick={() => app.togglePresenting()}
        />
        <IconButton
          icon="theme"
          label={t.page.theme}
          onClick={() => preferences.chooseTheme(preferences.theme === "dark" ? "light" : "dark")}
        />
        <IconButton
          class="icon-button wide-only"
          icon="help"
          label={t.page.keys}
          onClick={() => openDialog(app, "KeyList")}
        />
      </div>
      <input ref={picker} type="file" multiple hidden onChange={onPick} />
    </header>
  );
}

/** Offers the next language, named in itself. */
function LanguageSwitch({ viewer }: { viewer: Viewer }) {
  const all = Object.keys(languages) as Language[];
  const next = item(all, (all.indexOf(language()) + 1) % all.length);
  const name = new Intl.DisplayNames(next, { type: "language" }).of(next) ?? next;
  const code = next.toUpperCase();
  return (
    <Button
      class="icon-button language"
      lang={next}
      aria-label={`${code}, ${name}`}
      title={name}
      data-key="language"
      onClick={() => viewer.track(chooseLanguage(next))}
    >
      {code}
    </Button>
  );
}
