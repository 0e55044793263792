import { detailOf } from "../../js/workers/protocol.js";
import { WorkerLost } from "../../js/workers/remote.js";
import { t } from "../text/index.ts";
import { notify } from "./store.ts";

/** Any thrown value, in the page's language if it has a code. */
export function wordFailure(error: unknown): string {
  if (error instanceof WorkerLost) return t.notices.workerLost(t.notices.loss[error.reason]);
  const detail = detailOf(error);
  const message = error instanceof Error ? error.message : String(error);
  return detail ? t.notices.refusal(detail, message) : t.notices.unexpected(message);
}

export const reportFailure = (error: unknown): void => notify({ kind: "error", lines: () => [wordFailure(error)] });

export const codeOf = (error: unknown): string | undefined => detailOf(error)?.code;
