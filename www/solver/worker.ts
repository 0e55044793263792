// Answers calls to `service`, one at a time.

import type { Reply, Request } from "./protocol.ts";
import { service } from "./service.ts";
import { loadWasm } from "./wasm.ts";

const reply = (message: Reply): void => postMessage(message);

/** A worker that is killed sends no event, but it does let go of its locks. */
function holdLock(): Promise<string | null> {
  const name = `portal-routes ${Math.random()}`;
  return new Promise((resolve) => {
    if (!navigator.locks) return resolve(null);
    navigator.locks.request(name, () => new Promise(() => resolve(name))).catch(() => resolve(null));
  });
}

const ready = Promise.all([holdLock(), loadWasm()]).then(([lock]) => reply({ kind: "ready", lock }));
ready.catch((error) => reply({ kind: "crash", message: String(error) }));

addEventListener("message", async ({ data: { id, method, args } }: MessageEvent<Request>) => {
  try {
    await ready;
    const value = await Reflect.apply(service[method as keyof typeof service], service, args);
    reply({ kind: "value", id, value });
  } catch (thrown) {
    const { message, detail } = thrown as Error & { detail?: never };
    // After a trap the wasm's memory cannot be trusted.
    if (thrown instanceof WebAssembly.RuntimeError) reply({ kind: "crash", message });
    else reply({ kind: "refusal", id, message, detail: detail ?? null });
  }
});
