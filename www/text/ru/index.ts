import type { Text } from "../en/index.ts";
import { controls } from "./controls.ts";
import { legend } from "./legend.ts";
import { metrics } from "./metrics.ts";
import { notices } from "./notices.ts";
import { page } from "./page.ts";
import { panel } from "./panel.ts";
import { picture } from "./picture.ts";
import { story } from "./story.ts";
import { symbols } from "./symbols.ts";
import { n } from "./words.ts";

export const ru: Text = {
  languageName: "Русский",
  number: n,
  page,
  story,
  legend,
  symbols,
  picture,
  panel,
  controls,
  metrics,
  notices,
};
