// A worker seen from its owner: typed calls, and a fresh worker whenever the last one is lost.

/** @import { Reply, Request } from "./protocol.js" */

/**
 * @callback Spawn
 * @param {(reply: Reply) => void} onReply
 * @param {(loss: WorkerLost) => void} onLoss
 * @returns {{ postMessage(request: Request): void, terminate(): unknown }}
 */

/**
 * Calls a method of a `T` that may be on another thread.
 * @template T
 * @typedef {<M extends keyof T & string>(method: M, ...args: Arguments<T[M]>) => Promise<Result<T[M]>>} Call
 */
/** @template F @typedef {F extends (...args: infer A) => unknown ? A : never} Arguments */
/** @template F @typedef {F extends (...args: never[]) => infer R ? Awaited<R> : never} Result */

/**
 * An object in a worker. Once that worker is lost, every call fails with `WorkerLost`.
 * @template T
 * @typedef {{ call: Call<T>, close(): void, isLost(): boolean }} Session
 */

/** The worker died or was ended, and its sessions with it. */
export class WorkerLost extends Error {
  /**
   * @param {"notLoaded" | "closed" | "interrupted" | "crashed"} reason
   * @param {string} [message] the platform's own words
   */
  constructor(reason, message = `a worker was lost: ${reason}`) {
    super(message);
    this.reason = reason;
  }
}

/** @template Service */
export class Remote {
  /** Called when the worker dies by itself. */
  onDeath = () => {};
  #spawn;
  /** @type {Connection | undefined} */
  #connection;

  /** @param {Spawn} spawn called at the first request */
  constructor(spawn) {
    this.#spawn = spawn;
  }

  /** @type {Call<Service>} */
  call = (method, ...args) => this.#connect().send({ method, args });

  /**
   * Keeps the result of one of the service's functions in the worker. If that throws, so does every call.
   * @template {keyof Service & string} M
   * @param {M} method
   * @param {Arguments<Service[M]>} args
   * @returns {Session<Result<Service[M]>>}
   */
  open(method, ...args) {
    const connection = this.#connect();
    const opening = connection.send({ method, args, opens: true });
    opening.catch(() => {});
    const session = connection.lastId;
    return {
      call: (method, ...args) =>
        connection.send({ method, args, session }).catch((error) => opening.then(() => Promise.reject(error))),
      close: () => void connection.send({ method: "free", args: [], session }).catch(() => {}),
      isLost: () => connection.loss !== undefined,
    };
  }

  /**
   * Gives the calls now in flight `patience` milliseconds, then ends the worker: WebAssembly cannot be interrupted.
   * @param {number} patience
   */
  async interrupt(patience) {
    const connection = this.#connection;
    if (!connection?.isReady) return;
    const timer = setTimeout(() => connection.end(new WorkerLost("interrupted")), patience);
    await connection.answered();
    clearTimeout(timer);
  }

  /** Whether the worker has loaded, so that a long wait is for a call and not for the network. */
  get isReady() {
    return this.#connection?.isReady ?? false;
  }

  /** @param {WorkerLost["reason"]} reason */
  close(reason = "closed") {
    this.#connection?.end(new WorkerLost(reason));
  }

  #connect() {
    if (!this.#connection || this.#connection.loss)
      this.#connection = new Connection(this.#spawn, () => this.onDeath());
    return this.#connection;
  }
}

/** One worker, from its start to its loss. */
class Connection {
  isReady = false;
  lastId = 0;
  /** @type {WorkerLost | undefined} */
  loss;
  #worker;
  /** @type {Map<number, { answer: Promise<unknown>, resolve(value: never): void, reject(error: Error): void }>} */
  #pending = new Map();

  /**
   * @param {Spawn} spawn
   * @param {() => void} onDeath
   */
  constructor(spawn, onDeath) {
    /** @param {WorkerLost} loss */
    const die = (loss) => {
      if (this.loss) return;
      this.end(loss);
      onDeath();
    };
    this.#worker = spawn((reply) => {
      if (reply.kind === "crash") die(new WorkerLost(this.isReady ? "crashed" : "notLoaded", reply.message));
      else if (reply.kind === "ready") this.isReady = true;
      else this.#settle(reply);
    }, die);
  }

  /**
   * The caller's type says what comes back.
   * @param {Omit<Request, "id">} request
   * @returns {Promise<never>}
   */
  async send(request) {
    if (this.loss) throw this.loss;
    const id = ++this.lastId;
    this.#worker.postMessage({ ...request, id });
    const call = { resolve: (/** @type {never} */ _) => {}, reject: (/** @type {Error} */ _) => {} };
    /** @type {Promise<never>} */
    const answer = new Promise((resolve, reject) => Object.assign(call, { resolve, reject }));
    this.#pending.set(id, { ...call, answer });
    return answer;
  }

  answered() {
    return Promise.allSettled([...this.#pending.values()].map(({ answer }) => answer));
  }

  /** @param {WorkerLost} loss */
  end(loss) {
    this.loss ??= loss;
    this.#worker.terminate();
    for (const call of this.#pending.values()) call.reject(loss);
    this.#pending.clear();
  }

  /** @param {Extract<Reply, { id: number }>} reply */
  #settle(reply) {
    const call = this.#pending.get(reply.id);
    this.#pending.delete(reply.id);
    if (reply.kind === "value") call?.resolve(/** @type {never} */ (reply.value));
    else call?.reject(Object.assign(new Error(reply.message), reply.detail && { detail: reply.detail }));
  }
}
