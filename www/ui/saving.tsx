// Buttons that save a file, with the progress of a long one and the reason for a failure.

import { useLayoutEffect, useState } from "preact/hooks";
import { wordFailure } from "../text/failure.ts";
import { Button } from "./widgets.tsx";

/** Saves a file. `signal` aborts when the dialog closes. A returned text tells the user why there is no file. */
export type Save = (
  report: (share: number) => void,
  signal: AbortSignal,
) => Promise<string | undefined> | Promise<void> | void;

export function useSaving(progressLabel: string) {
  const [share, setShare] = useState<number | null>(null);
  const [failure, setFailure] = useState("");
  const [closing] = useState(() => new AbortController());
  useLayoutEffect(() => () => closing.abort(), []);

  async function start(save: Save): Promise<void> {
    setFailure("");
    try {
      setFailure((await save(setShare, closing.signal)) ?? "");
    } catch (error) {
      setFailure(wordFailure(error));
    }
    setShare(null);
  }
  return {
    button: (label: string, save: Save, isReady = true) => (
      <Button disabled={!isReady || share !== null} onClick={() => start(save)}>
        {label}
      </Button>
    ),
    progress: share !== null && <progress aria-label={progressLabel} value={share} />,
    failure: (
      <p class="failure" aria-live="assertive">
        {failure}
      </p>
    ),
  };
}
