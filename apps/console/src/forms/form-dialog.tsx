import { ApiError, type Client } from '@codeforge/contract/client';
import { useState, type ReactNode } from 'react';
import { useSession, useWrite } from '../session/session.ts';
import { Callout, describeError } from '../ui/callout.tsx';
import { useNotify } from '../ui/notices.tsx';
import { Dialog } from './dialog.tsx';
import { FieldErrors } from './fields.tsx';
import { FormValues } from './form-values.ts';

interface Props {
  /** The label of the button that opens the dialog. */
  label: string;
  title?: string;
  submitLabel: string;
  look?: 'primary' | 'quiet';
  isDestructive?: boolean;
  /**
   * False hides only the button, so that an open form keeps its text and still gets its response.
   */
  isOffered?: boolean;
  /** Submits the form, and returns the message to show to the user, if any. */
  submit(client: Client, values: FormValues): Promise<string | void>;
  children: ReactNode;
}

/**
 * A button that opens a form. The input survives an error or Escape, and is cleared only after a
 * successful submit.
 */
export function FormDialog(props: Props): ReactNode {
  const { label, title = label, submitLabel, look, isDestructive, isOffered = true } = props;
  const { canWrite } = useSession();
  const notify = useNotify();
  const [state, setState] = useState<'unused' | 'open' | 'closed'>('unused');
  const [round, setRound] = useState(0);
  const { mutate, error, isPending } = useWrite(async (client, values: FormValues) => {
    const text = await props.submit(client, values);
    if (text) notify({ text });
    setState('closed');
    setRound(round + 1);
  });
  if (!canWrite) return null;

  return (
    <>
      {isOffered && (
        <button className={look} aria-haspopup="dialog" onClick={() => setState('open')}>
          {label}
        </button>
      )}
      {state !== 'unused' && (
        <Dialog title={title} isOpen={state === 'open'} onClose={() => setState('closed')}>
          <form
            key={round}
            className="stack"
            onSubmit={(event) => {
              event.preventDefault();
              if (isPending) return;
              const { currentTarget: form } = event;
              mutate(new FormValues(form), {
                onError(problem) {
                  if (!form.closest('dialog')?.open)
                    notify({ text: describeError(problem), isProblem: true });
                },
              });
            }}
          >
            <FieldErrors value={error instanceof ApiError ? error.fields : {}}>
              {props.children}
            </FieldErrors>
            <div className="stack dialog-foot">
              {error && <Callout tone="bad">{describeError(error)}</Callout>}
              <div className="row end">
                <button type="button" onClick={() => setState('closed')}>
                  Close
                </button>
                <button className={isDestructive ? 'danger' : 'primary'} aria-disabled={isPending}>
                  {isPending ? 'Working…' : submitLabel}
                </button>
              </div>
            </div>
          </form>
        </Dialog>
      )}
    </>
  );
}
