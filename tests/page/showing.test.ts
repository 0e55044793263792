// A link, an export and a handout show what was on screen.

import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { handoutOf } from "../../www/app/deck/files.tsx";
import { choices } from "../../www/app/export/choices.ts";
import { vectorFile } from "../../www/app/export/figure-files.ts";
import { filmOf, standaloneOf } from "../../www/app/export/pictures.ts";
import { linkToShare } from "../../www/app/sharing.ts";
import { toJson } from "../../www/document/scene-format.ts";
import { outlineOf } from "../../www/figures/parts/regions.ts";
import { examples } from "../../www/scene/examples.ts";
import { withSettings } from "../../www/scene/scene.ts";
import { checkedLength } from "../support/links.ts";
import {
  alert,
  all,
  app,
  back,
  click,
  control,
  enter,
  heading,
  linkTo,
  open,
  openExample,
  pick,
  press,
  reload,
  SMALL,
  settled,
  svg,
  svgOf,
  tap,
  text,
  viewer,
} from "./page.ts";
import { hold } from "./workers.ts";

/** With a gap that needs no proof, which would only slow the many solves here. */
const OPENING = toJson(withSettings(examples.opening(), { gap: 1 }));
const GLOBE = {
  ...SMALL,
  x: SMALL.x.map((x) => x / 100),
  y: SMALL.y.map((y) => y / 100),
  metric: { kind: "greatCircle" },
};

const deckLink = (slides: object[]) => {
  const deck = { format: "portal-routes-deck", version: 1, slides };
  return `#v=2&deck=${deflateSync(JSON.stringify(deck)).toString("base64url")}`;
};

async function film(figures = [viewer.figureName]) {
  viewer.playback.speed.value = 4;
  const frames = [];
  for await (const frame of (await filmOf(viewer, figures, () => {})).frames) frames.push(svgOf(frame));
  return frames;
}

test("the third step of Portals opens as itself from a link, a reload, Back and an embed", async () => {
  const title = "What portals cost, and what they buy";
  await open(linkTo(OPENING, "at=portals:3"));
  const seen = [heading()];
  await reload();
  seen.push(heading());
  await openExample("byHand");
  await back();
  seen.push(heading());
  await open(linkTo(OPENING, "at=portals:3&embed=nets-dp"));
  expect([...seen, heading()]).toEqual([title, title, title, title]);
});

test("a slider that changes the steps' numbers keeps the step, also in a link made before the solver answers", async () => {
  await open(linkTo(OPENING, "at=portals:3"));
  hold(({ method }) => method === "advance");
  viewer.edit(withSettings(viewer.scene, { density: 16 }));
  const early = location.hash;
  hold();
  await settled();
  expect([heading(), text(".eyebrow"), location.hash]).toEqual([
    "What portals cost, and what they buy",
    "Portals · step 2 of 3",
    expect.stringContaining("at=portals:2&"),
  ]);
  const picture = svg();
  await open(early);
  expect(svg()).toBe(picture);
});

test("a picked route and an opened .sol are in the link and in the history", async () => {
  await open();
  await pick("theirs.sol", "Route #1: 1 2 3\nRoute #2: 4 5 6\nRoute #3: 7 8 9\n");
  await click(all("table.routes tbody tr")[1]);
  const look = () => [svg(), text(".itinerary"), text(".comparison")];
  const [seen, link] = [look(), linkToShare(app)];
  const length = checkedLength(SMALL, "Route #1: 1 2 3\nRoute #2: 4 5 6\nRoute #3: 7 8 9\n", expect);
  expect(seen.slice(1)).toEqual([
    expect.stringContaining("Route 2"),
    expect.stringContaining(`theirs.solIts routes, in grey, cost ${Math.round(length).toLocaleString("en")}.`),
  ]);
  await openExample("byHand");
  await back();
  expect(look()).toEqual(seen);
  await open(link.slice(link.indexOf("#")));
  expect(look()).toEqual(seen);
});

test("picks that name nothing are left at their defaults", async () => {
  for (const at of ["result:1", "dp:1", "dp:99", "portals:2", "derandomize:1"]) {
    await open(linkTo(SMALL, `at=${at}`));
    const plain = svg();
    await open(linkTo(SMALL, `at=${at}&cluster=999&route=99&clustering=999&edge=1,999&comparison=1,999:x`));
    expect([alert(), svg()], at).toEqual(["", plain]);
  }
  await open(linkTo(SMALL, "at=dp:99&cluster=1&row=999999"));
  expect([alert(), text(".dp-table [aria-current]")]).toEqual(["", expect.stringContaining("★")]);
});

test("a video shows the picked route, the picked cluster and the scale bar", async () => {
  await open(linkTo(GLOBE, "at=result:1&route=1"));
  const last = (await film()).at(-1);
  expect(last).toMatch(/>[125]0+\skm/);
  expect(last).toContain(">1.</text>");

  await open(linkTo(SMALL, "at=portals:1"));
  const plain = await film();
  viewer.look({ cluster: outlineOf(viewer.run.hierarchy).byLevel.at(-1)[1] });
  const picked = await film();
  expect([picked.length, picked[5] === plain[5]]).toEqual([plain.length, false]);
});

test("a video of an experiment shows that experiment's phases", async () => {
  await open(linkTo(SMALL, "why=patching"));
  const frames = await film();
  expect(frames.filter((frame) => !frame.includes("Two crossings are enough") || !frame.includes("Magnified"))).toEqual(
    [],
  );
  expect(new Set(frames).size).toBeGreaterThan(3);
});

test("an export has nothing lit by the pointer", async () => {
  await open(linkTo(OPENING, "at=dp:99&cluster=2"));
  const plain = svg();
  viewer.pointAt({ row: viewer.run.trace.winners[2] === 0 ? 1 : 0 });
  await settled();
  expect(svg()).not.toBe(plain);
  expect(svgOf(await standaloneOf(await viewer.still(), { background: "screen" }, app.caption))).toBe(plain);
});

test.each(["screen", "print"])(
  "an export at %s size that is cropped to another cluster has its caption",
  async (size) => {
    await open(linkTo(OPENING, "at=portals:3"));
    const exported = (cut) => vectorFile({ app, cut, choices: { ...choices.value, size, caption: true } }, "svg");
    const words = (svg) => [...String(svg).matchAll(/>([^<>]{30,})</g)].map(([, line]) => line).join(" ");
    const captions = [];
    for (const cluster of [1, 2]) captions.push(words(await exported({ crop: true, cluster })));
    expect(captions[0]).not.toBe(captions[1]);
    viewer.look({ cluster: 2 });
    await settled();
    expect(words(await exported({ crop: true }))).toBe(captions[1]);
  },
);

test("a caption on a question slide leaves the question", async () => {
  await open(deckLink([{ link: linkTo(SMALL, "ask=net"), caption: "Think first." }]));
  expect(text(".story")).toMatch(/Think first\..*Which is it\?/);
});

test("a title typed in Share stands beside every step's caption in the embed, and Share remembers it", async () => {
  await open(linkTo(SMALL, "at=nets:2"));
  await click("Share");
  await enter("Title", "For (you)");
  await enter("Note to the recipient", "Look");
  await enter("Form", "page");
  const source = /src="[^#]*([^"]+)"/.exec(control("HTML to embed").value)[1].replaceAll("&amp;", "&");
  await reload();
  await click("Share");
  expect([control("Title").value, control("Note to the recipient").value]).toEqual(["For (you)", "Look"]);
  await open(source);
  expect([document.body.dataset.layout, text(".sent h3"), heading()]).toEqual([
    "caption",
    "For (you)",
    expect.stringMatching(/^The net of level/),
  ]);
});

test("the handout has a glue question's rows, a slide's table, and an experiment's formula and verdict", async () => {
  const slides = ["ask=glue,0,1.1,checked", "at=dp:99&cluster=2", "why=tree"].map((view) => ({
    link: linkTo(OPENING, view),
    caption: "Mine",
    layout: "panel",
  }));
  await open(deckLink(slides));
  const handout = new DOMParser().parseFromString(
    await handoutOf(app.player.fixedDeck, app.offscreen, () => {}),
    "text/html",
  );
  const [glue, table, experiment] = handout.querySelectorAll("section");
  expect(glue.textContent).toMatch(/Mine.*Pick a row from each child/s);
  expect(glue.querySelectorAll("fieldset label:has(svg path)")).toHaveLength(8);
  expect(glue.querySelector("[checked], [data-right]")).toBeNull();
  await press("PageDown");
  const cells = (root) => [...root.querySelectorAll(".dp-table tbody tr")].map((row) => row.textContent);
  expect([cells(table).length > 3, cells(table)]).toEqual([true, cells(document)]);
  await press("PageDown");
  expect([
    experiment.querySelector(".formula math").textContent,
    experiment.querySelector(".gauge").textContent,
  ]).toEqual([text(".formula math"), text(".gauge")]);
  expect(handout.querySelector("button")).toBeNull();
});

test("a cluster that is picked in Portals stays through its steps and the gluing, and no longer", async () => {
  await open(linkTo(OPENING, "at=portals:1"));
  await tap([200, 200]);
  const { cluster } = viewer.view;
  expect(cluster).toBeGreaterThan(0);
  const kept = [];
  for (let step = 0; step < 7; step++) {
    await click("Step forward");
    kept.push(viewer.view.cluster);
  }
  expect(kept).toEqual([...Array(6).fill(cluster), null]);
  expect(heading()).toMatch(/^Fill the tables/);
});

test("with a deck open, Share also gives the one picture, and its crop can be taken off again", async () => {
  await open(deckLink([{ link: linkTo(OPENING, "at=lift:1") }]));
  const whole = svg();
  await click("Share");
  expect(control("Link").value).toContain("deck=");
  await enter("What to share", "view");
  expect(control("Link").value).not.toContain("deck=");
  await enter("Routes drawn", "1");
  await enter("Portals", false);
  await open(/link="([^"]+)"/.exec(control("HTML to embed").value)[1].replaceAll("&amp;", "&"));
  expect([viewer.view.onlyRoute, viewer.view.hidden, svg() === whole]).toEqual([1, ["portals"], false]);
  await click("Show the whole picture");
  expect([viewer.view.onlyRoute, viewer.view.hidden]).toEqual([null, []]);
});
