// A worker seen from the page: typed calls, and a fresh worker whenever the last one is lost.

import { Refusal, type Reply, type Request, WorkerLost } from "./protocol.ts";
import type { Service } from "./service.ts";
import { spawn } from "./spawn.ts";

export type Result<M extends keyof Service> = Awaited<ReturnType<Service[M]>>;

export class Remote {
  /** Called when the worker dies by itself. */
  onDeath = (): void => {};
  #worker: Worker | null = null;
  #ready = false;
  #lastId = 0;
  #pending = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();

  call<M extends keyof Service>(method: M, ...args: Parameters<Service[M]>): Promise<Result<M>> {
    const request: Request = { id: ++this.#lastId, method, args };
    return new Promise<unknown>((resolve, reject) => {
      this.#worker ??= this.#start();
      this.#worker.postMessage(request);
      this.#pending.set(request.id, { resolve, reject });
    }) as Promise<Result<M>>;
  }

  /** Gives the calls now in flight `patience` milliseconds, then ends the worker: wasm cannot be interrupted. */
  async interrupt(patience: number): Promise<void> {
    const last = this.#lastId;
    const deadline = performance.now() + patience;
    while (this.#ready && this.#pending.has(last)) {
      if (performance.now() > deadline) return this.#end("interrupted");
      await new Promise((resolve) => setTimeout(resolve, 4));
    }
  }

  #start(): Worker {
    const worker = spawn();
    const died = (message: string): void => {
      if (this.#worker !== worker) return;
      this.#end(message);
      this.onDeath();
    };
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      died(event.message ?? "the worker did not load");
    });
    worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => {
      if (this.#worker !== worker) return;
      if (data.kind === "crash") return died(data.message);
      if (data.kind === "ready") {
        this.#ready = true;
        if (data.lock) watchLock(data.lock, () => died("the worker was closed"));
        return;
      }
      const call = this.#pending.get(data.id);
      this.#pending.delete(data.id);
      if (data.kind === "value") call?.resolve(data.value);
      else call?.reject(new Refusal(data.message, data.detail));
    });
    return worker;
  }

  #end(reason: string): void {
    this.#worker?.terminate();
    this.#worker = null;
    this.#ready = false;
    for (const call of this.#pending.values()) call.reject(new WorkerLost(reason));
    this.#pending.clear();
  }
}

function watchLock(name: string, released: () => void): void {
  // A worker made from a blob on a file page has another origin, and so other locks.
  navigator.locks
    ?.query()
    .then(({ held }) =>
      held?.some((lock) => lock.name === name) ? navigator.locks.request(name, released) : undefined,
    )
    .catch(() => {});
}

/** For work that an edit must not cancel: files and experiments. */
export const helper = new Remote();
