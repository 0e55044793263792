// The workers run on the command's own thread, because it has no interface to keep responsive.

import { answering } from "../../js/workers/protocol.js";
import type { Spawn } from "../../js/workers/remote.js";
import { service } from "../solver/service.ts";
import { loadSolver } from "./wasm.ts";

export const spawn: Spawn = (onReply) => {
  let isAlive = true;
  const answer = answering(service, loadSolver(), (reply) => isAlive && onReply(structuredClone(reply)));
  return {
    postMessage(request) {
      const copy = structuredClone(request);
      setImmediate(() => isAlive && answer(copy));
    },
    terminate() {
      isAlive = false;
    },
  };
};
