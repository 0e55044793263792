// The script that another page loads to show live figures.

import { spawn } from "../solver/spawn.ts";
import { Workers } from "../solver/workers.ts";
import { isLanguage, setLanguage } from "../text/index.ts";
import { definePortalFigure } from "./element.tsx";

/** With the lead, the side worker and the lab's worker, a page has at most four workers. */
const MOST_HELPERS = 1;

const [language] = document.documentElement.lang.toLowerCase().split("-");
// If the translation cannot be fetched, the figures stay in English.
if (isLanguage(language)) setLanguage(language).catch(() => {});
definePortalFigure(new Workers(spawn, MOST_HELPERS));
