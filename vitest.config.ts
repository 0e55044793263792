import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000, interval: 5 } },
    // A test often waits, so a third one keeps two cores busy.
    maxWorkers: 3,
    // Node loads these itself, so that the tests see what users get.
    server: { deps: { external: [/\/pkg\/\w+\.js$/, /\/(js|scripts)\/(?!.*node_modules)[\w/-]+\.js$/] } },
    projects: [
      { extends: true, test: { name: "node", include: ["tests/node/*.test.{js,ts}"] } },
      {
        extends: true,
        test: {
          name: "page",
          include: ["tests/page/*.test.ts"],
          environment: "happy-dom",
          setupFiles: ["tests/page/setup.ts"],
        },
      },
      // Packing rebuilds dist/, which these tests also serve.
      { extends: true, test: { name: "package", include: ["tests/package/*.test.js"], fileParallelism: false } },
    ],
  },
});
