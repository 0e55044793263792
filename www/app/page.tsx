// The page's parts, put together.

import { useLayoutEffect } from "preact/hooks";
import { kindOf } from "../figures/index.ts";
import { SymbolTip } from "../ui/symbols.tsx";
import { Board } from "../viewer/board.tsx";
import type { App } from "./app.ts";
import { Corners } from "./corners.tsx";
import { DeckBar } from "./deck/bar.tsx";
import { extras, fetchExtras } from "./extras.ts";
import { Header } from "./header.tsx";
import { SidePanel, Strip } from "./panel/panel.tsx";
import { FigureBar, Timeline } from "./timeline.tsx";
import { Toolbar } from "./toolbar.tsx";

export const Page = ({ app }: { app: App }) => (
  <>
    <Header app={app} />
    <main>
      <div class="picture">
        <Board tools={app.tools} isGuest={() => app.embed.value !== null}>
          <Toolbar tools={app.tools} />
          <Corners app={app} />
        </Board>
        <Strip app={app} />
      </div>
      <SidePanel app={app} />
      <SymbolTip />
    </main>
    <Editor app={app} />
    <footer>
      <Bar app={app} />
    </footer>
    {app.dialog.value}
  </>
);

function Bar({ app }: { app: App }) {
  if (app.player.isPlaying) return <DeckBar app={app} />;
  return kindOf(app.viewer.figureName) === "chapters" ? <Timeline viewer={app.viewer} /> : <FigureBar app={app} />;
}

function Editor({ app }: { app: App }) {
  const isWanted = app.document.ownDeck !== null && !app.player.isPlaying && !app.embed.value;
  useLayoutEffect(() => {
    if (isWanted) app.viewer.track(fetchExtras());
  }, [isWanted]);
  const DeckEditor = extras.value?.DeckEditor;
  return isWanted && DeckEditor && <DeckEditor app={app} />;
}
