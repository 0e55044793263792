import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { readFile } from "portal-routes";
import { expect, test } from "vitest";
import { pack, readFragment, unpack as unpackAs, writeFragment } from "../../www/document/link.ts";
import { MAX_UNPACKED } from "../../www/document/packing.ts";
import { FORMAT, fromJson, toJson } from "../../www/document/scene-format.ts";
import { Unreadable } from "../../www/document/unreadable.ts";
import { examples } from "../../www/scene/examples.ts";
import { seeded, times } from "../../www/scene/scatter.ts";
import { sceneOf } from "../../www/scene/scene.ts";
import { endOf, LAST, PLAIN_VIEW, TELLING } from "../../www/scene/view.ts";
import { DEFAULT_SETTINGS, metrics } from "../../www/solver/catalogue.ts";

const VIEW = {
  ...PLAIN_VIEW,
  position: { figure: "derandomize", index: 2, step: null, time: 0.25 },
  cluster: 17,
  clustering: 3,
  box: [512.5, 350.5, 960.5, 680.5],
};
const packed = (json) => deflateSync(JSON.stringify(json)).toString("base64url");
const unpack = (text, version = FORMAT) => unpackAs(text, version);
const reasonOf = (text, version = FORMAT) =>
  unpack(text, version).then(
    () => "opened",
    (error) => (error instanceof Unreadable ? error.reason : Promise.reject(error)),
  );

test("every example comes back from its link unchanged", async () => {
  for (const make of Object.values(examples)) expect(await unpack(pack(make()))).toEqual(make());
});

test("every golden link holds the scene that it held when it was made", async () => {
  for (const { hash, problem, parameters } of JSON.parse(readFileSync("tests/golden-links.json", "utf8"))) {
    const { scene, version } = readFragment(hash.slice(1));
    // A parameter that came after the link was made has its default.
    expect(await unpack(scene, version)).toEqual({ problem, parameters: { ...DEFAULT_SETTINGS, ...parameters } });
  }
});

test("the library reads every golden link as the page does", () => {
  for (const { hash, problem, parameters } of JSON.parse(readFileSync("tests/golden-links.json", "utf8"))) {
    const read = readFile(`https://example.org/${hash}`);
    expect(read.problem).toEqual(problem);
    expect(read.parameters).toEqual({ ...DEFAULT_SETTINGS, ...parameters, timeLimit: null });
  }
});

const BARE = { x: [0, 3], y: [0, 4], demands: [0, 1], capacity: 2 };
const FORMAT_1 = {
  ...BARE,
  metric: { kind: "walls", thickness: 1, walls: [[1, 2, 3, 4]] },
  distances: "rounded",
  split: true,
  singleRoute: false,
  name: "a",
  labels: ["b", "c"],
  parameters: [0.5, 3, 2, 4, 30, 5, 0, 77, 0.25, false, true],
};

test("format 1's list of parameters becomes named fields, and then makes a link of today's format", async () => {
  const scene = await unpack(packed(FORMAT_1), 1);
  const named = { epsilon: 0.5, scale: 3, density: 2, lightness: 4, width: 30, clusterings: 5, reruns: 0, seed: 77 };
  expect(scene.parameters).toMatchObject({ ...named, effort: 0.25, exact: false, polish: true, complete: false });
  expect(await unpack(pack(scene))).toEqual(scene);
});

test("format 1 requires every field, and passes over those that it does not know", async () => {
  for (const field of Object.keys(FORMAT_1)) {
    expect(await reasonOf(packed({ ...FORMAT_1, [field]: undefined }), 1), field).toBe("damaged");
  }
  expect(await reasonOf(packed({ ...FORMAT_1, parameters: FORMAT_1.parameters.slice(1) }), 1)).toBe("damaged");
  expect(await unpack(packed({ ...FORMAT_1, remark: 1 }), 1)).toEqual(await unpack(packed(FORMAT_1), 1));
});

test("what format 2 leaves out has the defaults that the manual states", () => {
  const { problem, parameters } = fromJson(BARE, 2);
  const plain = { distances: "exact", split: false, singleRoute: false, name: "", labels: [] };
  expect(problem).toMatchObject({ metric: { kind: "euclidean" }, ...plain });
  const chosen = { density: null, lightness: null, width: null, clusterings: null, reruns: null, segments: null };
  const switches = { exact: false, complete: false, polish: true };
  expect(parameters).toMatchObject({ epsilon: 0.1, scale: 6, seed: 1, effort: 1, ...chosen, ...switches });
  expect(toJson({ problem, parameters })).toEqual({ ...BARE, parameters: { epsilon: 0.1, scale: 6, seed: 1 } });
});

test.each([
  [{ vehicles: 3 }, "newer"],
  [{ parameters: { patience: 3 } }, "newer"],
  [{ metric: { kind: "torus" } }, "newer"],
  [{ metric: { kind: "snowflake", alpha: 0.5, beta: 1 } }, "newer"],
  [{ distances: "nearest ten" }, "newer"],
  [{ parameters: { scale: "6" } }, "damaged"],
  [{ parameters: [] }, "damaged"],
  [{ metric: { kind: "snowflake" } }, "damaged"],
  [{ metric: { kind: "walls", thickness: 1, walls: [[1, 2, 3]] } }, "damaged"],
  [{ labels: ["one"] }, "damaged"],
  [{ y: [0] }, "damaged"],
])("a scene with %j is refused as %s", async (change, reason) => {
  expect(await reasonOf(packed({ ...BARE, ...change }))).toBe(reason);
});

test("every metric's specimen shows what its lists hold, and comes back from a link", () => {
  for (const { specimen: metric } of metrics) {
    expect(JSON.stringify(metric)).not.toContain("[]");
    expect(fromJson({ ...BARE, metric }, 2).problem.metric).toEqual(metric);
  }
});

test("coordinates and names of any kind lose nothing", async () => {
  const random = seeded(1);
  const number = () => (random() - 0.5) * 10 ** Math.floor(random() * 40 - 20);
  for (let round = 0; round < 50; round++) {
    const points = times(20, () => [number(), number()]);
    const labels = points.map(() => String.fromCharCode(...times(5, () => random() * 0x10000)));
    const scene = sceneOf({ points, labels, demands: points.map(random), capacity: number() });
    expect(await unpack(pack(scene))).toEqual(scene);
  }
});

test("a drawing of 100 points with mixed demands fits in 1,000 characters, with room for the site's address", async () => {
  const random = seeded(2);
  const points = times(101, () => [Math.round(random() * 1400), Math.round(random() * 900)]);
  const scene = sceneOf(
    { points, demands: points.map(() => Math.ceil(random() * 9)), capacity: 40 },
    { seed: 2 ** 32 - 1 },
  );
  expect(writeFragment(VIEW, { scene: pack(scene) }).length).toBeLessThan(950);
});

test.each([
  { position: { figure: "portals", index: LAST, step: "detours", time: 0.5 } },
  { position: endOf("nets", TELLING), settings: "a chapter's own" },
  { position: endOf("patching", 2), settings: "cluster3,a&b c" },
  { position: endOf("net"), settings: "2,4.17,checked" },
])("a view at $position.figure comes back whole from its fragment", (place) => {
  const view = {
    ...VIEW,
    row: 4,
    edge: [2, 9],
    followed: 5,
    ownBox: true,
    route: 2,
    onlyRoute: 1,
    hidden: ["balls", "labels"],
    crop: "cluster",
    comparison: { name: "best (so far): a/b.sol", routes: [[1, 2], [3]] },
    marks: [
      [
        [1.5, -2],
        [3e21, 4],
      ],
      [
        [0, 0],
        [0, 0],
      ],
    ],
    limits: { density: 1.5, width: 30 },
    plane: [500, -350, 0.12],
    title: "Ход #1 = 50% + α",
    note: "a\nb",
    ...place,
  };
  expect(Object.keys(view).filter((key) => view[key] === null)).toEqual([]);
  const link = readFragment(writeFragment(view, { embed: "nets-dp", scene: "x" }));
  expect(link).toMatchObject({ version: 2, embed: ["nets", "dp"], scene: "x", kept: null, deck: null });
  expect(link.view).toEqual(view);
});

test("no link has a sign at which Markdown or a chat program would end it", async () => {
  for (let seed = 0; seed < 600; seed++) {
    const scene = sceneOf(
      {
        points: [
          [0, 0],
          [seed, 1],
        ],
        demands: [0, 1],
        capacity: 1,
      },
      { seed },
    );
    const fragment = writeFragment({ ...PLAIN_VIEW, title: "Nets (part 2) *_!'~" }, { scene: pack(scene) });
    expect(fragment).toMatch(/^[\w=&:%-]+[a-z\d]$/i);
    expect(await unpack(readFragment(fragment).scene)).toEqual(scene);
  }
});

test.each([".", ")", ").", ",", "!", "%22", "%3E", "**", "%C2%BB"])(
  "a link that is followed by %s opens",
  async (sign) => {
    const scene = examples.ring();
    expect(await unpack(readFragment(`v=2&at=nets:2&scene=${pack(scene)}${sign}`).scene)).toEqual(scene);
    expect(readFragment(`v=2&scene=x&at=nets:2${sign}`).view.position).toEqual(endOf("nets", 1));
  },
);

test("a released link that has lost its final - or _ opens", async () => {
  const links = times(600, (seed) => ({ seed, text: packed({ ...BARE, parameters: { seed } }) }));
  const cut = links.filter(({ text }) => /[-_]$/.test(text));
  expect(cut.length).toBeGreaterThan(1);
  for (const { seed, text } of cut) expect((await unpack(text.slice(0, -1))).parameters.seed).toBe(seed);
});

test("format 1 counts the DP's steps from the first merge, before which the gluing now comes", () => {
  expect(["v=1", "v=2"].map((version) => readFragment(`${version}&at=dp:2`).view.position.index)).toEqual([4, 1]);
});

test("a link cut at any place is damaged", async () => {
  const whole = pack(examples.opening());
  for (let length = 0; length < whole.length; length++) expect(await reasonOf(whole.slice(0, length))).toBe("damaged");
});

test("a link with one character changed is damaged, or holds the same scene", async () => {
  const whole = pack(examples.walls());
  for (let at = 0; at < whole.length; at++) {
    const changed = `${whole.slice(0, at)}${whole[at] === "A" ? "B" : "A"}${whole.slice(at + 1)}`;
    if ((await reasonOf(changed)) === "opened") expect(await unpack(changed)).toEqual(examples.walls());
  }
});

test("a link that unpacks past the cap is refused", async () => {
  expect(await reasonOf(packed({ ...toJson(examples.ring()), name: " ".repeat(MAX_UNPACKED) }))).toBe("tooLarge");
  expect(await reasonOf(packed({ ...toJson(examples.ring()), x: times(30_002, () => 0) }))).toBe("tooLarge");
});

test("a scene with any value swapped for another is refused, or is a scene that can be written again", async () => {
  const random = seeded(3);
  const oneOf = (list) => list[Math.floor(random() * list.length)];
  const odd = [
    null,
    undefined,
    true,
    -1,
    1e308,
    "",
    "constructor",
    "__proto__",
    [],
    [[]],
    {},
    { kind: "toString" },
    { length: 3 },
  ];
  const outcomes = new Set();
  for (let round = 0; round < 1500; round++) {
    const holder = { json: toJson(oneOf([examples.walls, examples.streets, examples.greatCircle, examples.split])()) };
    let [parent, key] = [structuredClone(holder), "json"];
    const root = parent;
    while (parent[key] && typeof parent[key] === "object" && Object.keys(parent[key]).length > 0 && random() < 0.85) {
      [parent, key] = [parent[key], oneOf(Object.keys(parent[key]))];
    }
    parent[key] = oneOf(odd);
    const text = packed(root.json ?? null);
    const outcome = await reasonOf(text);
    outcomes.add(outcome);
    if (outcome === "opened") {
      const { problem, parameters } = await unpack(text);
      const [x, y] = [0, 1].map((axis) => problem.points.map((point) => point[axis]));
      expect({ ...problem, x, y, parameters }).toMatchObject(JSON.parse(JSON.stringify(root.json)));
      expect(await unpack(pack({ problem, parameters }))).toEqual({ problem, parameters });
    }
  }
  expect(outcomes).toEqual(new Set(["opened", "damaged", "newer"]));
}, 60_000);

test("any view at all reads as one that can be shown and written", () => {
  const random = seeded(4);
  const pieces = [
    "dp",
    ":",
    ",",
    "-",
    "1",
    "0",
    "1e999",
    "1e-320",
    "NaN",
    "%",
    "nets",
    "constructor",
    "9".repeat(30),
    "",
  ];
  const value = () => times(Math.ceil(random() * 7), () => pieces[Math.floor(random() * pieces.length)]).join("");
  for (let round = 0; round < 5000; round++) {
    const { view } = readFragment(
      `v=1&${["at", "cluster", "row", "edge", "followed", "clustering", "box", "embed", "marks", "comparison", "limits", "plane", "route"].map((key) => `${key}=${value()}`).join("&")}`,
    );
    // A step's name and a file's name may be any word.
    const unnamed = {
      position: { ...view.position, step: null },
      comparison: view.comparison && { ...view.comparison, name: "" },
    };
    expect(writeFragment({ ...view, ...unnamed }, {})).not.toMatch(/NaN|Infinity|undefined|constructor/);
  }
});

test("a link that is copied out of HTML opens as it would there", () => {
  expect(readFragment("v=2&amp;at=nets:2&amp;crop=cluster&amp;scene=abc")).toEqual(
    readFragment("v=2&at=nets:2&crop=cluster&scene=abc"),
  );
});
