import { parseRepoUrl, routes } from '@codeforge/contract';
import { invalidField, type Config } from '@codeforge/runtime';
import {
  cancelTask,
  getTask,
  listIterations,
  listTasks,
  type Store,
  type TaskRef,
} from '@codeforge/store';
import type { Caller } from '../http/authenticate.ts';
import { implement, implementFromHead, type Endpoint } from '../http/endpoint.ts';
import { acceptTask } from './accept-task.ts';
import { presentIterations, presentSummary, presentTask } from './present-task.ts';

export function taskRef(input: { caller: Caller; params: { taskID: string } }): TaskRef {
  return { teamId: input.caller.teamId, id: input.params.taskID.toLowerCase() };
}

export function taskEndpoints(store: Store, config: Config): Endpoint[] {
  return [
    implementFromHead(routes.createTask, async (head) => {
      const { id, status, createdAt, isNew } = await acceptTask(store, config, head);
      if (!isNew) head.response.set('idempotent-replayed', 'true');
      return { status: 201, body: { id, status, created_at: createdAt.toISOString() } };
    }),

    implement(routes.listTasks, async ({ caller, query }) => {
      const repoUrl = query.repo_url && parseRepoUrl(query.repo_url)?.url;
      if (query.repo_url && !repoUrl) throw invalidField('repo_url', 'must be a repository URL');
      const { rows, total } = await listTasks(store.db, caller.teamId, {
        ...query,
        type: query.task_type ?? query.type,
        repoUrl,
        errorCode: query.error_code,
        isCounted: query.total === 'true',
      });
      return { status: 200, body: { tasks: rows.map(presentSummary), total } };
    }),

    implement(routes.getTask, async (input) => {
      const task = await getTask(store.db, taskRef(input));
      const iterations =
        input.query.include && presentIterations(task, await listIterations(store.db, task.id));
      return { status: 200, body: { ...presentTask(task), iterations } };
    }),

    implement(routes.cancelTask, async (input) => {
      const ref = taskRef(input);
      await cancelTask(store, ref, 'canceled by user');
      const message = 'task cancellation requested';
      return { status: 200, body: { id: ref.id, status: 'canceling', message } };
    }),
  ];
}
