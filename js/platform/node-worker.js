import { parentPort, workerData } from "node:worker_threads";
import { initSync } from "../../pkg/portal_routes.js";
import { answering } from "../workers/protocol.js";
import { service } from "../workers/service.js";

const loading = Promise.resolve(initSync({ module: workerData }));
const answer = answering(service, loading, (reply) => parentPort?.postMessage(reply));
parentPort?.on("message", answer);
