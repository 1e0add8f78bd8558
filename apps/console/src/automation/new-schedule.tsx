import type { Client } from '@codeforge/contract/client';
import { useState, type ReactNode } from 'react';
import { Field, Select } from '../forms/fields.tsx';
import { FormDialog } from '../forms/form-dialog.tsx';
import type { FormValues } from '../forms/form-values.ts';
import { useRead } from '../session/session.ts';
import { TaskFields } from '../tasks/task-fields.tsx';
import { ParameterFields } from '../workflows/parameter-fields.tsx';

export function TimeFields({ cron, timezone }: { cron?: string; timezone: string }): ReactNode {
  return (
    <div className="pair">
      <Field
        name="cron"
        label="Cron"
        hint="0 6 * * 1 is Mondays at 6:00."
        defaultValue={cron}
        required
      />
      <Field name="timezone" label="Time zone" defaultValue={timezone} required />
    </div>
  );
}

function TargetFields(): ReactNode {
  const { data } = useRead(['workflows'], (client) => client.listWorkflows());
  const [chosen, setChosen] = useState('');
  const workflow = data?.workflows.find(({ name }) => name === chosen);
  return (
    <>
      <Select
        name="workflow"
        label="Starts"
        unset="A single task"
        options={data?.workflows.map(({ name }) => name) ?? []}
        onChange={({ target }) => setChosen(target.value)}
      />
      {workflow ? <ParameterFields workflow={workflow} /> : <TaskFields prefix="task." />}
    </>
  );
}

async function create(client: Client, values: FormValues): Promise<string> {
  const workflow = values.optional('workflow');
  const task = {
    repo_url: values.text('task.repo_url'),
    prompt: values.exact('task.prompt'),
    provider_key: values.optional('task.provider_key'),
  };
  const { name } = await client.createSchedule({
    body: {
      name: values.text('name'),
      cron: values.text('cron'),
      timezone: values.text('timezone'),
      ...(workflow ? { workflow, params: values.under('params') } : { task }),
    },
  });
  return `Added ${name}`;
}

export function NewSchedule(): ReactNode {
  return (
    <FormDialog label="New schedule" submitLabel="Add the schedule" look="primary" submit={create}>
      <Field name="name" label="Name" required />
      <TimeFields timezone={Intl.DateTimeFormat().resolvedOptions().timeZone} />
      <TargetFields />
    </FormDialog>
  );
}
