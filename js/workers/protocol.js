// The messages between a worker and its owner, and the worker's side of them.

/** @import { Cause, Error as SolverError, FileError } from "../../pkg/portal_routes.js" */

/**
 * The solver's refusal as a code with its facts. An error in a file also says where.
 * @typedef {Exclude<SolverError, FileError> | (Cause & FileError)} ErrorDetail
 */

/**
 * A call of one of the service's functions or, with `session`, of a method of an object that one of them made.
 * `opens` keeps the result in the worker, as the session with this request's id.
 * @typedef {{ id: number, method: string, args: unknown[], session?: number, opens?: boolean }} Request
 */

/**
 * @typedef {{ kind: "ready" }
 *   | { kind: "value", id: number, value: unknown }
 *   | { kind: "thrown", id: number, message: string, detail: ErrorDetail | undefined }
 *   | { kind: "crash", message: string }} Reply
 */

/** @typedef {Record<string, (...args: never[]) => unknown>} Service */

/** @type {(error: unknown) => ErrorDetail | undefined} */
export const detailOf = (error) => (error instanceof Error ? Reflect.get(error, "detail") : undefined);

/**
 * Gives the function that answers requests.
 * @param {Service} service
 * @param {Promise<unknown>} loading the WebAssembly
 * @param {(reply: Reply) => void} reply
 * @returns {(request: Request) => Promise<void>}
 */
export function answering(service, loading, reply) {
  /** @type {Map<number, Promise<unknown>>} */
  const sessions = new Map();
  const ready = loading.then(
    () => reply({ kind: "ready" }),
    (error) => reply({ kind: "crash", message: String(error) }),
  );

  /** @param {Request} request */
  async function call({ method, args, session }) {
    const opening = session === undefined ? ready.then(() => service) : sessions.get(session);
    if (session !== undefined && method === "free") sessions.delete(session);
    const target = /** @type {Service | undefined} */ (await opening);
    if (!target) throw new Error("the session is closed");
    return Reflect.apply(/** @type {Service[string]} */ (target[method]), target, args);
  }

  return async (request) => {
    const { id, opens } = request;
    const result = call(request);
    if (opens) sessions.set(id, result);
    try {
      const value = await result;
      reply({ kind: "value", id, value: opens ? null : value });
    } catch (thrown) {
      const { message } = /** @type {Error} */ (thrown);
      // After a trap the WebAssembly's memory cannot be trusted.
      if (thrown instanceof WebAssembly.RuntimeError) reply({ kind: "crash", message });
      else reply({ kind: "thrown", id, message, detail: detailOf(thrown) });
    }
  };
}
