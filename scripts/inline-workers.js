// For the builds that are one file.

/** @type {import("vite").Plugin} A file page may not load a worker's script, but it may make one from a blob. */
export const inlineWorkers = {
  name: "inline-workers",
  enforce: "pre",
  load: (id) =>
    id.endsWith("/www/solver/start-worker.ts")
      ? 'import Inline from "./worker.ts?worker&inline"; export const startWorker = () => new Inline();'
      : null,
};
