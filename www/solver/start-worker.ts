// The one place that knows where the worker's script is.

import address from "./worker.ts?worker&url";

/** The source of a worker that imports a script from another origin, and holds back messages until it has loaded. */
const importing = (script: string): string => `
  const early = [];
  const hold = (event) => (event.stopImmediatePropagation(), early.push(event.data));
  addEventListener("message", hold);
  import(${JSON.stringify(script)}).then(
    () => {
      removeEventListener("message", hold);
      for (const data of early) dispatchEvent(new MessageEvent("message", { data }));
    },
    (error) => postMessage({ kind: "crash", message: String(error) }),
  );`;

let importer: string | undefined;

export function startWorker(): Worker {
  const script = new URL(address, location.href);
  if (script.origin === origin) return new Worker(script, { type: "module" });
  // A page of another origin, or a sandboxed one that has none, may start a worker only from a blob.
  importer ??= URL.createObjectURL(new Blob([importing(script.href)], { type: "text/javascript" }));
  return new Worker(importer);
}
