// The script that a page of notes loads.

import { spawn } from "../solver/spawn.ts";
import { Workers } from "../solver/workers.ts";
import { isLanguage, setLanguage } from "../text/index.ts";
import { definePortalFigure } from "./element.tsx";

/** With the lead, the side worker and the lab's, that makes at most four. */
const MOST_HELPERS = 1;

const [language] = document.documentElement.lang.toLowerCase().split("-");
// If the words cannot be fetched, the figures speak English.
if (isLanguage(language)) setLanguage(language).catch(() => {});
definePortalFigure(new Workers(spawn, MOST_HELPERS));
