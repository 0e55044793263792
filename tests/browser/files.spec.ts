import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, linkTo, SMALL, test } from "./app.ts";

const data = process.env.PORTAL_ROUTES_DATA ?? fileURLToPath(new URL("../../../shared/data", import.meta.url));

test.beforeEach(({ app }) => app.open(linkTo(SMALL)));

test("A-n32-k5 plays through every stage, ends on feasible routes, and is compared with its .sol", async ({
  app,
  page,
}) => {
  const file = join(data, "A", "A-n32-k5.vrp");
  test.skip(!existsSync(file), `${file} is missing; set PORTAL_ROUTES_DATA`);
  await page.getByLabel("Speed").selectOption("4");
  await page.evaluate(() => {
    const seen = new Set();
    new MutationObserver(() => seen.add(document.body.dataset.chapter)).observe(document.body, { attributes: true });
    Object.assign(window, { seen });
  });
  await page.locator("input[type=file]").setInputFiles(file);
  await expect(app.heading()).toContainText("for 31 customers", { timeout: 120_000 });
  const chapters = await page.locator("nav button").evaluateAll((all) => all.map((each) => each.dataset.chapter));
  expect(await page.evaluate("[...seen]")).toEqual(expect.arrayContaining(chapters));
  await app.settled();
  await app.expectFeasibleRoutes();

  await app.pick("A-n32-k5.sol", readFileSync(file.replace(".vrp", ".sol")));
  await expect(page.locator(".comparison")).toContainText("cost 784");
});

test("a spreadsheet's CSV is read like the clean file, says how, and its names stay text", async ({ app, page }) => {
  const name = "=1+1 <img src=x>";
  const sheet = `Deliveries\r\n\r\nName;X;Y;Demand;Phone\r\n"${name}";1,5;2,25;2;1\r\n Depot ;0;0;0;2\r\nCafé;-3,125;4;1;3\r\n`;
  await app.pick("sheet.csv", Buffer.from(`\ufeff${sheet}`, "utf16le"));
  await app.expectCustomers(2);
  expect(app.scene()).toMatchObject({
    x: [0, 1.5, -3.125],
    y: [0, 2.25, 4],
    demands: [0, 2, 1],
    labels: ["Depot", name, "Café"],
  });
  await expect(page.getByRole("status")).toContainText(/UTF-16/i);
  await expect(page.getByRole("status")).toContainText(/capacity/i);

  await app.button("Skip to the result").click();
  await page.keyboard.press("]");
  await page.keyboard.press("]");
  await expect(page.locator(".point-editor b")).toHaveText(name);
  const svg = await app.svg();
  const parsed = (source: string) =>
    new DOMParser().parseFromString(source, "image/svg+xml").documentElement.textContent;
  expect(await page.evaluate(parsed, svg)).toContain(name);
  expect((await app.download("Export", "Routes .csv")).bytes.toString()).not.toMatch(/(^|[,;])"?=/m);
});

test("a dropped file and pasted cells both open", async ({ app, page }) => {
  await page.evaluate(() => {
    const features = [10, 11, 12].map((lon) => ({
      type: "Feature",
      geometry: { type: "Point", coordinates: [lon, 50] },
    }));
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([JSON.stringify({ type: "FeatureCollection", features })], "places.geojson"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  });
  await app.expectCustomers(2);
  expect(app.scene().metric.kind).toBe("greatCircle");

  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "0\t0\n3\t4\n5\t1\n2\t7\n");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await app.expectCustomers(3);
});

test("a bad file names its line and leaves the scene as it was", async ({ app }) => {
  const cost = await app.cost();
  await app.pick("bad.csv", "x,y,demand\n0,0,0\n1,1,2\n2,oops,1\n");
  await expect(app.alert()).toContainText(/bad\.csv.*line 4.*oops/i);
  await app.pick("wrong.sol", "Route #1: 1 2 3\n");
  await expect(app.alert()).toContainText(/wrong\.sol.*customer 4/i);
  expect(app.scene()).toEqual(SMALL);
  expect(await app.cost()).toBe(cost);
});

test("the exported instance and routes open again", async ({ app, page }) => {
  const cost = await app.cost();
  const [vrp, sol, csv] = [
    await app.download("Export", "Instance .vrp"),
    await app.download("Export", "Routes .sol"),
    await app.download("Export", "Routes .csv"),
  ];
  await app.button("Clear the map").click();
  await app.expectCustomers(0);
  await app.pick(vrp.name, vrp.bytes);
  await app.expectCustomers(9);
  expect(await app.cost()).toBeCloseTo(cost, 9);
  await app.pick(sol.name, sol.bytes);
  await expect(page.locator(".comparison")).toContainText("Ours cost the same");

  await app.button("Clear the map").click();
  await app.expectCustomers(0);
  await app.pick(csv.name, csv.bytes);
  await app.expectCustomers(9);
  expect(await app.cost()).toBeCloseTo(cost, 9);
});

test("the frame exports as a sharp PNG, and a chapter as a video that plays", async ({ app, page }) => {
  const png = (await app.download("Export", "PNG")).bytes;
  const { width } = await page.locator(".board > canvas").boundingBox();
  expect([png.subarray(1, 4).toString(), png.readUInt32BE(16)]).toEqual(["PNG", 2 * width]);

  await app.chapter("lift");
  const { bytes } = await app.download("Export", "This chapter");
  const played = await page.evaluate(
    (base64) =>
      new Promise((resolve, reject) => {
        const video = document.createElement("video");
        video.onloadeddata = () => resolve({ width: video.videoWidth, long: video.duration > 2 });
        video.onerror = () => reject(video.error.message);
        video.src = URL.createObjectURL(new Blob([Uint8Array.from(atob(base64), (sign) => sign.charCodeAt(0))]));
      }),
    bytes.toString("base64"),
  );
  expect(played).toEqual({ width: 1280, long: true });
});
