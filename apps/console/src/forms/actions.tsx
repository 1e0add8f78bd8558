import type { Client } from '@codeforge/contract/client';
import { useState, type ReactNode } from 'react';
import { useSession, useWrite } from '../session/session.ts';
import { describeError } from '../ui/callout.tsx';
import { useNotify } from '../ui/notices.tsx';
import { Dialog } from './dialog.tsx';
import { FormDialog } from './form-dialog.tsx';

interface ActionProps {
  label: string;
  look?: 'quiet';
  onlyReads?: boolean;
  /** Performs the action, and returns the message to show to the user. */
  act(client: Client): Promise<string>;
}

/** A button that runs an action without asking for confirmation. */
export function Action({ label, look, onlyReads, act }: ActionProps): ReactNode {
  const { canWrite } = useSession();
  const notify = useNotify();
  const { mutate, isPending } = useWrite(act);
  if (!canWrite && !onlyReads) return null;
  function start(): void {
    if (isPending) return;
    mutate(undefined, {
      onSuccess: (text) => notify({ text }),
      onError: (error) => notify({ text: describeError(error), isProblem: true }),
    });
  }
  return (
    <button className={look} aria-disabled={isPending} onClick={start}>
      {label}
    </button>
  );
}

interface DeleteProps {
  name: string;
  remove(client: Client, input: { params: { name: string } }): Promise<unknown>;
  /** The text that explains the consequences of the deletion. */
  children: ReactNode;
}

export function Delete({ name, remove, children }: DeleteProps): ReactNode {
  return (
    <FormDialog
      label="Delete"
      title={`Delete ${name}?`}
      submitLabel="Delete"
      look="quiet"
      isDestructive
      submit={(client) => remove(client, { params: { name } }).then(() => `Deleted ${name}`)}
    >
      <p>{children}</p>
    </FormDialog>
  );
}

interface DetailsDialogProps {
  label: string;
  title: string;
  children: ReactNode;
}

/**
 * A button that opens a dialog. The content is mounted, and so fetched, only while the dialog is
 * open.
 */
export function DetailsDialog({ label, title, children }: DetailsDialogProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button className="quiet" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {label}
      </button>
      <Dialog title={title} isOpen={isOpen} onClose={() => setOpen(false)}>
        <div className="stack">
          {isOpen && children}
          <div className="row end dialog-foot">
            <button onClick={() => setOpen(false)}>Close</button>
          </div>
        </div>
      </Dialog>
    </>
  );
}
