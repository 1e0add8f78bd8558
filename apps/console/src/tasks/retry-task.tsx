import type { Task } from '@codeforge/contract/client';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { Field, TextArea } from '../forms/fields.tsx';
import { FormDialog } from '../forms/form-dialog.tsx';

export function RetryTask({ task }: { task: Task }): ReactNode {
  const { id: taskID, workflow_run_id: runId } = task;
  return (
    <FormDialog
      label="Retry"
      title="Retry this task"
      submitLabel="Continue the task"
      look="primary"
      isOffered={task.status === 'failed'}
      submit={async (client, values) => {
        const config = {
          timeout_seconds: values.number('config.timeout_seconds'),
          max_budget_usd: values.number('config.max_budget_usd'),
        };
        const body = { prompt: values.optional('prompt'), config };
        await client.retryTask({ params: { taskID }, body });
      }}
    >
      <p className="muted">It continues from the files and the conversation that it kept.</p>
      {runId && (
        <p>
          For the later steps to follow, retry <Link href={`/runs/${runId}`}>its run</Link> too.
        </p>
      )}
      {task.task_type !== 'command' && <TextArea name="prompt" label="More to tell the agent" />}
      <div className="pair">
        <Field
          name="config.timeout_seconds"
          label="Time limit in seconds"
          type="number"
          min={1}
          placeholder="As before"
        />
        <Field
          name="config.max_budget_usd"
          label="Budget in USD"
          type="number"
          min={0}
          step="any"
          placeholder="As before"
        />
      </div>
    </FormDialog>
  );
}
