// Some edits wait for a worker. All edits of the points still take effect in the order in which they were made.

import { reportFailure } from "./failure.ts";
import { arriving } from "./store.ts";

let queue = Promise.resolve();
let waiting = 0;

/** Does an edit at once, unless an earlier one is still waiting. */
export function inOrder(work: () => Promise<void> | void): void {
  const done = waiting > 0 ? queue.then(work) : work();
  if (!done) return;
  waiting++;
  queue = done.catch(reportFailure).finally(() => waiting--);
  arriving(() => queue);
}
