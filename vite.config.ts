import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses let dist/ be served from any folder.
  base: "./",
  worker: { format: "es" },
  build: { target: "es2022", modulePreload: { polyfill: false } },
  preview: { host: "127.0.0.1" },
});
