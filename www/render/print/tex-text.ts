// Escapes text for LaTeX. Names come from untrusted files, so no part of the text may act as a command.

/** Reads pairs of a sign and its name, such as "α alpha β beta". */
function table(pairs: string, spell: (name: string) => string): [string, string][] {
  return [...pairs.matchAll(/(\S) (\S+)/gu)].map(([, sign = "", name = ""]) => [sign, spell(name)]);
}

const MATH = `α alpha β beta γ gamma δ delta ε varepsilon ζ zeta η eta θ theta ι iota κ kappa λ lambda μ mu µ mu ν nu
  ξ xi π pi ρ rho ς varsigma σ sigma τ tau υ upsilon φ varphi ϕ phi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta
  Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega × times ÷ div ± pm · cdot ⋅ cdot ≈ approx ≠ neq ≡ equiv
  ≤ leq ≥ geq ∈ in ∉ notin ∑ Sigma ∏ Pi √ surd ∞ infty ∩ cap ∪ cup ⊂ subset ⊆ subseteq ∅ emptyset ∀ forall ∃ exists
  ∖ setminus ∗ ast ∣ mid ∥ parallel ⌈ lceil ⌉ rceil ⌊ lfloor ⌋ rfloor ← leftarrow ↑ uparrow → rightarrow ↓ downarrow
  ↔ leftrightarrow ⇒ Rightarrow ★ star ▶ triangleright ℓ ell`;

const COMMANDS = `\\ textbackslash { textbraceleft } textbraceright $ textdollar & & # # % % _ _ ^ textasciicircum
  ~ textasciitilde < textless > textgreater | textbar – textendash — textemdash ‘ textquoteleft ’ textquoteright
  “ textquotedblleft ” textquotedblright … dots § S ° textdegree № textnumero € texteuro £ pounds • textbullet ß ss
  æ ae Æ AE œ oe Œ OE ø o Ø O ł l Ł L ı i ¡ textexclamdown ¿ textquestiondown`;

/** TeX's default encoding lacks these signs. Every LaTeX knows T1, even if the document does not use it. */
const IN_T1 = `" textquotedbl « guillemotleft » guillemotright „ quotedblbase ð dh Ð DH þ th Þ TH đ dj Đ DJ`;

const inT1 = (tex: string): string => `{\\fontencoding{T1}\\selectfont${tex}}`;
const inMath = (tex: string): string => `\\ensuremath{${tex}}`;

const SIGNS = new Map([
  ...table(MATH, (name) => inMath(`\\${name}`)),
  ...table(COMMANDS, (name) => `\\${name}{}`),
  ...table(IN_T1, (name) => inT1(`\\${name}`)),
  ...table("− - ′ ' ″ ''", inMath),
  ...table("Α A Β B Ε E Ζ Z Η H Ι I Κ K Μ M Ν N Ο O Ρ P Τ T Χ X ο o", String),
  // These would join their neighbours in a ligature.
  ...table("- - ` ` ' '", (sign) => `{${sign}}`),
]);

/** TeX's accent commands, by the code point of the combining mark. */
const ACCENTS: Record<number, string> = {
  768: "`",
  769: "'",
  770: "^",
  771: "~",
  772: "=",
  774: "u",
  775: ".",
  776: '"',
  778: "r",
  779: "H",
  780: "v",
  803: "d",
  806: "c",
  807: "c",
  808: "k",
};

const CYRILLIC = "[ЁЂЄ-ЌЎ-яёђє-ќў-џҐ-ғҚқҢңҮ-ұҺһӘәӨө]";
const PIECES = new RegExp(`(${CYRILLIC}+(?: ${CYRILLIC}+)*)|([⁰¹²³⁴-⁻]+)|([₀-₋]+)|[^]`, "gu");

/** The macros that the output of `texOf` uses. XeTeX and LuaTeX accept any letter that the document's font has. */
export const TEX_DEFINITIONS = [
  "\\ifdefined\\Umathcode",
  "  \\def\\portalcyrillic{}\\def\\portalletter#1{#1}",
  "\\else",
  "  \\def\\portalcyrillic{\\fontencoding{T2A}\\selectfont}\\def\\portalletter#1{?}",
  "\\fi",
];

export const texOf = (text: string): string =>
  text.replace(PIECES, (piece, cyrillic, raised, lowered) => {
    if (cyrillic) return `{\\portalcyrillic ${piece}}`;
    if (raised || lowered) return inMath(`{}${raised ? "^" : "_"}{${piece.normalize("NFKC").replaceAll("−", "-")}}`);
    return characterOf(piece);
  });

function characterOf(character: string): string {
  const sign = SIGNS.get(character);
  if (sign) return sign;
  if (character <= "~") return character < " " ? " " : character;
  if (/\p{Zs}/u.test(character)) return character === "\u00a0" ? "~" : "\\,";
  const [letter = "", ...marks] = character.normalize("NFD");
  const accent = marks.length === 1 && ACCENTS[marks[0]?.codePointAt(0) ?? 0];
  if (!accent || !/[a-z]/i.test(letter)) return `\\portalletter{${character}}`;
  return accent === "k" ? inT1(`\\k{${letter}}`) : `\\${accent}{${letter}}`;
}

export const isInTex = (character: string): boolean => !texOf(character).startsWith("\\portalletter");
