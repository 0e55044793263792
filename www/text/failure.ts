import { detailOf } from "../../js/workers/protocol.js";
import { WorkerLost } from "../../js/workers/remote.js";
import { t } from "./index.ts";

/** A part of the page that loads on demand did not arrive. */
export class NotFetched extends Error {}

/** Wraps a dynamic import, whose failure every browser words in its own way. */
export const fetched = <Module>(importing: Promise<Module>): Promise<Module> =>
  importing.catch((cause) => Promise.reject(new NotFetched(String(cause))));

/** The message for any thrown value. It is in the page's language if the error has a code. */
export function wordFailure(error: unknown): string {
  if (error instanceof NotFetched) return t.notices.notFetched;
  if (error instanceof WorkerLost) return t.notices.workerLost(t.notices.loss[error.reason]);
  const detail = detailOf(error);
  const message = error instanceof Error ? error.message : String(error);
  return detail ? t.notices.refusal(detail, message) : t.notices.unexpected(message);
}

export const codeOf = (error: unknown): string | undefined => detailOf(error)?.code;
