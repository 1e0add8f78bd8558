import { canMove } from '@codeforge/contract';
import type { Task } from '@codeforge/contract/client';
import { useState, type ReactNode } from 'react';
import { TextArea } from '../forms/fields.tsx';
import { useSession, useWrite } from '../session/session.ts';
import { Callout, describeError } from '../ui/callout.tsx';

/** A follow-up can be written while the agent works, and sent once the agent has finished. */
export function FollowUp({ task, isShown }: { task: Task; isShown: boolean }): ReactNode {
  const { canWrite } = useSession();
  const [prompt, setPrompt] = useState('');
  const { mutate, error, isPending } = useWrite((client) =>
    client.instructTask({ params: { taskID: task.id }, body: { prompt } }),
  );
  if (!isShown || !canWrite || task.status === 'failed' || task.task_type === 'command')
    return null;
  const canSend = canMove(task.status, 'instruct') && !isPending;
  return (
    <>
      {error && <Callout tone="bad">{describeError(error)}</Callout>}
      <form
        className="follow-up unlabeled"
        onSubmit={(event) => {
          event.preventDefault();
          if (canSend) mutate(undefined, { onSuccess: () => setPrompt('') });
        }}
      >
        <TextArea
          label="Follow-up"
          placeholder={
            canSend
              ? 'Ask for a change. Ctrl+Enter sends it.'
              : 'Write a follow-up, to send when the agent rests.'
          }
          rows={2}
          required
          value={prompt}
          onChange={({ target }) => setPrompt(target.value)}
        />
        <button aria-disabled={!canSend}>Send</button>
      </form>
    </>
  );
}
