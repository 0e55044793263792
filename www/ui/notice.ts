import { NotFetched, wordFailure } from "../text/failure.ts";
import { t } from "../text/index.ts";

export interface Action {
  label(): string;
  act(): void;
}

/** A notice's words are functions, so that they change with the language. */
export interface Notice {
  kind: "error" | "note";
  /** Warnings are shown first, and stand out. */
  warnings?(): string[];
  lines(): string[];
  /** Lines that stay folded until they are asked for. */
  more?: { summary(): string; lines(): string[] };
  actions?: Action[];
  /** Whether the notice goes away when the scene next changes. */
  aboutScene?: boolean;
}

export function failureNotice(error: unknown): Notice {
  // A browser remembers a failed import until the page is loaded again.
  const reload = { label: () => t.notices.reload, act: () => location.reload() };
  return { kind: "error", lines: () => [wordFailure(error)], actions: error instanceof NotFetched ? [reload] : [] };
}
