import { chromium } from "@playwright/test";
import { preview } from "vite";
import { findChromium } from "./browsers.js";
import { root } from "./run.js";

/**
 * Serves dist/ on loopback and lends `use` a blank page in Chromium.
 * @param {(page: import("@playwright/test").Page, site: string, browser: import("@playwright/test").Browser) => Promise<void>} use
 */
export async function withSite(use) {
  const server = await preview({ root, logLevel: "silent", preview: { port: 0 } });
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, locale: "en-US" });
    page.setDefaultTimeout(300_000);
    await use(page, server.resolvedUrls?.local[0] ?? "", browser);
  } finally {
    await browser.close();
    await server.close();
  }
}
