// A small part of TeX as MathML: ^, _, braces, \frac, \text, \sqrt, \quad, signs by name, and \name for an upright word.

const element = (tag: string, ...children: (Node | string)[]): MathMLElement => {
  const made = document.createElementNS("http://www.w3.org/1998/Math/MathML", tag);
  made.append(...children);
  return made;
};

const SIGNS = new Map(
  "alpha α beta β gamma γ delta δ Delta Δ epsilon ε varepsilon ε lambda λ mu μ pi π rho ρ sigma σ tau τ Theta Θ Omega Ω le ≤ leq ≤ ge ≥ geq ≥ ne ≠ approx ≈ cdot · times × in ∈ subseteq ⊆ sum ∑ to → infty ∞"
    .match(/\w+ ./g)
    ?.map((pair) => `\\${pair}`.split(" ") as [string, string]),
);

/** A stranger's formula must not overflow the stack. */
const MOST_TOKENS = 300;

export function formula(source: string): MathMLElement {
  const tokens = (source.match(/\\text\{[^}]*\}|\\[a-zA-Z]+|\d+(?:\.\d+)?|\S/gu) ?? []).map(
    (token) => SIGNS.get(token) ?? token,
  );
  if (tokens.length > MOST_TOKENS) return element("math", element("mtext", source));

  function atom(): MathMLElement {
    const token = tokens.shift() ?? "";
    if (token === "{") return row();
    if (token === "\\frac") return element("mfrac", atom(), atom());
    if (token === "\\sqrt") return element("msqrt", atom());
    if (token === "\\quad") return element("mtext", "\u2003");
    if (token.startsWith("\\text{")) return element("mtext", token.slice(6, -1));
    if (token.startsWith("\\"))
      return element("mi", token.slice(1) + (/^[(_[′]|^\P{L}$/u.test(tokens[0] ?? "(") ? "" : "\u2009"));
    if (/^\d/.test(token)) return element("mn", token);
    if (/\p{L}/u.test(token)) return element("mi", token);
    const operator = element("mo", token);
    operator.setAttribute("stretchy", "false");
    operator.setAttribute("largeop", "false");
    operator.setAttribute("movablelimits", "false");
    return operator;
  }

  function row(): MathMLElement {
    const parts: MathMLElement[] = [];
    while (tokens.length > 0 && tokens[0] !== "}") {
      const script = { "^": "msup", _: "msub" }[tokens[0] ?? ""];
      if (script) tokens.shift();
      parts.push(script ? element(script, parts.pop() ?? element("mrow"), atom()) : atom());
    }
    tokens.shift();
    return element("mrow", ...parts);
  }

  const rows = [row()];
  // A closing brace too many loses nothing.
  while (tokens.length > 0) rows.push(row());
  return element("math", ...rows);
}
