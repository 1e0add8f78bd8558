import { StoredTaskType, TaskStatus } from '@codeforge/contract';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { Field, Select } from '../forms/fields.tsx';
import { useRead } from '../session/session.ts';
import { Badge, labelOf, labelsOf } from '../ui/badge.tsx';
import { PAGE_SIZE, Pager, useFilters } from '../ui/filters.tsx';
import { firstLine, formatDuration, repoName } from '../ui/format.ts';
import { Empty, Loaded, Page } from '../ui/page.tsx';
import { Named, Table } from '../ui/table.tsx';
import { Time } from '../ui/time.tsx';
import { NewTask } from './new-task.tsx';

export function TasksPage(): ReactNode {
  const filters = useFilters();
  const status = TaskStatus.safeParse(filters.get('status')).data;
  const type = StoredTaskType.safeParse(filters.get('type')).data;
  const repo = filters.get('repo');
  const query = useRead(
    ['tasks', filters.key],
    (client) =>
      client.listTasks({
        // Fetching one extra task shows whether there is another page, without the cost of a count.
        query: {
          status,
          type,
          repo_url: repo?.trim(),
          total: 'false',
          limit: PAGE_SIZE + 1,
          offset: filters.offset,
        },
      }),
    { pollMs: 3000 },
  );
  const empty = filters.key ? (
    <Empty title="No task matches">
      A repository is matched by its whole URL. <Link href="/tasks">Clear the filters</Link> to see
      every task.
    </Empty>
  ) : (
    <Empty title="No tasks yet">
      Choose New task, and give an agent a repository and a prompt. A private repository needs a{' '}
      <Link href="/keys">key</Link> first.
    </Empty>
  );

  return (
    <Page title="Tasks" about="What the agents are doing, newest first." actions={<NewTask />}>
      <search className="filters">
        <Select
          label="Status"
          unset="Any"
          options={labelsOf(TaskStatus.options)}
          value={status ?? ''}
          onChange={({ target }) => filters.set('status', target.value)}
        />
        <Select
          label="Type"
          unset="Any"
          options={labelsOf(StoredTaskType.options)}
          value={type ?? ''}
          onChange={({ target }) => filters.set('type', target.value)}
        />
        <Field
          label="Repository URL"
          type="search"
          placeholder="Any"
          list="listed-repositories"
          value={repo ?? ''}
          onChange={({ target }) => filters.set('repo', target.value)}
        />
        <datalist id="listed-repositories">
          {[...new Set(query.data?.tasks.map(({ repo_url }) => repo_url))].map((url) => (
            <option key={url}>{url}</option>
          ))}
        </datalist>
      </search>
      <Loaded query={query}>
        {({ tasks }) => (
          <>
            <Table
              label="Tasks"
              rows={tasks.slice(0, PAGE_SIZE)}
              keyOf={({ id }) => id}
              empty={empty}
              columns={{
                Task: ({ id, prompt, repo_url, error }) => (
                  <Named name={<Link href={`/tasks/${id}`}>{firstLine(prompt)}</Link>}>
                    {repoName(repo_url)}
                    {error && <div className="one-line wrong">{firstLine(error)}</div>}
                  </Named>
                ),
                Status: (task) => <Badge of={task.status} />,
                Type: (task) => labelOf(task.task_type),
                Took: (task) => formatDuration(task.started_at, task.finished_at),
                Created: (task) => <Time at={task.created_at} />,
              }}
            />
            <Pager hasMore={tasks.length > PAGE_SIZE} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
