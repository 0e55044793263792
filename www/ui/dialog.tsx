import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { t } from "../text/index.ts";
import { IconButton } from "./widgets.tsx";

interface DialogProps {
  name: string;
  title: string;
  onClose(): void;
  children: ComponentChildren;
}

/** The dialog is open and modal for as long as it is rendered. */
export function Dialog({ name, title, onClose, children }: DialogProps) {
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    // Closing the dialog returns the focus to where it was.
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={ref}
      class={name}
      aria-label={title}
      // This uses `cancel`, because `close` fires a moment late, when the next dialog may already be open.
      onCancel={onClose}
      onPointerDown={({ target }) => target === ref.current && onClose()}
    >
      <div>
        <h2>
          {title}
          <IconButton icon="close" label={t.page.close} onClick={onClose} />
        </h2>
        {children}
      </div>
    </dialog>
  );
}
