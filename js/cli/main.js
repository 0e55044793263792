#!/usr/bin/env node
// The command line. It exits with 2 and one message for bad input, and with 1 for any other failure.

import { existsSync, readFileSync } from "node:fs";
import { detailOf } from "../workers/protocol.js";
import { BadInput, say, wordError } from "./messages.js";

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on("error", (error) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  built("pkg/catalogue.js");
  const { help, parseArguments } = await import("./arguments.js");
  const { command, files, flags } = parseArguments(process.argv.slice(2));
  if (flags.help) {
    process.stdout.write(help(command));
  } else if (flags.version) {
    console.log(JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).version);
  } else if (command === "serve") {
    const { serve } = await import("./serve.js");
    console.log(`Portal Routes is at ${await serve(built("dist/index.html"), flags.port)} (Ctrl+C stops it)`);
  } else if (command === "figure") {
    const { writeFigure } = await import("./figure.js");
    await writeFigure(files[0], flags, () => new URL("figure.js", built("dist/node/figure.js")));
  } else {
    const { solveFile } = await import("./solve-file.js");
    await solveFile(/** @type {string} */ (files[0]), flags);
  }
} catch (thrown) {
  const error = /** @type {Error} */ (thrown);
  say(wordError(error));
  process.exitCode = error instanceof BadInput || detailOf(error) ? 2 : 1;
}

/**
 * The folder of a file that the build makes.
 * @param {string} path
 */
function built(path) {
  const file = new URL(`../../${path}`, import.meta.url);
  if (!existsSync(file)) throw new Error(`${path} is missing: run "npm run build" first`);
  return new URL(".", file);
}
