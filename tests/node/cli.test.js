import { spawnSync } from "node:child_process";
import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { readFile, solve, writeVrp } from "portal-routes";
import { describe, expect, test } from "vitest";
import { checkedCost } from "../../scripts/bench/instances.js";
import { findProgram } from "../../scripts/run.js";
import { bin, cli, data, needData, scratchFolder, spiral } from "./support.js";

const folder = scratchFolder();

function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

function json(...args) {
  const { status, stdout, stderr } = cli(["solve", ...args, "--json"]);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

const tiny = file("tiny.vrp", writeVrp(spiral(7, { distances: "rounded" })));
const medium = file("medium.vrp", writeVrp(spiral(30)));
const table = file("table.csv", "name;x;y;demand\ndepot;0;0;0\nfar;3,3;4,4;5\n");

describe("solving", () => {
  test("the .sol and the JSON give the same feasible routes", () => {
    const { stdout, stderr } = cli(["solve", tiny]);
    const solution = json(tiny);
    const lines = solution.routes.map((route, index) => `Route #${index + 1}: ${route.join(" ")}\n`);
    expect(stdout).toBe(`${lines.join("")}Cost ${checkedCost(tiny, solution)}\n`);
    expect(stderr).toMatch(/bounded table.*\n.*through portals.*lifted.*polished\n.*proved optimal\n$/);
  });

  test("every parameter's flag reaches the solver", async () => {
    const used = { seed: 7, epsilon: 0.25, scale: 3, density: 2.5, lightness: 9, width: 20, clusterings: 3 };
    const parameters = { ...used, reruns: 2, effort: 0.5 };
    const flags = Object.entries(parameters).flatMap(([name, value]) => [`--${name}`, String(value)]);
    const solution = json(medium, ...flags, "--no-polish", "--workers=2");
    expect(solution).toMatchObject({ used, costs: { polished: null } });
    expect(solution).toEqual(await solve(readFile(readFileSync(medium)).problem, { ...parameters, polish: false }));
    expect(json(tiny, "--exact").mode).toBe("exact");
    expect(json(medium, "--gap", "0.2").proof).toMatchObject({ gap: 0.2, outcome: "reached" });
  });

  test("complete tables take their flags, and the summary names them", () => {
    const flags = ["--complete", "--segments", "1", "--scale", "2", "--density", "2"];
    const solution = json(medium, ...flags, "--no-polish");
    expect(solution).toMatchObject({
      mode: "bounded",
      used: { complete: true, segments: 1 },
      cut: { rows: 0, edges: 0 },
    });
    expect(checkedCost(medium, solution)).toBeCloseTo(solution.costs.lifted, 9);
    expect(cli(["solve", tiny, ...flags]).stderr).toMatch(/complete tables \(M = 2, T = 1\)/);
  });

  test("the shortest time limit still gives feasible routes and a bound below them", () => {
    const solution = json(medium, "--time-limit", "0.001");
    expect(solution.lowerBound).toBeLessThanOrEqual(checkedCost(medium, solution));
  });

  test.each([
    [["--capacity", "5"], 11],
    [["--capacity", "5", "--distances", "rounded"], 12],
    [["--capacity", "5", "--metric", "manhattan"], 15.4],
    [["--capacity", "2", "--split"], 33],
    [["--capacity", "5", "--decimal", "comma", "--encoding", "windows-1251"], 11],
  ])("a table read with %j costs %d", (flags, cost) => {
    expect(json(table, ...flags).cost).toBeCloseTo(cost, 9);
  });

  test("only split delivery adds the deliveries", () => {
    expect(json(table, "--capacity", "2", "--split").deliveries.flat().sort()).toEqual([1, 2, 2]);
    expect(json(tiny)).not.toHaveProperty("deliveries");
  });

  test("notes on the reading go to standard error, and a dash reads standard input", () => {
    const { stdout, stderr } = cli(["solve", "-", "--capacity", "5", "--json"], { input: readFileSync(table) });
    expect(JSON.parse(stdout).routes).toEqual([[1]]);
    expect(stderr).toMatch(/^(portal-routes: note: .*\n)+$/);
  });

  test("warnings come first, and the other notes are one line unless more is asked for", () => {
    const doubtful = file("doubtful.csv", "name;x;y;demand\nYard;0;0;1\nKiln;3;4;\n");
    const said = (...flags) => cli(["solve", doubtful, "--capacity", "5", "--json", ...flags]).stderr;
    expect(said().trimEnd().split("\n")).toEqual([
      expect.stringMatching(/^portal-routes: warning: Kiln is taken as the depot only because its demand is blank/),
      'portal-routes: note: read 1 customer(s) and the depot "Kiln"; capacity 5; --verbose tells more',
    ]);
    expect(said("--verbose")).toContain("note: read as a table separated by semicolons");
  });

  test("bare degrees are offered with the latitude first", () => {
    const { stderr } = cli(["solve", file("bare.txt", "61.2,25.1\n61.3,25.3\n")]);
    expect(stderr).toMatch(/^portal-routes: warning: .*--columns lat=1,lon=2 /);
  });

  test("a scene file and a link bring their metric and parameters, and a flag overrules them", () => {
    const metric = { kind: "manhattan" };
    const scene = { x: [0, 3], y: [0, 4], demands: [0, 1], capacity: 1, metric, parameters: { polish: false } };
    const saved = JSON.stringify({ format: "portal-routes-scene", version: 2, scene });
    const link = `https://example.org/#v=2&scene=${deflateSync(JSON.stringify(scene)).toString("base64url")}`;
    for (const source of [file("own.scene.json", Buffer.from(`\ufeff${saved}`, "utf16le")), link]) {
      expect(json(source)).toMatchObject({ cost: 14, costs: { polished: null } });
    }
    expect(json(link, "--metric", "euclidean").cost).toBe(10);
  });

  test("each format names the stops, and those for maps open again as the same problem", () => {
    const shops = file(
      "shops.csv",
      "name,lat,lon,demand\nYard,61.2,25.1,0\nKiln & Co,61.26,25.31,3\nLoft,61.09,25.22,4\n",
    );
    const { cost, names } = json(shops, "--capacity", "5");
    expect(names.toSorted()).toEqual([["Kiln & Co"], ["Loft"]]);
    for (const format of ["csv", "geojson", "gpx"]) {
      const { stdout } = cli(["solve", shops, "--capacity", "5", "--format", format]);
      expect(json(file(`again.${format}`, stdout)), format).toMatchObject({ cost, names });
    }
  });

  test("a terminal shows progress", ({ skip }) => {
    skip(process.platform !== "linux" || !findProgram("script"), "no `script` to provide a terminal");
    const command = `"${process.execPath}" "${bin}" solve "${medium}" --effort 0.1`;
    const { stdout } = spawnSync("script", ["--quiet", "--command", command, "/dev/null"], { encoding: "utf8" });
    expect(stdout).toMatch(/Running the DP: \d+%.*Polishing: \d+%, best \d/s);
  });

  test("the TSPLIB files of up to 60 points solve to within 1%, with a valid bound", (context) => {
    needData(context);
    const optima = readFileSync(join(data, "tsplib/optima.tsv"), "utf8");
    for (const name of ["att48", "bayg29", "bays29", "berlin52", "burma14", "gr17", "ulysses16"]) {
      const optimum = Number(new RegExp(`^${name}\\b.*\\t(\\d+)$`, "m").exec(optima)[1]);
      const { routes, cost, lowerBound } = json(join(data, "tsplib", `${name}.tsp`));
      expect(routes).toHaveLength(1);
      expect([0.97 * optimum <= lowerBound, lowerBound <= optimum, optimum <= cost], name).not.toContain(false);
      expect(cost, name).toBeLessThanOrEqual(1.01 * optimum);
    }
  });
});

describe("bad input exits with 2 and one message", () => {
  const huge = file("huge.vrp", "");
  truncateSync(huge, 50_000_001);

  test.each([
    [["solve"], /needs a file/],
    [["fly"], /unknown command "fly"/],
    [["solve", tiny, "second.vrp"], /unexpected argument "second.vrp"/],
    [["solve", tiny, "--fast"], /unknown option --fast/],
    [["solve", tiny, "--constructor"], /unknown option --constructor/],
    [["--json"], /--json is not an option of serve/],
    [["solve", tiny, "--exact=no"], /--exact takes no value/],
    [["solve", tiny, "--seed"], /--seed needs a whole number/],
    [["solve", tiny, "--seed", "-1"], /--seed needs a whole number .*, not "-1"/],
    [["solve", tiny, "--seed", "4294967296"], /--seed needs a whole number/],
    [["solve", tiny, "--epsilon", "0x1"], /--epsilon needs a number/],
    [["solve", tiny, "--epsilon", "0"], /--epsilon must be from/],
    [["solve", tiny, "--time-limit", "-1"], /--time-limit must be from/],
    [["solve", tiny, "--workers", "0"], /--workers needs a whole number from 1/],
    [["solve", tiny, "--distances", "nearly"], /one of rounded, exact, ceiling/],
    [["solve", tiny, "--format", "gpx"], /GPX needs latitudes and longitudes/],
    [["solve", tiny, "--format", "csv", "--json"], /disagree/],
    [["solve", tiny, "--ignore", "windows,depots"], /one of windows, distance, pickups/],
    [["solve", tiny, "--depot", "nowhere"], /"nowhere" is no name in the file/],
    [["solve", table, "--columns", "x=East"], /no column "East"; the columns are name, x, y, demand/],
    [["solve", table, "--columns", "z=1"], /"z" is not a column's role/],
    [["solve", tiny, "--metric", "taxi"], /"taxi" is not a metric/],
    [["solve", tiny, "--exact", "--width", "5"], /width cannot be set/],
    [["solve", tiny, "--gap", "5"], /--gap must be from 0 to 1, not 5/],
    [["solve", medium, "--complete"], /could pass the limit .* would fit with M = \d+ and T = \d/],
    [["solve", tiny, "--complete", "--width", "5"], /width cannot be set/],
    [["solve", tiny, "--segments", "2"], /segments is for complete tables/],
    [["solve", join(folder, "absent.vrp")], /absent.vrp: no such file/],
    [["solve", folder], /it is a folder/],
    [["solve", huge], /limit of 50 MB/],
    [["solve", file("empty.vrp", "")], /empty/],
    [["solve", table], /--capacity/],
    [["solve", table, "--capacity", "2"], /table.csv: line 3: .*above the capacity.*split/],
    [["solve", table, "--capacity", "5", "--epsilon", "2"], /--epsilon must be from/],
    [["solve", file("lines.csv", 'x,y\n0,0\n1,"a\nb"\n'), "--capacity", "1"], /line 3/],
  ])("case %#: %j", (args, message) => {
    const { status, stdout, stderr } = cli(args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toMatch(/^portal-routes: \P{Cc}+\n$/u);
    expect(stderr).toMatch(message);
  });
});

test("the help and the manual name the same flags", () => {
  const flags = (text) => new Set(text.match(/--[a-z][a-z-]+/g));
  const { status, stdout } = cli(["solve", "--help"]);
  expect(status).toBe(0);
  const manual = ["api", "files"].map((page) => readFileSync(`docs/${page}.md`, "utf8")).join("");
  expect(flags(manual)).toEqual(flags(stdout));
  expect(cli(["--version"]).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});
