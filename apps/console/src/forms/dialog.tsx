import { useEffect, useId, useRef, type ReactNode } from 'react';
import { createPortal } from 'react-dom';

interface Props {
  title: string;
  isOpen: boolean;
  onClose(): void;
  children: ReactNode;
}

/**
 * Wraps the browser's `<dialog>`, which traps the focus, closes on Escape and restores the focus.
 */
export function Dialog({ title, isOpen, onClose, children }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => {
    if (isOpen) dialog.current?.showModal();
    else dialog.current?.close();
  }, [isOpen]);
  return createPortal(
    <dialog
      ref={dialog}
      aria-labelledby={titleId}
      onClose={({ target, currentTarget }) => {
        // React also passes on a nested dialog's close event, and this dialog may have been
        // reopened since the event.
        if (target === currentTarget && !currentTarget.open) onClose();
      }}
    >
      <h2 id={titleId}>{title}</h2>
      {children}
    </dialog>,
    document.body,
  );
}
