// The toy of the Portals chapter and the gluing, with every number checked against the package's API.

import { Solver } from "portal-routes";
import { expect, linkTo, test } from "./app.ts";

test.use({ reducedMotion: "reduce" });

const worded = (value: number) => value.toLocaleString("en", { maximumFractionDigits: value >= 1000 ? 0 : 1 });

function stages({ x, y, parameters, ...problem }, change = {}) {
  const solver = new Solver({ ...problem, points: x.map((u, i) => [u, y[i]]) }, { ...parameters, ...change });
  const { siteOf } = solver.round();
  solver.buildNets();
  const [{ clusters }, { ofCluster }] = [solver.cluster(), solver.listPortals()];
  const gap = (a: number, b: number) => Math.hypot(x[a] - x[b], y[a] - y[b]);
  /** What the best portal adds to an edge that crosses the cluster's border. */
  const detour = (cluster: number, a: number, b: number) => {
    const isInside = (point: number) => clusters[cluster].members.includes(point);
    if (a === 0 || b === 0 || isInside(a) === isInside(b)) return 0;
    return Math.min(...ofCluster[cluster].filter(Boolean).map((portal) => gap(a, portal) + gap(portal, b))) - gap(a, b);
  };
  return { solver, siteOf, clusters, gap, detour };
}

test("moving M changes the detour and the rows, and an edge of one's own bends through a portal", async ({
  app,
  page,
}) => {
  await app.open();
  await app.open(`#v=2&at=portals:detours&scene=${new URLSearchParams(page.url().split("#")[1]).get("scene")}`);
  await expect(app.heading()).toHaveText("What portals cost, and what they buy");
  await page.mouse.click(...(await app.spot(0.2, 0.25)));
  await expect(page).toHaveURL(/cluster=\d+/);
  const cluster = Number(/cluster=(\d+)/.exec(page.url())[1]);
  const shown = (name: string) => async () => Number(await page.getByTestId(name).getAttribute("data-value"));

  const seen = [];
  for (const [stop, density] of [
    ["6", 6],
    ["0", 1],
  ] as const) {
    await page.getByLabel("Portal density M").fill(stop);
    await expect.poll(() => app.scene().parameters.density).toBe(density);
    await app.settled();
    const { solver, siteOf, detour } = stages(app.scene());
    const { withPortals, everyPoint } = solver.tableSizes(cluster);
    const walks = solver.finish().routes.map((route) => route.map((point) => siteOf[point]));
    const total = walks
      .flatMap((walk) => walk.slice(1).map((to, i) => detour(cluster, walk[i], to)))
      .reduce((a, b) => a + b);
    await expect.poll(shown("detour")).toBeCloseTo(total, 6);
    await expect.poll(shown("rows")).toBe(withPortals.rows);
    await expect(page.locator(".trade-off")).toContainText(`${worded(everyPoint.rows)} rows with every point a portal`);
    seen.push([total, withPortals.rows]);
  }
  expect([seen[1][0] > seen[0][0], seen[1][1] < seen[0][1]]).toEqual([true, true]);

  const pixels = await app.dots();
  const nearest = ([u, v]: number[]) =>
    pixels.toSorted((a, b) => Math.hypot(a[0] - u, a[1] - v) - Math.hypot(b[0] - u, b[1] - v))[0];
  await app.drag(nearest(await app.spot(0.3, 0.38)), nearest(await app.spot(0.85, 0.6)));
  await expect(page).toHaveURL(/edge=\d+,\d+/);
  const { gap, detour, siteOf } = stages(app.scene());
  await expect(async () => {
    const [from, to] = /edge=(\d+),(\d+)/
      .exec(page.url())
      .slice(1)
      .map((end) => siteOf[end]);
    const [straight, added] = [gap(from, to), detour(cluster, from, to)];
    expect(await page.locator(".own-edge p").textContent()).toBe(
      `Your edge is ${worded(straight)} long. Going by the best portal adds ${worded(added)}.`,
    );
  }).toPass({ timeout: 30_000 });
});

test("a pinned row is glued from the rows and edges that the API gives, and its rival loses", async ({ app, page }) => {
  const scene = {
    x: [-2000, 1600, 1720, 1900, 1810, -3200, -3200],
    y: [0, 800, 940, 700, 600, 500, 900],
    demands: [0, 1, 1, 1, 1, 1, 1],
    capacity: 6,
    parameters: { epsilon: 0.1, scale: 2, seed: 1, density: 3, complete: true, segments: 1 },
  };
  const { solver, clusters } = stages(scene);
  solver.runDp();
  const cluster = clusters.findLastIndex(({ members }) => members.toSorted().join() === "1,2,3,4");
  await app.open(linkTo(scene, `at=dp:99&cluster=${cluster}`));
  const row = solver
    .table(cluster)
    .rows.findIndex(({ row, cost }) => row > 0 && solver.rivals(cluster, row).ways[0]?.cost > cost + 1);
  const { cost, interface: glue } = solver.row(cluster, row);
  const line = page.locator(`.dp-table [data-key=row-${row}]`);
  await expect(line).toContainText(/at [A-D].*serves 4/);
  await expect(line.locator("td").last()).toHaveText(worded(cost));
  await line.click();
  await page.mouse.move(0, 0);
  await expect(line).toHaveAttribute("data-pinned");
  await expect(page).toHaveURL(new RegExp(`row=${row}&`));

  await app.button("Watch it being glued").click();
  await expect(page.locator(".story")).toContainText("concatenation profile");
  const sum = `${[...glue.cells, ...glue.edges].map((part) => worded(part.cost)).join(" + ")} = ${worded(cost)}`;
  expect((await app.svg()).replace("≈", "=")).toContain(`>${sum}<`);

  await app.button("Step forward").click();
  const rival = solver.rivals(cluster, row).ways[0];
  await expect(page.locator(".story")).toContainText(`costs ${worded(rival.cost - cost)} more`);
});
