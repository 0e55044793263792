import { readFileSync } from "node:fs";
import { beforeEach, expect, test } from "vitest";
import { stillOf } from "../../www/deck/still.ts";
import { ON_WHITE } from "../../www/draw/palette.ts";
import { currentLink } from "../../www/state/address.ts";
import { edit } from "../../www/state/editing.ts";
import { randomScene } from "../../www/state/examples.ts";
import { chooseLanguage } from "../../www/state/preferences.ts";
import { withCustomers } from "../../www/state/scene.ts";
import { h } from "../../www/ui/dom.ts";
import { plain, prose } from "../../www/ui/prose.ts";
import { views } from "../../www/ui/views.ts";
import {
  alert,
  all,
  button,
  chapter,
  click,
  enter,
  find,
  heading,
  linkTo,
  open,
  press,
  SMALL,
  settled,
  state,
  svg,
  svgOf,
  text,
} from "./page.ts";

beforeEach(async () => {
  while (state.deck) await click(button("Close the deck") ?? button("Back to slide 1") ?? button("Skip to the result"));
  await open();
});

const slides = () => state.deck.deck.slides;
const customers = () => state.scene.problem.points.length - 1;
const words = () => text(".story > .words");

async function pick(name: string, content = readFileSync(`tests/golden-decks/${name}`, "utf8")) {
  await views.openFiles([new File([content], name)]);
  await settled();
}

test("a deck written by hand, with links of format 1, opens on its first slide and Page Down shows the next", async () => {
  await pick("by-hand.deck.json");
  expect([state.position.chapter, words(), text(".story em")]).toEqual([
    "portals",
    "Routes pass only portals.",
    "portals",
  ]);
  await press("PageDown");
  expect([words(), all(".dp-table tbody tr").length > 1]).toEqual(["A table.", true]);
  await press("PageDown");
  expect(heading()).toBe("5 routes for 40 customers");
});

test("a written deck has its control, marks, experiment, question and second map", async () => {
  await pick("written.deck.json");
  expect([heading(), text(".strip .slider span"), state.marks[0].length]).toEqual(["Dice", "Stretch μ", 3]);
  await press("PageDown");
  expect([text(".gauge h3"), state.marks]).toEqual([expect.stringContaining("Share cut"), []]);
  await press("PageDown");
  expect(words()).toContain("The net has 4 points");
  await press("End");
  expect([state.scene.problem.metric.kind, find(".story")]).toEqual(["manhattan", null]);
});

test("every kind of slide is drawn off screen, for thumbnails and the handout", async () => {
  await pick("written.deck.json");
  const stills = await Promise.all(slides().map((slide) => stillOf(slide, [760, 460], ON_WHITE)));
  expect(stills.map(({ story }) => story.title)).toEqual([
    expect.stringMatching(/dice|Carve/),
    "Close points are seldom cut apart",
    "Predict the next net point",
    expect.stringMatching(/detours/),
  ]);
  for (const { shapes } of stills) expect(svgOf(shapes)).not.toMatch(/NaN|undefined/);
  expect(svgOf(stills[1].shapes)).toContain("How often the two are separated");
});

test("a slide stays live, and goes back to how it was saved", async () => {
  await pick("written.deck.json");
  const saved = await svg();
  expect(button("Back to the slide as saved")).toBeUndefined();
  await enter("Stretch μ", 3);
  edit(withCustomers(state.scene, [[300, 300]]));
  await settled();
  await click("Back to the slide as saved");
  expect([customers(), await svg()]).toEqual([9, saved]);
});

test("slides are added, captioned, moved, duplicated and deleted, and each change is undone", async () => {
  const outline = () => slides().map(({ view, caption }) => `${view.position.chapter} ${caption}`.trim());
  await click("Add this view");
  await chapter("nets");
  await press("a");
  for (const typed of ["N", "Ne", "Net"]) await enter("Caption", typed);
  const seen = [outline()];
  for (const action of ["Move the slide earlier", "Duplicate the slide", "Move the slide later", "Delete the slide"]) {
    await click(action);
    seen.push(outline());
  }
  expect(seen.map(String)).toEqual([
    "result,nets Net",
    "nets Net,result",
    "nets Net,nets Net,result",
    "nets Net,result,nets Net",
    "nets Net,result",
  ]);
  for (const before of [...seen.slice(0, -1).reverse(), ["result", "nets"]]) {
    await click("Undo in the deck");
    expect(outline()).toEqual(before);
  }
  await click("Redo in the deck");
  expect(all(".thumbnails span").map((label) => label.textContent)).toEqual(["1. Result", "2. Net"]);
});

test("the address holds the deck, the slide and a map that is not in the deck yet", async () => {
  await click("Add this view");
  await enter("Caption", "Kept");
  edit(withCustomers(state.scene, [[300, 300]]));
  await settled();
  await expect.poll(() => location.hash).toMatch(/paused=1&scene=.*&deck=/);
  const address = location.hash;
  await open();
  await open(address);
  expect([customers(), slides()[0].scene.problem.points.length - 1, find(".deck-editor textarea").value]).toEqual([
    10,
    9,
    "Kept",
  ]);
});

test("a bad deck names its slide, and leaves the scene alone", async () => {
  await pick(
    "bad.json",
    JSON.stringify({ format: "portal-routes-deck", version: 1, slides: [{ link: "#v=2&at=nets:1" }] }),
  );
  expect([alert(), state.deck, customers()]).toEqual([
    expect.stringContaining("Slide 1: its link has no scene"),
    null,
    9,
  ]);
});

test("a caption takes emphasis and formulas, and all else stays text", () => {
  const html = (caption: string) => h("p", {}, prose(caption)).innerHTML;
  expect(html("*a* **b *c* d** \\*e\\* 2*3*4")).toBe("<em>a</em> <strong>b <em>c</em> d</strong> *e* 2*3*4");
  expect(html("$5 or $6 <img src=x> [a](javascript:b)")).toBe("$5 or $6 &lt;img src=x&gt; [a](javascript:b)");
  expect(html("$\\text{<b>}$")).toContain("<mtext>&lt;b&gt;</mtext>");
  expect(plain("so $2^{d+1} \\le \\epsilon}x$.")).toBe("so 2^(d+1)≤εx.");
  expect(plain(`$${"{".repeat(1990)}$`)).toHaveLength(1990);
});

test("a single link says what its sender wrote, and what to press", async () => {
  await open(`#${(await currentLink({ title: "For you", note: "See *this* & <that>" })).split("#")[1]}`);
  expect(text(".sent")).toMatch(/^For youSee this & <that>Press/);
});

test.each(["en", "ru"] as const)(
  "the lecture plays on an even map of 20 points, with its table (%s)",
  async (language) => {
    edit(randomScene(20, 3));
    await click("Lecture");
    expect(customers()).toBe(54);
    await click("Use my own map");
    await chooseLanguage(language);
    await settled();
    for (const { name, caption } of slides()) {
      expect([slides()[state.deck.index].name, words()?.length > 20]).toEqual([name, true]);
      expect(caption.match(/[.?]( |$)/g).length, name).toBeLessThanOrEqual(2);
      if (name === "dp,phase1") expect(all(".dp-table tbody tr").length).toBeGreaterThan(5);
      await press("PageDown");
    }
    await chooseLanguage("en");
    await click("Use the lecture’s map");
    await click("Close the deck");
    expect(heading()).toContain("for 20 customers");
  },
);

test.each([
  ["lecture", "problem", null],
  ["lecture/cut,u1,v2", "cut", "cut,u1,v2"],
  ["lecture/patching,phase1", "patching,phase1", "patching,phase1"],
  ["lecture/climb,phase1", "climb,phase99", "climb,phase1"],
  ["lecture/dp,phase1", "dp,phase1", null],
])("the released place why=%s opens the slide %s", async (place, name, why) => {
  await open(linkTo(SMALL, `at=result:1&why=${place}`));
  expect([slides()[state.deck.index].name, state.why, state.deck.isPlaying, customers()]).toEqual([name, why, true, 9]);
  if (name === "dp,phase1") expect(find(".dp-table tr")).not.toBeNull();
});

test("a released link to a paused lecture offers to go on", async () => {
  await open(linkTo(SMALL, "at=nets:1&why=lecture/packing,paused1"));
  expect(state.position.chapter).toBe("nets");
  await click("Back to slide 3");
  expect(heading()).toBe("Few points fit in a ball");
});

test.each([
  ["Lecture", 31],
  ["Show how they were found", 13],
])("%s is copied into a deck of one's own", async (name, count) => {
  await click(name);
  await click("Copy and edit");
  await enter("Caption", "Mine");
  expect([all(".thumbnails button").length, state.deck.builtIn]).toEqual([count, null]);
  await click("Play the deck");
  expect(words()).toBe("Mine");
});
