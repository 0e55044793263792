import { parentPort } from "node:worker_threads";
import { answer } from "../trials.js";

parentPort?.on("message", (request) => parentPort?.postMessage(answer(request)));
