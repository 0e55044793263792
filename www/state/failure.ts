import { Refusal, WorkerLost } from "../solver/protocol.ts";
import { t } from "../text/index.ts";
import { notify } from "./store.ts";

/** Any thrown value, in the page's language if it has a code. */
export function wordFailure(error: unknown): string {
  if (error instanceof WorkerLost) return t.notices.workerLost(error.message);
  if (error instanceof Refusal && error.detail) return t.notices.refusal(error.detail, error.message);
  return t.notices.unexpected(error instanceof Error ? error.message : String(error));
}

export const reportFailure = (error: unknown): void => notify({ kind: "error", lines: () => [wordFailure(error)] });

export const codeOf = (error: unknown): string | undefined =>
  error instanceof Refusal ? error.detail?.code : undefined;
