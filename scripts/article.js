// Builds the article into dist/, in each language. In its source, link="@name" stands for a link to a map of maps.json.

import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { policyTag } from "./policy.js";
import { fail, root } from "./run.js";

const source = (/** @type {string} */ name) => join(root, "www", "article", name);
const maps = JSON.parse(readFileSync(source("maps.json"), "utf8"));

/** @param {string} name */
function linkTo(name) {
  if (!Object.hasOwn(maps, name)) fail(`The article names the map "${name}", which maps.json lacks.`);
  const { view, scene } = maps[name];
  const packed = deflateSync(JSON.stringify(scene)).toString("base64url");
  return ["#v=2", view, `scene=${packed}`].filter(Boolean).join("&amp;");
}

for (const [language, file] of Object.entries({ en: "article.html", ru: "article.ru.html" })) {
  const page = readFileSync(source(`${language}.html`), "utf8")
    .replace("<title>", `${policyTag({ script: "'self'", style: "'self'", fetched: "'self'" })}\n    <title>`)
    .replace(/link="@(\w+)"/g, (_, name) => `link="${linkTo(name)}"`);
  writeFileSync(join(root, "dist", file), page);
}
for (const file of ["article.css", "article.js"]) copyFileSync(source(file), join(root, "dist", file));
