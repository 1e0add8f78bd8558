import { requireBudget } from '@codeforge/admission';
import { folderNameOf, routes } from '@codeforge/contract';
import { CodeForgeError, invalidField, type Config } from '@codeforge/runtime';
import {
  deleteSnapshot,
  findDiff,
  findExtraDiff,
  getTask,
  instructTask,
  listSnapshots,
  reviewTask,
  workspaceGone,
  type Store,
  type TaskRow,
} from '@codeforge/store';
import { implement, type Endpoint } from '../http/endpoint.ts';
import { taskRef } from './task-endpoints.ts';

const roundUpMb = (mb: number): number => Math.ceil(mb * 100) / 100;

function findDiffOf(
  { db }: Store,
  task: TaskRow,
  name: string | undefined,
): Promise<Buffer | undefined> {
  const own = folderNameOf(task.repoUrl);
  if (name === undefined || name === own) return findDiff(db, task.id);
  const names = (task.config.extra_repos ?? []).map((extra) => extra.name);
  if (names.includes(name)) return findExtraDiff(db, task.id, name);
  throw invalidField(
    'repo',
    `must be one of the task's repositories: ${[own, ...names].join(', ')}`,
  );
}

export function followUpEndpoints(store: Store, { snapshot_hours }: Config['upkeep']): Endpoint[] {
  return [
    implement(routes.instructTask, async (input) => {
      await requireBudget(store.db, input.caller.teamId);
      const { id, status, iteration } = await instructTask(
        store,
        taskRef(input),
        input.body.prompt,
      );
      return { status: 200, body: { id, status, iteration } };
    }),

    implement(routes.reviewTask, async (input) => {
      await requireBudget(store.db, input.caller.teamId);
      const { id, status } = await reviewTask(store, taskRef(input), input.body);
      return { status: 202, body: { id, status } };
    }),

    implement(routes.getDiff, async (input) => {
      const task = await getTask(store.db, taskRef(input));
      const diff = await findDiffOf(store, task, input.query.repo);
      if (!diff) {
        throw task.changes
          ? workspaceGone()
          : new CodeForgeError('conflict', 'the task has finished no iteration');
      }
      input.response.type('text/x-diff; charset=utf-8').send(diff);
      return undefined;
    }),

    implement(routes.listWorkspaces, async ({ caller, query }) => {
      const { rows, totalCount, totalMb } = await listSnapshots(store.db, caller.teamId, query);
      const workspaces = rows.map(({ taskId, sizeMb, createdAt, status }) => ({
        task_id: taskId,
        size_mb: roundUpMb(sizeMb),
        created_at: createdAt.toISOString(),
        expires_at: new Date(createdAt.getTime() + snapshot_hours * 3_600_000).toISOString(),
        task_status: status,
      }));
      return {
        status: 200,
        body: { workspaces, total_size_mb: roundUpMb(totalMb), total_count: totalCount },
      };
    }),

    implement(routes.deleteWorkspace, async (input) => {
      await deleteSnapshot(store, taskRef(input));
      return { status: 200, body: { message: 'workspace deleted' } };
    }),
  ];
}
