// Starts a worker, and reports its replies and its loss.

import { type Spawn, WorkerLost } from "../../js/workers/remote.js";
import { startWorker } from "./start-worker.ts";

export const spawn: Spawn = (onReply, onLoss) => {
  const worker = startWorker();
  worker.addEventListener("error", (event) => {
    event.preventDefault();
    onLoss(new WorkerLost(event.message ? "crashed" : "notLoaded", event.message));
  });
  worker.addEventListener("message", ({ data }) => {
    if ("lock" in data) watchLock(data.lock, () => onLoss(new WorkerLost("closed")));
    else onReply(data);
  });
  return worker;
};

function watchLock(name: string, released: () => void): void {
  // A worker made from a blob on a file page has another origin, and so other locks.
  navigator.locks
    .query()
    .then(({ held }) => (held?.some((lock) => lock.name === name) ? navigator.locks.request(name, released) : null))
    .catch(() => {});
}
