// Workers on this thread, whose requests a test can see and hold back, and which it can kill.

import { answering } from "../../js/workers/protocol.js";
import { WorkerLost } from "../../js/workers/remote.js";
import { service } from "../../www/solver/service.ts";

export const workers: FakeWorker[] = [];

let isHeld = (_request) => false;

/** A worker stops at the first request that passes the test, until the next call. */
export function hold(test = (_request) => false) {
  isHeld = test;
  for (const worker of workers) worker.wake();
}

let delay = 0;

/** Every request then waits this many milliseconds for its turn. */
export function slowDown(milliseconds: number) {
  delay = milliseconds;
}

export const isQuiet = () => workers.every((worker) => !worker.isAlive || worker.unanswered === 0);

/** The living worker that last opened a session of this kind. */
export const workerWith = (method: string) =>
  workers.findLast((worker) => worker.isAlive && worker.requests.some((request) => request.method === method));

class FakeWorker {
  requests = [];
  isAlive = true;
  unanswered = 0;
  #waiting = [];
  #answer;

  constructor(
    onReply,
    private readonly onLoss,
  ) {
    this.#answer = answering(service, Promise.resolve(), (reply) => {
      if ("id" in reply) this.unanswered--;
      if (this.isAlive) onReply(structuredClone(reply));
    });
  }

  get openSessions() {
    const count = (test) => this.requests.filter(test).length;
    return count(({ opens }) => opens) - count(({ method }) => method === "free");
  }

  postMessage(request) {
    this.requests.push(request);
    this.#waiting.push(structuredClone(request));
    this.unanswered++;
    this.wake();
  }

  wake() {
    (delay > 0 ? (work) => setTimeout(work, delay) : setImmediate)(() => {
      if (!this.isAlive || this.#waiting.length === 0 || isHeld(this.#waiting[0])) return;
      this.#answer(this.#waiting.shift());
      this.wake();
    });
  }

  terminate() {
    this.isAlive = false;
  }

  die() {
    this.onLoss(new WorkerLost("closed"));
  }
}

export function spawn(onReply, onLoss) {
  workers.push(new FakeWorker(onReply, onLoss));
  return workers.at(-1);
}
