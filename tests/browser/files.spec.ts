import { expect, linkTo, SMALL, test } from "./app.ts";

test.beforeEach(({ app }) => app.open(linkTo(SMALL)));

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

test("the preview draws the points as they are chosen, and the routes export for a map", async ({ app, page }) => {
  await app.pick("shops.csv", "a,kod,b\n61.2,Yard,25.1\n61.26,Kiln,25.31\n61.09,Loft,25.22\n");
  const preview = page.getByRole("dialog");
  const picture = () => preview.locator("canvas").evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  const blank = await picture();
  await preview.getByLabel("Role of a").selectOption("lat");
  await preview.getByLabel("Role of b").selectOption("lon");
  await preview.getByLabel("Role of kod").selectOption("name");
  await expect(preview).toContainText("2 customers");
  expect(await picture()).not.toBe(blank);
  await preview.getByRole("button", { name: "Open" }).click();
  await app.expectCustomers(2);
  const { features } = JSON.parse((await app.download("Export", "Routes .geojson")).bytes.toString());
  expect(features.map(({ geometry }) => geometry.coordinates)).toContainEqual([25.31, 61.26]);
  expect((await app.download("Export", "Routes .gpx")).bytes.toString()).toContain("<name>Kiln</name>");
});

test("the preview shows six columns and its warning, and Escape keeps the drawing", async ({ app, page }) => {
  await app.pick("shops.csv", "id,name,lat,lon,demand,note\n1,Yard,61.2,25.1,4,gate\n2,Kiln,61.3,25.3,,bell\n");
  const preview = page.getByRole("dialog");
  await expect(preview).toContainText("Kiln is taken as the depot only because its demand is blank");
  await expect(preview.getByLabel("Role of note")).toBeInViewport({ ratio: 1 });
  await page.keyboard.press("Escape");
  await expect(preview).toBeHidden();
  await app.expectCustomers(9);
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
  expect([png.subarray(1, 4).toString(), png.readUInt32BE(16)]).toEqual(["PNG", 2 * (width + 40)]);

  await app.chapter("lift");
  const { bytes } = await app.download("Export", "This chapter");
  // The page's own policy plays no media.
  await page.goto("about:blank");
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

test("a figure can have a legend, a caption and no background, whatever the page's theme", async ({ app, page }) => {
  await app.button("Switch between light and dark").click();
  expect(await app.svg()).toMatch(/<rect [^>]*fill="#15161c"/);
  await app.button("Export").click();
  for (const option of ["With a legend", "With a caption"]) await page.getByLabel(option).check();
  await page.getByLabel("Background").selectOption("transparent");
  await page.keyboard.press("Escape");
  const svg = await app.svg();
  expect(svg).toMatch(/>depot<[\s\S]*>3 routes for 9 customers<\/text>[\s\S]*Vehicles leave/);
  expect(svg).not.toMatch(/<rect [^>]*fill=|#15161c/);
  const png = (await app.download("Export", "PNG")).bytes.toString("base64");
  const corner = await page.evaluate(async (source) => {
    const context = new OffscreenCanvas(1, 1).getContext("2d");
    context.drawImage(
      await createImageBitmap(new Blob([Uint8Array.from(atob(source), (sign) => sign.charCodeAt(0))])),
      0,
      0,
    );
    return context.getImageData(0, 0, 1, 1).data[3];
  }, png);
  expect(corner).toBe(0);
});
