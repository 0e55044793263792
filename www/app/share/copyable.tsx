// A field whose text a button copies.

import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import { Button } from "../../ui/widgets.tsx";
import { words } from "./words.ts";

export function Copyable({ children }: { children: ComponentChildren }) {
  const ref = useRef<HTMLDivElement>(null);
  const [outcome, setOutcome] = useState<"copy" | "copied" | "copyByHand">("copy");
  async function copy(): Promise<void> {
    const box = ref.current?.firstElementChild as HTMLInputElement;
    box.select();
    try {
      await navigator.clipboard.writeText(box.value);
      setOutcome("copied");
    } catch {
      // Outside a secure context there is no clipboard, so the user must copy the selected text by hand.
      setOutcome("copyByHand");
    }
  }
  return (
    <div ref={ref} class="copyable">
      {children}
      <Button class="button primary" aria-live="polite" onClick={copy}>
        {words[outcome]}
      </Button>
    </div>
  );
}
