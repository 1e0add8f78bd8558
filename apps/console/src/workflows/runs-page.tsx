import { RunStatus } from '@codeforge/contract';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { Select } from '../forms/fields.tsx';
import { useRead } from '../session/session.ts';
import { Badge, labelsOf } from '../ui/badge.tsx';
import { PAGE_SIZE, Pager, useFilters } from '../ui/filters.tsx';
import { firstLine, formatDuration, repoName } from '../ui/format.ts';
import { Empty, Loaded, Page } from '../ui/page.tsx';
import { Named, Table } from '../ui/table.tsx';
import { Time } from '../ui/time.tsx';

export function RunsPage(): ReactNode {
  const filters = useFilters();
  const { offset } = filters;
  const status = RunStatus.safeParse(filters.get('status')).data;
  const workflow = filters.get('workflow');
  const workflows = useRead(['workflows'], (client) => client.listWorkflows());
  const query = useRead(
    ['runs', filters.key],
    (client) => client.listRuns({ query: { status, workflow, offset, limit: PAGE_SIZE } }),
    { pollMs: 3000 },
  );
  return (
    <Page title="Runs" about="Each time that a workflow was started, newest first.">
      <search className="filters">
        <Select
          label="Status"
          unset="Any"
          options={labelsOf(RunStatus.options)}
          value={status ?? ''}
          onChange={({ target }) => filters.set('status', target.value)}
        />
        <Select
          label="Workflow"
          unset="Any"
          options={workflows.data?.workflows.map(({ name }) => name) ?? []}
          value={workflow ?? ''}
          onChange={({ target }) => filters.set('workflow', target.value)}
        />
      </search>
      <Loaded query={query}>
        {({ runs, total }) => (
          <>
            <Table
              label="Runs"
              rows={runs}
              keyOf={({ id }) => id}
              empty={
                <Empty title={filters.key ? 'No run matches' : 'No runs yet'}>
                  Choose Run beside one of the <Link href="/workflows">workflows</Link>.
                </Empty>
              }
              columns={{
                Run: ({ id, workflow_name, error, params }) => (
                  <Named name={<Link href={`/runs/${id}`}>{workflow_name}</Link>}>
                    {error ? firstLine(error) : repoName(params?.repo_url ?? '')}
                  </Named>
                ),
                Status: (run) => <Badge of={run.status} />,
                'Started by': (run) => run.started_by?.replace(':', ' ') ?? 'a request',
                Took: (run) => formatDuration(run.started_at, run.finished_at),
                Created: (run) => <Time at={run.created_at} />,
              }}
            />
            <Pager hasMore={offset + runs.length < total} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
