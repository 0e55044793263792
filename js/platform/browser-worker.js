import { initSync } from "../../pkg/portal_routes.js";
import { answering } from "../workers/protocol.js";
import { service } from "../workers/service.js";

// The first message is the compiled solver.
self.onmessage = ({ data: module }) => {
  const loading = Promise.resolve().then(() => initSync({ module }));
  const answer = answering(service, loading, (reply) => postMessage(reply));
  self.onmessage = ({ data }) => answer(data);
};
