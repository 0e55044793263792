import { readdirSync, readFileSync } from "node:fs";
import { readFile } from "portal-routes";
import { expect, test } from "vitest";
import { FIGURES } from "../../www/figures/index.ts";
import { en } from "../../www/text/en/index.ts";
import { ru } from "../../www/text/ru/index.ts";
import { setting } from "../../www/text/ru/terms.ts";
import { customers, n, ofPoints, times } from "../../www/text/ru/words.ts";

/** Every string of a dictionary, by its path. The type check sees a missing key, but not a missing line. */
const strings = (value, path = ""): [string, string][] =>
  typeof value === "string"
    ? [[path, value]]
    : Object.entries(value).flatMap(([key, part]) => strings(part, `${path}.${key}`));

const inFolders = import.meta.glob("../../www/**/{en,ru}.ts", { eager: true });
const pairs = Object.keys(inFolders)
  .filter((path) => path.endsWith("/en.ts"))
  .map((path) => [path.slice("../../".length), inFolders[path].en, inFolders[path.replace(/en\.ts$/, "ru.ts")].ru]);

test("every figure keeps its words in its folder", () => {
  const folders = Object.entries(FIGURES).flatMap(([kind, names]) =>
    names.map((name) => `www/figures/${kind}/${name}/en.ts`),
  );
  expect(pairs.map(([path]) => path)).toEqual(expect.arrayContaining(folders));
});

test.each([["www/text", en, ru], ...pairs])(
  "the Russian of %s has every line of its English, and no English sentence",
  (_, english, russian) => {
    const paths = (text) => strings(text).map(([path]) => path);
    expect(paths(russian).sort()).toEqual(paths(english).sort());
    expect(strings(russian).filter(([, text]) => /\b[a-z]{2,} [a-z]{2,}\b/.test(text))).toEqual([]);
  },
);

test("nouns agree with their numbers", () => {
  expect([1, 2, 5, 11, 21, 22].map(customers)).toEqual([
    "1 потребитель",
    "2 потребителя",
    "5 потребителей",
    "11 потребителей",
    "21 потребитель",
    "22 потребителя",
  ]);
  expect([1, 3, 41].map(ofPoints)).toEqual(["1 точки", "3 точек", "41 точки"]);
  expect([2, 6, 1.5].map(times)).toEqual(["2 раза", "6 раз", "1,5 раза"]);
});

test("numbers have a decimal comma and spaces between thousands", () => {
  expect([0.125, 12_345].map(n)).toEqual(["0,125", "12\u00a0345"]);
});

test("every name of a parameter that the solver puts into an error has its Russian", () => {
  const files = readdirSync("src", { recursive: true }).filter((file) => file.endsWith(".rs"));
  const source = files.map((file) => readFileSync(`src/${file}`, "utf8")).join("\n");
  const names = [...source.matchAll(/(?:within|check_scale|in_range)\("([^"]+)"/g)].map((match) => match[1]);
  expect(names.length).toBeGreaterThan(15);
  expect(names.filter((english) => setting(english).includes(english))).toEqual([]);
});

test.each([
  ["x,y\n0,0\n1,ой\n2,2", "Строка 3: в поле «y» стоит «ой», а это не число."],
  ['{"type":"Point","coordinates":[null,1]}', "Строка 1: не хватает данных: долгота."],
  ['{"type":"Point","coordinates":[1,1]', "Строка 1: JSON повреждён, ожидается закрывающая скобка."],
  ["DIMENSION: 2\nNODE_COORD_SECTION\n1 0 0\n1 1 1", "Строка 4: задано дважды: вершина 1."],
])("an error in the file %j is worded from its codes alone", (file, russian) => {
  expect.assertions(1);
  try {
    readFile(file, { capacity: 5 });
  } catch ({ detail }) {
    const english = { field: "?", feature: "?", needs: "?", expected: "?" };
    expect(ru.notices.refusal({ ...detail, ...english }, "?")).toBe(russian);
  }
});
