// The script of each of the page's workers.

import { answering } from "../../js/workers/protocol.js";
import { service } from "./service.ts";
import { loadSolver } from "./wasm.ts";

const answer = answering(service, loadSolver(), (reply) => postMessage(reply));
addEventListener("message", ({ data }) => answer(data));

// A worker that is killed sends no event, but it does let go of its locks.
const lock = `portal-routes ${Math.random()}`;
navigator.locks?.request(lock, () => new Promise(() => postMessage({ lock }))).catch(() => {});
