import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/browsers.js";

const port = Number(process.env.PORTAL_ROUTES_TEST_PORT ?? 4273);
/** Not the root, so that every test also shows that dist/ works under a sub-path. */
const base = "/some/sub-path/";

/** The longest files start first, so that none of them is left to run alone at the end. */
const LONG = ["endurance", "sequences", "engines", "webkit"].map((name) => `${name}.spec.ts`);

export default defineConfig({
  testDir: "tests/browser",
  projects: [
    { name: "long", testMatch: LONG },
    { name: "short", testIgnore: LONG },
  ],
  // A test often waits, so a third one keeps two cores busy.
  workers: 3,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: {
    baseURL: `http://127.0.0.1:${port}${base}`,
    viewport: { width: 1280, height: 800 },
    locale: "en-US",
    launchOptions: { executablePath: findChromium() },
  },
  webServer: {
    command: `node node_modules/vite/bin/vite.js preview --port ${port} --strictPort --base ${base}`,
    url: `http://127.0.0.1:${port}${base}`,
  },
});
