import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { en as lecture } from "../../www/app/deck/lecture/en.ts";
import { PLAIN_SLIDE } from "../../www/document/deck.ts";
import { deckFromJson, deckToJson, readDeckFile } from "../../www/document/deck-format.ts";
import { writeFragment } from "../../www/document/link.ts";
import { packJson, unpackJson } from "../../www/document/packing.ts";
import { readSceneFile, writeSceneFile } from "../../www/document/scene-file.ts";
import { BadDeck, Unreadable } from "../../www/document/unreadable.ts";
import { randomScene } from "../../www/scene/examples.ts";
import { seeded } from "../../www/scene/scatter.ts";
import { endOf, PLAIN_VIEW } from "../../www/scene/view.ts";
import { linkTo, SMALL } from "../support/links.ts";

const fileWith = (...slides: object[]) => ({ format: "portal-routes-deck", version: 1, title: "T", slides });
const link = linkTo(SMALL, "at=portals:1");

test.each(readdirSync("tests/golden-decks"))("the golden deck %s comes back whole from its link", async (name) => {
  const { deck, ignored } = await readDeckFile(readFileSync(`tests/golden-decks/${name}`));
  expect([deck.slides.length > 2, ignored]).toEqual([true, []]);
  expect((await deckFromJson(await unpackJson(packJson(deckToJson(deck))))).deck).toEqual(deck);
});

test("ten captioned slides on a map of 50 points fit in 2,000 characters, with the site's address", async () => {
  const captions = Object.values(lecture).slice(0, 10);
  const slides = captions.map(({ caption }, i) => ({
    ...PLAIN_SLIDE,
    scene: randomScene(49, 1),
    view: { ...PLAIN_VIEW, position: endOf("dp", i), cluster: 3 * i },
    caption,
  }));
  const json = deckToJson({ title: "Routing through portals", slides });
  expect(json.scenes).toHaveLength(1);
  expect(writeFragment(null, { slide: "10", deck: packJson(json) }).length).toBeLessThan(1940);
});

test("a slide takes a whole address, shares a scene that repeats, and inherits one that it lacks", async () => {
  const { deck, ignored } = await deckFromJson(
    fileWith(
      { link: `https://example.org/page/${link}` },
      { link },
      { link: "#v=2&at=lift:1&note=Hello", captoin: "" },
    ),
  );
  expect(new Set(deck.slides.map(({ scene }) => scene)).size).toBe(1);
  expect([deck.slides[2].caption, deck.slides[2].view.position.figure, ignored]).toEqual([
    "Hello",
    "lift",
    ["captoin"],
  ]);
});

test.each([
  [{ link: 3 }, "field", "link"],
  [{ link, caption: ["a"] }, "field", "caption"],
  [{ link, caption: "a".repeat(2001) }, "tooLong", "caption"],
  [{ link, layout: "wide" }, "choice", "layout"],
  [{ link, control: "constructor" }, "choice", "control"],
  [{ link, marks: [[1, 2, 3]] }, "field", "marks"],
  [{ link: "#v=2", scene: 4 }, "field", "scene"],
  [{ link: link.slice(0, -9) }, "damaged", "link"],
  [{ link: link.replace("v=2", "v=9") }, "newer", "link"],
  [{ link: "#v=2&kept=abc" }, "foreignLink", "link"],
])("the second slide %j is refused by its number and field", async (slide, problem, field) => {
  await expect(deckFromJson(fileWith({ link }, slide))).rejects.toMatchObject({ problem, slide: 2, field });
});

test("a file may have a byte order mark or be in UTF-16, and a code page is refused as such", async () => {
  const text = `\ufeff${JSON.stringify(fileWith({ link, caption: "Café" }), null, 2).replaceAll("\n", "\r\n")}`;
  for (const bytes of [Buffer.from(text), Buffer.from(text, "utf16le"), Buffer.from(text, "utf16le").swap16()]) {
    expect((await readDeckFile(bytes)).deck.slides[0].caption).toBe("Café");
  }
  expect(() => readDeckFile(Buffer.from(text.slice(1), "latin1"))).toThrow("encoding");
  expect(() => readDeckFile(Buffer.from(text.slice(0, -3)))).toThrow("syntax");
});

test("a deck or a scene file may have comments, trailing commas and a Markdown fence", async () => {
  const loosened = (json: string) =>
    Buffer.from(
      `\`\`\`json\n// Monday's "first"\n${json.trim().slice(0, -1)}, /* more\nlater */ # or not\n}\n\`\`\`\n`,
    );
  const caption = 'Say "a, ]" // not /* a comment */ #1 \\';
  const { deck } = await readDeckFile(loosened(JSON.stringify(fileWith({ link, caption }))));
  expect(deck.slides[0].caption).toBe(caption);
  const file = writeSceneFile(randomScene(5, 1), PLAIN_VIEW);
  expect(readSceneFile(loosened(file))).toEqual(readSceneFile(Buffer.from(file)));
  expect(() => readSceneFile(Buffer.from(`/* ${file}`))).toThrow("damaged");
});

test("a deck with any value swapped for another opens, or is refused with a reason", async () => {
  const random = seeded(5);
  const oneOf = (list) => list[Math.floor(random() * list.length)];
  const odd = [null, true, -1, 0.5, 1e308, "", "#", "__proto__", [], [[]], [null], {}, { length: 3 }];
  const golden = readFileSync("tests/golden-decks/written.deck.json", "utf8");
  const outcomes = new Set();
  for (let round = 0; round < 1000; round++) {
    const root = { json: JSON.parse(golden) };
    let [parent, key] = [root, "json"];
    while (parent[key] && typeof parent[key] === "object" && Object.keys(parent[key]).length > 0 && random() < 0.85) {
      [parent, key] = [parent[key], oneOf(Object.keys(parent[key]))];
    }
    parent[key] = oneOf(odd);
    const refusal = (error) =>
      error instanceof BadDeck || error instanceof Unreadable ? "refused" : Promise.reject(error);
    outcomes.add(await deckFromJson(root.json).then(({ deck }) => typeof JSON.stringify(deckToJson(deck)), refusal));
  }
  expect(outcomes).toEqual(new Set(["string", "refused"]));
});
