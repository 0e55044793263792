// Cuts the two fonts of a PDF down to the letters and signs that figures use, and lists their widths:
// `node scripts/fonts.js`. The results are committed, so only a change to RANGES calls for it.

import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { jsPDF } from "jspdf";
import { root, runPackage } from "./run.js";

/** @type {(font: Buffer, text: string, options: object) => Promise<Buffer>} It comes without types. */
const subsetFont = createRequire(import.meta.url)("subset-font");

const SOURCE = join(root, "node_modules", "dejavu-fonts-ttf");
const TARGET = join(root, "www", "render", "print", "fonts");
const FONTS = { regular: "DejaVuSansCondensed", bold: "DejaVuSansCondensed-Bold" };

/** Each is its first and last character: Latin, Greek, Cyrillic, punctuation, indices and mathematics. */
const RANGES = [" ~", "\u00a0ſ", "Șț", "ΆΊ", "ΌΌ", "ΎΡ", "Σώ", "Ѐџ", "Ґғ", "Ққ", "Ңң", "Үұ", "Һһ", "Әә", "Өө"];
RANGES.push("\u2009\u2009", "‐‧", "\u202f″", "⁰ⁱ", "⁴₎", "←↕");
const SIGNS = "€ℓ№⇒∀∃∅∈∉∏∑−∖∗√∞∣∥∩∪≈≠≡≤≥⊂⊆⋅⌈⌉⌊⌋▶★ϕ";

const characters = RANGES.flatMap((range) => {
  const first = range.charCodeAt(0);
  return Array.from({ length: range.charCodeAt(1) - first + 1 }, (_, i) => String.fromCharCode(first + i));
}).concat([...SIGNS]);

/** @type {Record<string, string>} */
const metrics = { characters: characters.join("") };
for (const [weight, name] of Object.entries(FONTS)) {
  const whole = readFileSync(join(SOURCE, "ttf", `${name}.ttf`));
  const options = { targetFormat: "truetype", noLayoutClosure: true, noHinting: true };
  const font = await subsetFont(whole, characters.join(""), options);
  writeFileSync(join(TARGET, `${weight}.ttf`), font);
  const ruler = new jsPDF({ unit: "pt" });
  ruler.addFileToVFS(name, font.toString("base64"));
  ruler.addFont(name, name, "normal");
  ruler.setFont(name).setFontSize(100);
  metrics[weight] = characters.map((character) => Math.ceil(ruler.getTextWidth(character))).join(" ");
}
writeFileSync(join(TARGET, "metrics.json"), JSON.stringify(metrics, null, 2));
copyFileSync(join(SOURCE, "LICENSE"), join(TARGET, "LICENSE"));
runPackage("@biomejs/biome/bin/biome", ["format", "--write", TARGET]);
