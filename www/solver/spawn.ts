// The one place that knows where the worker's script is.

export const spawn = (): Worker => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
