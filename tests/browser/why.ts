// The "Why it works" view as its tests use it.

import type { Page } from "@playwright/test";
import { type App, expect } from "./app.ts";

export const placeIn = (page: Page) => new URLSearchParams(page.url().split("#")[1]).get("why");

/** Waits until the step is on screen, measured and at rest. */
export async function shown(app: App, step: string) {
  await expect(app.page.locator(".why")).toHaveAttribute("data-step", step);
  await app.settled();
  await expect(app.page.locator(".why")).not.toHaveAttribute("data-measuring", { timeout: 120_000 });
  await app.rest();
}

export const verdicts = (page: Page) =>
  page.locator(".gauge[data-verdict]").evaluateAll((all) => all.map((gauge) => gauge.getAttribute("data-verdict")));

/** The first gauge's number, in English. */
export const reading = async (page: Page, side: "measured" | "bound") =>
  Number((await page.locator(`.gauge .${side}`).first().textContent()).replace(/[,%]/g, ""));
