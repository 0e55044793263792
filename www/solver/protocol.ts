import type { Cause, FileError, Error as WasmError } from "../../pkg/portal_routes.js";

/** A code with its facts. An error in a file also says where. */
export type ErrorDetail = Exclude<WasmError, FileError> | (Cause & FileError);

export interface Request {
  id: number;
  method: string;
  args: unknown[];
}

export type Reply =
  /** `lock` names a Web Lock that the worker holds for as long as it lives. */
  | { kind: "ready"; lock: string | null }
  | { kind: "value"; id: number; value: unknown }
  | { kind: "refusal"; id: number; message: string; detail: ErrorDetail | null }
  | { kind: "crash"; message: string };

/** The solver declined its input. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly detail: ErrorDetail | null,
  ) {
    super(message);
  }
}

/** The worker died or was restarted, and its sessions with it. */
export class WorkerLost extends Error {}
