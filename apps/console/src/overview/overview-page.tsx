import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { Select } from '../forms/fields.tsx';
import { useRead, useSession, type Answer } from '../session/session.ts';
import { NewTask } from '../tasks/new-task.tsx';
import { Callout } from '../ui/callout.tsx';
import { useFilters } from '../ui/filters.tsx';
import { formatCount, formatSpan } from '../ui/format.ts';
import { Loaded, Page } from '../ui/page.tsx';
import { Bars, Columns } from './charts.tsx';
import { Panel } from './panel.tsx';
import { SpendPanel } from './spend-panel.tsx';

type Overview = Answer<'getOverview'>;

const PERIODS = { 7: '7 days', 14: '14 days', 30: '30 days', 90: '90 days' };
const OUTCOMES = [
  { key: 'completed', label: 'Completed', tone: 'good' },
  { key: 'pull_requests', label: 'PR opened', tone: 'accent' },
  { key: 'failed', label: 'Failed or canceled', tone: 'bad' },
  { key: 'unfinished', label: 'Under way', tone: 'plain' },
] as const;

function QueuePanel({ queue }: Pick<Overview, 'queue'>): ReactNode {
  const { waiting, running, oldest_waiting_seconds: oldest, max_concurrent_tasks: cap } = queue;
  return (
    <Panel
      title="Queue"
      figure={formatCount(waiting)}
      note={waiting > 0 ? `waiting, the oldest for ${formatSpan(oldest)}` : 'waiting'}
    >
      <Bars
        scale={waiting + running}
        bars={[
          { label: 'Waiting', value: waiting, text: formatCount(waiting), tone: 'warn' },
          {
            label: 'Running',
            value: running,
            text: cap ? `${running} of at most ${cap}` : formatCount(running),
            tone: 'busy',
          },
        ]}
      />
    </Panel>
  );
}

function WorkersPanel({ workers, queue }: Pick<Overview, 'workers' | 'queue'>): ReactNode {
  return (
    <Panel title="Workers" figure={formatCount(workers.length)} note="live">
      {workers.length === 0 ? (
        <p className="muted">
          No task can start. Run <code>codeforge worker</code> against this database.
        </p>
      ) : (
        <Bars
          scale={queue.running}
          bars={workers.map(({ id, running, clis, sandboxed, trouble }) => ({
            label: id.slice(0, 8),
            note: trouble
              ? `out: ${trouble}`
              : [...clis, sandboxed ? 'sandboxed' : 'no sandbox'].join(' · '),
            value: running,
            text: `${running} running`,
            tone: sandboxed && !trouble ? 'busy' : 'warn',
          }))}
        />
      )}
    </Panel>
  );
}

function OutcomesPanel({ outcomes }: Pick<Overview, 'outcomes'>): ReactNode {
  const series = OUTCOMES.map((each) => ({
    ...each,
    values: outcomes.map((day) => day[each.key]),
  }));
  const total = series.flatMap(({ values }) => values).reduce((sum, value) => sum + value, 0);
  return (
    <Panel title="Outcomes" figure={formatCount(total)} note={total === 1 ? 'task' : 'tasks'}>
      <Columns
        label="Outcomes by day"
        days={outcomes.map(({ day }) => day)}
        series={series}
        format={formatCount}
        minTop={2}
      />
      {total === 0 ? (
        <p className="muted">
          Nothing has run in these days. Store a <Link href="/keys">key</Link> for your forge, then
          choose New task.
        </p>
      ) : (
        <Link href="/tasks?status=failed">See the tasks that failed</Link>
      )}
    </Panel>
  );
}

export function OverviewPage(): ReactNode {
  const { team } = useSession();
  const filters = useFilters();
  const days = filters.get('days') ?? '7';
  const query = useRead(
    ['overview', days],
    (client) => client.getOverview({ query: { days: Number(days) } }),
    { pollMs: 5000 },
  );
  return (
    <Page
      title="Overview"
      about={`The work of the team “${team}”. Days are in UTC.`}
      actions={
        <>
          <div className="unlabeled">
            <Select
              label="Period"
              options={PERIODS}
              value={days}
              onChange={({ target }) => filters.set('days', target.value)}
            />
          </div>
          <NewTask />
        </>
      }
    >
      <Loaded query={query}>
        {(overview) => (
          <>
            {overview.queue.paused && (
              <Callout tone="warn">
                Work is paused, so no task starts. The admin can resume it under Teams.
              </Callout>
            )}
            <div className="panels">
              <QueuePanel {...overview} />
              <WorkersPanel {...overview} />
              <OutcomesPanel {...overview} />
              <SpendPanel overview={overview} />
            </div>
          </>
        )}
      </Loaded>
    </Page>
  );
}
