// Imports run downwards through the layers of docs/architecture.md, and never in a circle.

import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .map((file) => `${folder}/${file.replaceAll("\\", "/")}`)
    .filter((file) => pattern.test(file));

const codeOf = (file) => readFileSync(file, "utf8").replace(/^\s*\/\/.*$/gm, "");

/** The paths in the first column of a table of the architecture page, each with its row's number. */
function layers(title) {
  const table = readFileSync("docs/architecture.md", "utf8").split(`| ${title}`)[1].split("\n\n")[0];
  const rows = table.split("\n").slice(2);
  return rows.flatMap((row, rank) => [...row.split("|")[1].matchAll(/`(.+?)`/g)].map(([, path]) => ({ path, rank })));
}

/** One circle among the edges, or null. */
function circleIn(edges) {
  const cleared = new Set();
  const follow = (trail) => {
    const last = trail.at(-1);
    if (trail.indexOf(last) < trail.length - 1) return trail.slice(trail.indexOf(last));
    if (cleared.has(last)) return null;
    for (const [from, to] of edges) {
      const circle = from === last && to !== last && follow([...trail, to]);
      if (circle) return circle;
    }
    cleared.add(last);
    return null;
  };
  return edges.map(([from]) => follow([from])).find(Boolean) ?? null;
}

function expectOrder(edges, table, root = "") {
  const rankOf = (file) => table.find(({ path }) => file.startsWith(root + path))?.rank;
  expect(edges.length).toBeGreaterThan(300);
  expect(edges.flat().filter((file) => rankOf(file) === undefined)).toEqual([]);
  expect(edges.filter(([from, to]) => rankOf(to) < rankOf(from))).toEqual([]);
  expect(circleIn(edges)).toBeNull();
}

test("the check finds a circle", () => {
  expect(circleIn(["ab", "bc", "cd", "db"].map((edge) => [...edge]))).toEqual([..."bcdb"]);
});

test("in the page and the package, types included", () => {
  const edges = [...filesIn("www", /\.tsx?$/), ...filesIn("js", /\.js$/)].flatMap((file) =>
    [...codeOf(file).matchAll(/(?:from |import\()"(\.[^"]+\.[jt]sx?)"/g)]
      .map(([, path]) => [file, posix.join(posix.dirname(file), path)])
      .filter(([, target]) => !target.startsWith("pkg/") && target !== "js/api.js"),
  );
  expectOrder(edges, layers("TypeScript and JavaScript"));
});

test("in Rust, between any two modules of which neither holds the other", () => {
  const files = filesIn("src", /(?<!lib)\.rs$/);
  const moduleOf = (file) => file.replace(/(\/mod)?\.rs$/, "").split("/");
  const fileOf = (module) => files.find((file) => moduleOf(file).join() === module.join());
  const reexported = {
    Error: "error",
    Instance: "instance",
    Problem: "problem",
    Point: "point",
    Load: "point",
    DEPOT: "point",
  };
  for (const name of ["Parameters", "Plan", "Solution", "Solver"]) reexported[name] = "solver";

  const edges = files.flatMap((file) => {
    const own = moduleOf(file);
    // A re-export that keeps a released path of `scheme` is no dependency.
    const released = file === "src/scheme/mod.rs" ? /^pub use crate::tables[^;]*;/gm : "";
    const code = codeOf(file).split("#[cfg(test)]")[0].replace(released, "");
    return [...code.matchAll(/\b(crate|super)((?:::\w+)*)(?:::\{([^}]*)\})?/g)].flatMap(([, start, path, list = ""]) =>
      list.split(",").flatMap((name) => {
        const [first, ...rest] = `${path}::${name.trim()}`.split("::").filter(Boolean);
        const target =
          start === "crate" ? ["src", reexported[first] ?? first, ...rest] : [...own.slice(0, -1), first, ...rest];
        // The two modules side by side in which the paths part.
        const depth = target.findIndex((part, index) => part !== own[index]);
        const pair = [own, target].map((module) => fileOf(module.slice(0, depth + 1)));
        return depth >= 0 && depth < own.length && pair.every(Boolean) ? [pair] : [];
      }),
    );
  });
  expectOrder(edges, layers("Rust, in `src/`"), "src/");
});
