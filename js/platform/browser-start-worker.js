// The one place that knows where the worker's script is. Bundlers recognize this use of `new URL`.

export const startWorker = () => new Worker(new URL("./browser-worker.js", import.meta.url), { type: "module" });
