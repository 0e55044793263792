import { answer } from "../trials.js";

addEventListener("message", ({ data }) => postMessage(answer(data)));
