import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/node/**/*.test.{js,ts}"],
    // Packing rebuilds dist/, which other tests serve.
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Node loads these itself, so that the tests see what users get.
    server: { deps: { external: [/\/pkg\/\w+\.js$/, /\/js\/(?!.*node_modules)[\w/-]+\.js$/] } },
  },
});
