// The page's styles, for a live figure's shadow root.

import own from "./live.css?inline";

const ofFigures: Record<string, string> = import.meta.glob("../figures/**/*.css", {
  query: "?inline",
  import: "default",
  eager: true,
});

export function styleSheet(): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  // A rem would depend on the surrounding page's font size, even inside a shadow root.
  const text = [...Object.values(ofFigures), own].join("\n");
  sheet.replaceSync(text.replace(/(-?[\d.]+)rem\b/g, "calc($1 * var(--portal-figure-font-size, 14px))"));
  return sheet;
}
