// The script of figure.html, which shows one live figure in an iframe. The query holds the figure's attributes, and the
// fragment holds its link.

import { ATTRIBUTES } from "./attributes.ts";

const figure = document.createElement("portal-figure");
const query = new URLSearchParams(location.search);
document.documentElement.lang = query.get("lang") ?? "en";

function readAddress(): void {
  figure.setAttribute("link", location.hash);
}

// An address must not set `style` or a handler, so only the figure's own attributes are taken.
for (const name of ATTRIBUTES) {
  const value = query.get(name);
  if (value !== null) figure.setAttribute(name, value);
}
readAddress();
addEventListener("hashchange", readAddress);
new MutationObserver(() => {
  document.body.dataset.state = figure.dataset.state;
}).observe(figure, { attributeFilter: ["data-state"] });
document.body.style.margin = "0";
figure.style.height = "100vh";
document.body.replaceChildren(figure);
// This is imported last, because it reads the language that was set above.
import("./main.ts");
