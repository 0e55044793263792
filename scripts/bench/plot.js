// The plot of mean gap against time on X, with both axes logarithmic.

import { meanGap } from "./row.js";
import { PEERS } from "./rows.js";

/** @import { Result, Runner } from "./runner.js" */
/** @typedef {{ name: string, colour: string, dashed: boolean, points: [seconds: number, gap: number][] }} Series */

const TIMES = [0.5, 1, 2, 4];
const GAPS = [0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100];
const FRAME = { left: 64, right: 500, top: 44, bottom: 350 };

/**
 * @param {Runner} runner
 * @param {string[]} files
 */
export async function measureCurves(runner, files) {
  /** @type {Series[]} */
  const all = [];
  /** @type {(name: string, colour: string, times: number[], run: (t: number) => Promise<Result[] | undefined>) => Promise<void>} */
  const add = async (name, colour, times, run) => {
    /** @type {Series["points"]} */
    const points = [];
    for (const seconds of times) {
      const gap = meanGap((await run(seconds)) ?? []);
      if (Number.isFinite(gap)) points.push([seconds, gap]);
    }
    if (points.length > 0) all.push({ name, colour, dashed: name.endsWith("(native)"), points });
  };
  await add("DP, then polish", "#4b48d6", TIMES, (t) => runner.solve(files, `--time-limit ${t}`));
  await add("DP and reruns", "#c2410c", TIMES, (t) => runner.solve(files, `--no-polish --time-limit ${t}`));
  await add("Polish from a trivial start", "#047857", TIMES, (t) => runner.stage(files, "polish", String(t)));
  for (const [peer, name] of Object.entries(PEERS)) {
    await add(`${name} (native)`, "#52525b", peer === "hgs" ? TIMES : [2], (t) => runner.peer(files, peer, t));
  }
  return all;
}

/** @param {Series[]} all */
export function drawPlot(all) {
  const { left, right, top, bottom } = FRAME;
  const gaps = all.flatMap(({ points }) => points.map(([, gap]) => gap));
  const low = GAPS.findLast((gap) => gap <= Math.min(...gaps)) ?? 0.1;
  const high = GAPS.find((gap) => gap >= Math.max(...gaps) && gap > low) ?? Math.max(...gaps);
  /** @type {(value: number, from: number, to: number) => number} */
  const share = (value, from, to) => Math.log(Math.max(value, from) / from) / Math.log(to / from);
  const x = (/** @type {number} */ t) =>
    Math.round(left + (right - left) * share(t, Math.min(...TIMES), Math.max(...TIMES)));
  const y = (/** @type {number} */ gap) => Math.round(bottom + (top - bottom) * share(gap, low, high));
  /** @type {(x: number, y: number, anchor: string, text: string, colour?: string) => string} */
  const label = (x, y, anchor, text, colour = "#3f3f46") =>
    `<text x="${x}" y="${y + 4}" text-anchor="${anchor}" fill="${colour}" stroke="white" stroke-width="3" paint-order="stroke">${text}</text>`;

  const parts = [label(16, 20, "start", "Mean gap to the best known cost on X")];
  for (const gap of GAPS.filter((gap) => gap >= low && gap <= high)) {
    parts.push(`<path d="M${left} ${y(gap)}H${right}" stroke="#e4e4e7"/>`, label(left - 12, y(gap), "end", `${gap}%`));
  }
  parts.push(...TIMES.map((t) => label(x(t), bottom + 18, "middle", `${t} s`)));
  parts.push(label((left + right) / 2, bottom + 40, "middle", "Time limit for each instance"));
  const ends = all.map((series) => ({ ...series, end: /** @type {[number, number]} */ (series.points.at(-1)) }));
  let lastLabel = Number.NEGATIVE_INFINITY;
  for (const { name, colour, dashed, points, end } of ends.sort((a, b) => b.end[1] - a.end[1])) {
    const line = points.map(([t, gap]) => `${x(t)},${y(gap)}`).join(" ");
    parts.push(
      `<polyline points="${line}" fill="none" stroke="${colour}" stroke-width="2"${dashed ? ' stroke-dasharray="5 4"' : ""}/>`,
    );
    parts.push(...points.map(([t, gap]) => `<circle cx="${x(t)}" cy="${y(gap)}" r="3.5" fill="${colour}"/>`));
    // The labels at the right edge keep a line apart.
    if (x(end[0]) === right) lastLabel = Math.max(y(end[1]), lastLabel + 16);
    parts.push(
      label(
        x(end[0]) + 10,
        x(end[0]) === right ? lastLabel : y(end[1]),
        "start",
        `${name} ${end[1].toFixed(2)}%`,
        colour,
      ),
    );
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 750 410" font-family="system-ui, sans-serif" font-size="13" role="img">
<title>Mean gap against time on X</title>
<rect width="750" height="410" fill="white"/>
${parts.join("\n")}
</svg>
`;
}
