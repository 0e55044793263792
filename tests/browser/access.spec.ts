import { DESKTOP, expect, linkTo, PHONE, SMALL, test } from "./app.ts";
import { expectNoSeriousFinding } from "./axe.ts";

for (const [colorScheme, device] of [
  ["light", DESKTOP],
  ["dark", DESKTOP],
  ["light", PHONE],
] as const) {
  test.describe(`${colorScheme} at ${device.viewport.width} pixels`, () => {
    test.use({ ...device, colorScheme });

    test("axe finds nothing serious in any chapter or dialog", async ({ app, page }) => {
      await app.open(linkTo(SMALL, "at=dp:99&cluster=1"));
      await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
      await expect(page.locator(".dp-table tbody tr").first()).toBeVisible();
      await expectNoSeriousFinding(page);
      for (let chapter = 1; chapter <= 10; chapter++) {
        await page.getByLabel("Timeline").fill(String(chapter));
        await expectNoSeriousFinding(page);
      }
      await app.pick("bad.csv", "x,y\n0,oops");
      await expect(app.alert()).not.toBeEmpty();
      await page.keyboard.press("[");
      await expectNoSeriousFinding(page);
      for (const dialog of ["Examples", "Share", "Export"]) {
        await app.button(dialog).click();
        await expect(page.getByRole("dialog")).toBeVisible();
        await expectNoSeriousFinding(page);
        await page.keyboard.press("Escape");
      }
    });
  });
}

test.describe("on a dense screen with reduced motion", () => {
  test.use({ deviceScaleFactor: 2, reducedMotion: "reduce" });

  test("nothing plays by itself, the canvas is sharp, and the chosen theme is remembered", async ({ app, page }) => {
    await app.open();
    await expect(app.button("Play")).toBeVisible();
    await expect(app.heading()).toContainText("for 40 customers");
    await expect(page.locator(".story")).toHaveAttribute("aria-live", "polite");
    expect(
      await page.locator(".board > canvas").evaluate((canvas: HTMLCanvasElement) => canvas.width / canvas.clientWidth),
    ).toBe(2);
    await app.button("Switch between light and dark").click();
    await page.reload();
    await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  });
});
