// The page as the browser's tests use it.

import { readFileSync } from "node:fs";
import { test as base, expect, type Page } from "@playwright/test";

import { checkedLength, sceneIn, unpacked } from "../support/links.ts";

export { linkTo, SMALL } from "../support/links.ts";
export { expect };

export const DESKTOP = { viewport: { width: 1280, height: 800 } };
export const PHONE = { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true, deviceScaleFactor: 2 };

export class App {
  constructor(readonly page: Page) {}

  async open(hash = "") {
    await this.page.goto(`./${hash}`);
    await this.settled();
  }

  /** Waits for the solver, and for the address to hold what is on screen. */
  async settled(state = "done") {
    const body = this.page.locator("body");
    // Playwright's own waits look less and less often, and would lose up to a second here each time.
    const promptly = { timeout: 120_000, intervals: [40] };
    await expect.poll(() => body.getAttribute("data-state"), promptly).not.toBe("solving");
    await expect(body, `with the alert "${await this.alert().textContent()}"`).toHaveAttribute("data-state", state);
    const isRecorded = () =>
      this.page.evaluate(() => {
        const { chapter, unsaved, state } = document.body.dataset;
        const keys = new URLSearchParams(location.hash);
        const place = keys.get("ask") ?? keys.get("why") ?? keys.get("at") ?? "";
        return state !== "solving" && unsaved === undefined && place.split(/[:,]/)[0] === chapter && location.href;
      });
    // Playwright hears of a new address a moment after the page.
    await expect.poll(async () => (await isRecorded()) === this.page.url(), promptly).toBe(true);
  }

  async rest() {
    await expect(this.page.locator("body")).not.toHaveAttribute("data-animating");
  }

  button = (name: string | RegExp) => this.page.getByRole("button", { name, exact: true });
  heading = () => this.page.locator(".story h2");
  alert = () => this.page.getByRole("alert");
  scene = () => sceneIn(this.page.url());
  deck = () => unpacked(this.page.url(), "deck");
  cost = async () => Number(await this.page.getByTestId("cost").getAttribute("data-value"));

  async expectCustomers(count: number) {
    await expect.poll(() => this.scene().x?.length - 1).toBe(count);
    await this.settled();
  }

  async chapter(id: string) {
    await this.page.getByLabel("Speed").selectOption("4");
    await this.page.locator(`button[data-chapter=${id}]`).click();
    await this.rest();
  }

  async example(id: string) {
    await this.button("Examples").click();
    await this.page.locator(`[data-example=${id}]`).click();
    await this.settled();
  }

  /** The pixel at these shares of the canvas's width and height. */
  async spot(across: number, down: number): Promise<[number, number]> {
    const { x, y, width, height } = await this.page.locator(".board > canvas").boundingBox();
    return [x + across * width, y + down * height];
  }

  async drag(from: number[], to: number[]) {
    await this.page.mouse.move(from[0], from[1]);
    await this.page.mouse.down();
    await this.page.mouse.move(to[0], to[1], { steps: 6 });
    await this.page.mouse.up();
  }

  /** Fingers that each go from one pixel to another. */
  async touch(...fingers: [number[], number[]][]) {
    const session = await this.page.context().newCDPSession(this.page);
    const at = (share: number) =>
      fingers.map(([from, to], id) => ({
        id,
        x: from[0] + (to[0] - from[0]) * share,
        y: from[1] + (to[1] - from[1]) * share,
      }));
    await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
    for (const share of [0.25, 0.5, 0.75, 1]) {
      await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(share) });
    }
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }

  async pick(name: string, content: string | Buffer) {
    await this.page
      .locator("input[type=file]")
      .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
  }

  async download(dialog: "Export" | "Share", label: string) {
    await this.button(dialog).click();
    await expect(this.page.getByRole("dialog")).toBeVisible();
    const [file] = await Promise.all([
      this.page.waitForEvent("download", { timeout: 120_000 }),
      this.page.getByRole("dialog").getByRole("button", { name: label }).click(),
    ]);
    await this.page.keyboard.press("Escape");
    return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
  }

  /** The exported picture, which must not be an empty one. */
  async svg(dialog = "Export") {
    const picture = (await this.download(dialog as "Export", "SVG")).bytes.toString();
    expect(picture).toMatch(/<path d="M/);
    return picture;
  }

  /** The page's policy refuses a style element. */
  addStyle = (rule: string) =>
    this.page.evaluate((text) => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(text);
      document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
    }, rule);

  /** The pixels of the picture's dots, as its export has them. */
  async dots(): Promise<[number, number][]> {
    const found = [...(await this.svg()).matchAll(/M([\d.]+) ([\d.]+)A[\d.]+ [\d.]+ 0 0 1 ([\d.]+)/g)];
    const [x, y] = await this.spot(0, 0);
    return found.map(([, right, down, left]) => [x + (Number(right) + Number(left)) / 2, y + Number(down)]);
  }

  /** Exports the routes, and checks their loads and, in the plane, their cost. */
  async expectFeasibleRoutes() {
    const sol = (await this.download("Export", "Routes .sol")).bytes.toString();
    const length = checkedLength(this.scene(), sol, expect);
    if (length !== null) expect(await this.cost()).toBeCloseTo(length, 6);
  }
}

/** Every test also fails on a console error, and on a request to any other host. */
export const test = base.extend<{ app: App }>({
  app: async ({ page, context, baseURL }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("request", (request) => {
      if (/^http/.test(request.url()) && !request.url().startsWith(baseURL)) faults.push(request.url());
    });
    await use(new App(page));
    expect(faults).toEqual([]);
  },
});
