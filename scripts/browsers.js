// Finding the browsers that the tests drive, and installing them where they are missing.

import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { attemptPackage, fail, findProgram } from "./run.js";
import { installDebianPackages } from "./setup.js";

/** Chromium with no windows of its own, in which the tests take a third less time. */
const HEADLESS_SHELL = "chromium-headless-shell";

/** Chromium or Chrome: the one named by CHROMIUM_PATH, or one on PATH, or Playwright's own. */
export function findChromium() {
  const onPath = findProgram(HEADLESS_SHELL, "chromium", "chromium-browser", "google-chrome", "google-chrome-stable");
  if (process.env.CHROMIUM_PATH || onPath) return process.env.CHROMIUM_PATH || onPath;
  /** @type {string} */
  const own = createRequire(import.meta.url)("@playwright/test").chromium.executablePath();
  return [own, "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"].find(existsSync);
}

/** The Firefox named by FIREFOX_PATH, or one on PATH. */
export function findFirefox() {
  const onMac = ["/Applications/Firefox.app/Contents/MacOS/firefox"].find(existsSync);
  return process.env.FIREFOX_PATH || (findProgram("firefox-esr", "firefox") ?? onMac);
}

/** WebKitGTK's WebDriver, and the program that gives it a display. */
export function findWebKit() {
  const driver = findProgram("WebKitWebDriver");
  const xvfbRun = findProgram("xvfb-run");
  return driver && xvfbRun ? { driver, xvfbRun } : undefined;
}

/** Installs Chromium if it is missing and, in CI, Firefox. CI tries for WebKit too, whose tests are otherwise skipped. */
export function ensureBrowsers() {
  const needsFirefox = Boolean(process.env.CI) && !findFirefox();
  if (!findChromium()) [HEADLESS_SHELL, "chromium"].some((name) => installDebianPackages([name]));
  if (needsFirefox) installDebianPackages(["firefox-esr"]);
  if (process.env.CI && !findWebKit()) installDebianPackages(["webkit2gtk-driver", "xvfb", "xauth"]);
  if (!findChromium()) attemptPackage("@playwright/test/cli.js", ["install", "chromium"]);
  if (!findChromium()) fail("Chromium could not be installed. Install it, or name it in CHROMIUM_PATH.");
  if (needsFirefox && !findFirefox()) fail("CI needs Firefox. Install it, or name it in FIREFOX_PATH.");
}
