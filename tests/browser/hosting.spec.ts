// The built page under what hosts and course sites impose on it.

import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { linkTo, SMALL } from "./app.ts";
import { withHost } from "./host.ts";

const SOLVED = 'body[data-state="done"] [data-testid="cost"]';
const documented = () => /^Content-Security-Policy: (.*)$/m.exec(readFileSync("docs/hosting.md", "utf8"))[1];

test("under the policy that the manual asks of a host, the page solves, with its styles and no violation", async ({
  page,
}) => {
  const faults = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  await withHost({ "content-security-policy": documented() }, async (site) => {
    await page.goto(`${site}index.html${linkTo(SMALL)}`);
    await expect(page.locator(SOLVED)).toHaveText(/\d/);
    await expect(page.locator(".track")).toHaveCSS("--chapters", /\d/);
    await expect(page.locator("#not-loaded")).toBeHidden();
  });
  expect(faults).toEqual([]);
});

test("a host that forbids WebAssembly is named as a cause", async ({ page }) => {
  await withHost({ "content-security-policy": "default-src 'self'" }, async (site) => {
    await page.goto(`${site}index.html`);
    await expect(page.getByRole("alert")).toContainText("security policy forbids WebAssembly");
  });
});

for (const file of ["index.html", "portal-routes.html"]) {
  test(`the policy of ${file} runs no script that gets into the page`, async ({ page }) => {
    await page.goto(`./${file}${linkTo(SMALL)}`);
    await expect(page.locator(SOLVED)).toHaveText(/\d/);
    const refused = page.waitForEvent("console", (message) => message.text().includes("script-src"));
    await page.evaluate(() => {
      document.body.append(Object.assign(document.createElement("script"), { text: "document.title = 'taken'" }));
    });
    await refused;
    expect(await page.title()).not.toBe("taken");
  });
}

test("the site's policy runs no script of another site, and fetches nothing from it", async ({ page }) => {
  await withHost({ "access-control-allow-origin": "*" }, async (other) => {
    await page.goto(`./${linkTo(SMALL)}`);
    await expect(page.locator(SOLVED)).toHaveText(/\d/);
    const refused = await page.evaluate((address) => {
      const directives = new Set();
      return new Promise((resolve) => {
        addEventListener(
          "securitypolicyviolation",
          (event) => directives.add(event.effectiveDirective).size === 2 && resolve([...directives].sort()),
        );
        document.body.append(Object.assign(document.createElement("script"), { src: address }));
        fetch(address).catch(() => {});
      });
    }, `${other}index.html`);
    expect(refused).toEqual(["connect-src", "script-src-elem"]);
  });
});

for (const [file, headers] of [
  ["index.html", { "access-control-allow-origin": "*" }],
  ["portal-routes.html", {}],
] as const) {
  test(`${file} solves in a sandboxed iframe, and follows an edit`, async ({ page }) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    await withHost(headers, async (site) => {
      await page.goto(`${site}course?${file}`);
      const frame = page.frameLocator("iframe");
      const before = await frame.locator(SOLVED).getAttribute("data-value");
      await frame.locator(".board > canvas").click({ position: { x: 40, y: 200 } });
      await expect(frame.locator(SOLVED)).not.toHaveAttribute("data-value", before);
      await expect(frame.getByRole("alert")).toBeEmpty();
    });
    expect(faults).toEqual([]);
  });
}

test("where a sandboxed iframe cannot load the page's files, it says what to do", async ({ page }) => {
  await withHost({}, async (site) => {
    await page.goto(`${site}course?index.html`);
    await expect(page.frameLocator("iframe").getByText("embed portal-routes.html")).toBeVisible();
  });
});
