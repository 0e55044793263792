// Whether this machine can compile the test's Beamer document, and read its pages back.

import { spawnSync } from "node:child_process";

export const NO_LATEX =
  "LaTeX or Poppler is missing (on Debian, texlive-latex-recommended, texlive-pictures, texlive-lang-cyrillic, lmodern and poppler-utils)";

/** @type {(command: string, ...args: string[]) => boolean} */
const succeeds = (command, ...args) => spawnSync(command, args, { stdio: "ignore" }).status === 0;

export const hasLatex = () =>
  succeeds("pdflatex", "--version") &&
  succeeds("pdftotext", "-v") &&
  ["beamer.cls", "tikz.sty", "lmodern.sty", "t2aenc.def"].every((file) => succeeds("kpsewhich", file));
