// `portal-routes figure`: its arguments and its files. The drawing is the page's own code, which the build bundles.

import { writeFile } from "node:fs/promises";
import { extname } from "node:path";
import { reasonOf, sourceOf } from "./files.js";
import { BadInput, say } from "./messages.js";

const FORMATS = ["svg", "pdf", "tex"];
const MOST_NAMED = 8;

/**
 * @param {string | undefined} given a link, or the path of a scene file
 * @param {import("./figure-flags.js").FigureFlags} flags
 * @param {() => URL} bundle
 */
export async function writeFigure(given, flags, bundle) {
  const { output } = flags;
  if (!given) throw new BadInput("figure needs a link or a scene file: portal-routes figure LINK --output FILE");
  if (!output) throw new BadInput("figure needs --output, with a file that ends in .svg, .pdf or .tex");
  const format = extname(output).slice(1).toLowerCase();
  if (!FORMATS.includes(format)) throw new BadInput(`--output must end in .svg, .pdf or .tex, not "${output}"`);
  if (flags["all-steps"] && format !== "pdf") throw new BadInput("--all-steps needs a .pdf, which can have pages");
  if (flags.grey && flags.background === "dark") throw new BadInput("--grey is for paper, and has no dark background");

  const source = await sourceOf(given);
  const drawing = await import(bundle().href);
  /** @type {{ content: string | Uint8Array, pages: number, leftOut: string[], missing: string[] }} */
  const { content, pages, leftOut, missing } = await drawing.drawFigure(source, format, flags).catch(
    // The bundle has its own copy of the class.
    (/** @type {Error} */ error) =>
      Promise.reject(error instanceof drawing.BadInput ? new BadInput(error.message) : error),
  );
  await writeFile(output, content).catch((error) => {
    throw new BadInput(`cannot write ${output}: ${error.code === "ENOENT" ? "no such folder" : reasonOf(error)}`);
  });
  if (flags["all-steps"]) say(`note: ${output} has ${pages} ${pages === 1 ? "page" : "pages"}`);
  if (leftOut.length > 0) say(`note: no room for the labels ${some(leftOut)}; a larger --width or a --crop gives more`);
  if (missing.length > 0) {
    const where = format === "pdf" ? "the PDF's font" : "pdfLaTeX";
    say(`note: ${where} lacks ${some(missing)}, and shows "?"; SVG keeps them, as does TikZ under LuaLaTeX or XeLaTeX`);
  }
}

/** @param {string[]} texts */
function some(texts) {
  const named = texts.slice(0, MOST_NAMED).map((text) => `"${text}"`);
  return named.join(", ") + (texts.length > MOST_NAMED ? ` and ${texts.length - MOST_NAMED} more` : "");
}
