import type { Schedule } from '@codeforge/contract';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { Action, Delete, DetailsDialog } from '../forms/actions.tsx';
import { FormDialog } from '../forms/form-dialog.tsx';
import { useRead } from '../session/session.ts';
import { Badge } from '../ui/badge.tsx';
import { firstLine } from '../ui/format.ts';
import { Empty, Loaded, Page } from '../ui/page.tsx';
import { Named, Table } from '../ui/table.tsx';
import { Time } from '../ui/time.tsx';
import { NewSchedule, TimeFields } from './new-schedule.tsx';

function History({ name }: { name: string }): ReactNode {
  const query = useRead(
    ['history', name],
    (client) => client.listScheduleRuns({ params: { name } }),
    {
      pollMs: 3000,
    },
  );
  return (
    <Loaded query={query}>
      {({ runs }) => (
        <Table
          label="History"
          rows={runs}
          keyOf={({ due_at, cause }) => due_at + cause}
          empty={<Empty title="It has not run yet">Wait for its time, or choose Run now.</Empty>}
          columns={{
            When: ({ due_at, error }) => <Named name={<Time at={due_at} />}>{error}</Named>,
            Status: ({ status }) => <Badge of={status} />,
            Cause: ({ cause }) => (cause === 'cron' ? 'Its time' : 'A request'),
          }}
          actions={({ task_id, run_id }) =>
            run_id ? (
              <Link href={`/runs/${run_id}`}>Run</Link>
            ) : (
              task_id && <Link href={`/tasks/${task_id}`}>Task</Link>
            )
          }
        />
      )}
    </Loaded>
  );
}

function ScheduleActions({ schedule }: { schedule: Schedule }): ReactNode {
  const { name, paused } = schedule;
  const params = { name };
  return (
    <>
      <DetailsDialog label="History" title={`History of ${name}`}>
        <History name={name} />
      </DetailsDialog>
      <Action
        label="Run now"
        look="quiet"
        act={async (client) => {
          const { status, error } = await client.runSchedule({ params });
          if (status === 'failed' || status === 'skipped')
            throw new Error(error ?? `it was ${status}`);
          return `Started ${name}`;
        }}
      />
      <Action
        label={paused ? 'Resume' : 'Pause'}
        look="quiet"
        act={async (client) => {
          await client.changeSchedule({ params, body: { paused: !paused } });
          return `${paused ? 'Resumed' : 'Paused'} ${name}`;
        }}
      />
      <FormDialog
        label="Edit"
        title={`When ${name} runs`}
        submitLabel="Save"
        look="quiet"
        submit={async (client, values) => {
          const body = { cron: values.text('cron'), timezone: values.text('timezone') };
          await client.changeSchedule({ params, body });
          return `Saved ${name}`;
        }}
      >
        <TimeFields key={schedule.cron + schedule.timezone} {...schedule} />
      </FormDialog>
      <Delete name={name} remove={(client, input) => client.deleteSchedule(input)}>
        What it has started goes on.
      </Delete>
    </>
  );
}

export function SchedulesPage(): ReactNode {
  const query = useRead(['schedules'], (client) => client.listSchedules(), { pollMs: 15_000 });
  return (
    <Page
      title="Schedules"
      about="Tasks and workflows that start at set times."
      actions={<NewSchedule />}
    >
      <Loaded query={query}>
        {({ schedules }) => (
          <Table
            label="Schedules"
            rows={schedules}
            keyOf={({ name }) => name}
            empty={
              <Empty title="No schedules yet">
                Choose New schedule to have a task or a workflow run every night or every week.
              </Empty>
            }
            columns={{
              Schedule: ({ name, workflow, task, pause_reason }) => (
                <Named name={name}>
                  {workflow ?? (typeof task?.prompt === 'string' && firstLine(task.prompt, 60))}
                  {pause_reason && ` · paused: ${pause_reason}`}
                </Named>
              ),
              When: ({ cron, timezone }) => (
                <span>
                  <code>{cron}</code> <span className="muted small">{timezone}</span>
                </span>
              ),
              Next: ({ paused, next_run_at: at }) =>
                paused ? <Badge of="paused" /> : at && <Time at={at} />,
            }}
            actions={(schedule) => <ScheduleActions schedule={schedule} />}
          />
        )}
      </Loaded>
    </Page>
  );
}
