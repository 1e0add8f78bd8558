import { CliName, canMove, findStopMove, hasChanges, isAtRest } from '@codeforge/contract';
import type { Task } from '@codeforge/contract/client';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { Checkbox, Field, Select, TextArea } from '../forms/fields.tsx';
import { FormDialog } from '../forms/form-dialog.tsx';
import { ExternalLink } from '../ui/external-link.tsx';
import { RetryTask } from './retry-task.tsx';
import { CLIS } from './task-fields.tsx';

/** Offers the actions that the state table allows for the task's status. */
export function TaskActions({ task }: { task: Task }): ReactNode {
  const { status, pr_url: pullUrl } = task;
  const params = { taskID: task.id };
  const isChanged = hasChanges(task.changes_summary ?? null);
  const publish = pullUrl ? 'Update pull request' : 'Open pull request';
  const mayPublish = status === 'failed' ? task.iteration > 1 : status === 'completed';
  const [, navigate] = useLocation();
  return (
    <>
      <RetryTask task={task} />
      <FormDialog
        label="Cancel task"
        title="Cancel this task?"
        submitLabel="Stop the work"
        isDestructive
        isOffered={findStopMove(status) !== undefined}
        submit={(client) => client.cancelTask({ params }).then(() => 'Canceling')}
      >
        <p>
          {status === 'reviewing'
            ? 'The review stops. The task keeps its changes.'
            : 'The agent stops. The task keeps its work, and can be retried.'}
        </p>
      </FormDialog>
      <FormDialog
        label="Review"
        title="Review the changes"
        submitLabel="Start the review"
        isOffered={isChanged && canMove(status, 'review')}
        submit={async (client, values) => {
          const cli = CliName.safeParse(values.text('cli')).data;
          await client.reviewTask({ params, body: { cli, model: values.optional('model') } });
        }}
      >
        <p className="muted">An agent reads all that changed. Its findings appear in the diff.</p>
        <div className="pair">
          <Select name="cli" label="Agent" unset="The task’s own" options={CLIS} />
          <Field name="model" label="Model" placeholder="The default" />
        </div>
      </FormDialog>
      <FormDialog
        label={publish}
        submitLabel={pullUrl ? 'Push the changes' : 'Push and open'}
        look="primary"
        isOffered={isChanged && mayPublish}
        submit={async (client, values) => {
          const { pr_number } = await client.createPullRequest({
            params,
            body: {
              title: values.optional('title'),
              description: values.optional('description'),
              target_branch: values.optional('target_branch'),
              allow_unverified: values.isOn('allow_unverified'),
            },
          });
          return `Pull request #${pr_number} has the changes`;
        }}
      >
        {status === 'failed' && <p>Only the iterations that finished are pushed.</p>}
        <Field name="title" label="Title" hint="Unset, the prompt’s first line." />
        <TextArea name="description" label="Description" hint="Unset, it is built from the diff." />
        <Field name="target_branch" label="Into the branch" placeholder="The task’s base" />
        {task.verification?.passed === false && (
          <Checkbox name="allow_unverified" label="Open a draft, though the verification failed" />
        )}
      </FormDialog>
      <FormDialog
        label="Delete"
        title="Delete this task?"
        submitLabel="Delete the task"
        look="quiet"
        isDestructive
        isOffered={isAtRest(status)}
        submit={async (client) => {
          await client.deleteTask({ params });
          navigate('/tasks');
          return 'Deleted the task';
        }}
      >
        <p>Its changes, conversation and transcript are removed for good. What it pushed stays.</p>
      </FormDialog>
      {pullUrl && (
        <ExternalLink href={pullUrl} className="button">
          Pull request #{task.pr_number} ↗
        </ExternalLink>
      )}
    </>
  );
}
