import { expect, linkTo, SMALL, test } from "./app.ts";

test("a reload loses nothing, and a link pasted into the address opens", async ({ app, page }) => {
  await app.open(linkTo(SMALL));
  await page.mouse.click(...(await app.spot(0.4, 0.4)));
  await app.expectCustomers(10);
  await app.chapter("nets");
  const picture = await app.svg();
  await page.reload();
  await app.settled();
  expect(await app.svg()).toBe(picture);

  await app.open(linkTo({ ...SMALL, capacity: 9 }));
  await expect(app.heading()).toHaveText("1 route for 9 customers");
});

test("a scene too large for a link says so, survives a reload, and opens again from its file", async ({
  app,
  page,
}) => {
  await app.open(linkTo(SMALL));
  const rows = Array.from({ length: 2500 }, (_, i) => `${Math.sin(i) * 1000},${Math.cos(i * i) * 1000}`);
  await app.pick("many.csv", `x,y\n${rows.join("\n")}`);
  await expect(page.getByRole("status")).toContainText("too large for a link");
  await expect(page).toHaveURL(/kept=/);

  await page.reload();
  await page.locator("button[data-chapter=points]").click();
  await expect(page.locator(".story")).toContainText("2,499 customers");
  const file = await app.download("Share", "Save a scene file");
  expect(JSON.parse(file.bytes.toString()).scene.x).toEqual(rows.map((row) => Number(row.split(",")[0])));

  await app.open(linkTo(SMALL));
  await expect(app.heading()).toContainText("for 9 customers");
  await app.pick(file.name, file.bytes);
  await expect(page.locator(".story")).toContainText("2,499 customers");
});

test("the embedded page shows the chosen chapters only, and lets its host scroll", async ({ app, page, baseURL }) => {
  await app.open(linkTo(SMALL));
  await app.button("Share").click();
  await page.getByRole("combobox", { name: "Form" }).selectOption("page");
  await page.getByRole("combobox", { name: "From" }).selectOption("nets");
  await page.getByRole("combobox", { name: "to", exact: true }).selectOption("portals");
  await expect(page.getByLabel("HTML to embed")).toHaveValue(/embed=nets-portals/);
  const snippet = await page.getByLabel("HTML to embed").inputValue();

  const body = `<link rel="icon" href="data:,">${snippet}<div style="height:3000px"></div>`;
  await page.route("**/host.html", (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(`${baseURL}host.html`);
  const frame = page.frameLocator("iframe");
  await expect(frame.locator("body")).toHaveAttribute("data-state", "done");
  await expect(frame.locator("nav button")).toHaveText(["Nets", "Clusters", "Portals"]);
  await expect(frame.locator("header")).toBeHidden();
  await expect(frame.locator(".panel")).toBeHidden();

  await expect(frame.locator(".strip")).toContainText(/Portals of level.*portal.*Portal density M/);
  await frame.getByLabel("Skip to the result").click();
  await expect(frame.locator(".strip h2")).toContainText(/one row|small cluster/);
  await page.mouse.move(400, 200);
  await page.mouse.wheel(0, 300);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
});
