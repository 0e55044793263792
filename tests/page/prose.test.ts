import { render } from "preact";
import { expect, test } from "vitest";
import { loadFormulas, mathOf } from "../../www/ui/formula.tsx";
import { plain, prose } from "../../www/ui/prose.tsx";

await loadFormulas();

function html(caption: string) {
  const holder = document.createElement("p");
  render(prose(caption), holder);
  return holder;
}

test("a caption takes emphasis and formulas, and all else stays text", () => {
  expect(html("*a* **b *c* d** \\*e\\* 2*3*4").innerHTML).toBe("<em>a</em> <strong>b <em>c</em> d</strong> *e* 2*3*4");
  expect(html("$5 or $6 <img src=x> [a](javascript:b)").innerHTML).toBe("$5 or $6 &lt;img src=x&gt; [a](javascript:b)");
  expect(html("$\\text{<b>}$").innerHTML).toContain("<mtext>&lt;b&gt;</mtext>");
  expect(
    html("$\\href{javascript:a}{b} \\includegraphics{c} \\style{color:red}{d}$").querySelector("a, img, [href], [src]"),
  ).toBeNull();
});

test.each([
  ["$\\lceil x \\rceil$", "⌈x⌉"],
  ["$\\theta$", "θ"],
  ["$\\{a\\}$", "{a}"],
  ["$\\mathbb{R}$", "ℝ"],
  ["$\\left(\\frac{a}{b+1}\\right)$", "(a/(b+1))"],
  ["so $$\\sum_{i=1}^n x_i$$", "so ∑_(i = 1)^nx_i"],
  ["so $2^{d+1} \\le \\epsilon x$.", "so 2^(d+1) ≤ εx."],
  ["$\\sqrt{n}$, *at* $5% + 1$", "√(n), at 5%+1"],
  ["$w(\\MST) ≤ \\OPT$", "w(MST) ≤ OPT"],
  ["$\\frac{a+b}{c}$", "(a+b)/c"],
])("%s is set as a formula, and reads %s", (caption, read) => {
  expect(html(caption).querySelector("math")).not.toBeNull();
  expect(plain(caption)).toBe(read);
});

test("a formula between double dollar signs stands on its own line", () => {
  expect(html("$$a$$").querySelector("math").getAttribute("display")).toBe("block");
});

test.each(["a}x", "{".repeat(1990), "\\def\\a{\\a\\a}\\a"])("what is not TeX stays as it was typed (%#)", (source) => {
  expect([html(`$${source}$`).textContent, plain(`$${source}$`)]).toEqual([source, source]);
});

test("every formula of every figure and of the lecture is TeX", () => {
  const strings = (value) => (typeof value === "string" ? [value] : Object.values(value).flatMap(strings));
  const words = Object.values(
    import.meta.glob(["../../www/figures/**/{en,ru}.ts", "../../www/app/deck/lecture/{en,ru}.ts"], { eager: true }),
  ).flatMap(Object.values);
  const formulas = [
    ...words.flatMap(({ formula }) => formula ?? []),
    ...strings(words).flatMap((text) => [...text.matchAll(/\$([^$]+)\$/g)].map(([, source]) => source)),
  ];
  expect(formulas.length).toBeGreaterThan(200);
  expect(formulas.filter((source) => mathOf(source) === null)).toEqual([]);
});
