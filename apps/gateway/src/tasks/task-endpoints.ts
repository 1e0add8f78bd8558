import { routes } from '@codeforge/contract';
import {
  cancelTask,
  createTask,
  getTask,
  listTasks,
  type Store,
  type TaskRef,
} from '@codeforge/store';
import type { Caller } from '../http/authenticate.ts';
import { implement, type Endpoint } from '../http/endpoint.ts';
import { admitTask, type AdmissionSettings } from './admit-task.ts';
import { presentSummary, presentTask } from './present-task.ts';

export function taskRef(input: { caller: Caller; params: { taskID: string } }): TaskRef {
  return { teamId: input.caller.teamId, id: input.params.taskID.toLowerCase() };
}

export function taskEndpoints(store: Store, settings: AdmissionSettings): Endpoint[] {
  return [
    implement(routes.createTask, async ({ caller, body }) => {
      const newTask = await admitTask(store, settings, caller.teamId, body);
      const { id, status, createdAt } = await createTask(store, newTask);
      return { status: 201, body: { id, status, created_at: createdAt.toISOString() } };
    }),

    implement(routes.listTasks, async ({ caller, query }) => {
      const { rows, total } = await listTasks(store.db, caller.teamId, query);
      return { status: 200, body: { tasks: rows.map(presentSummary), total } };
    }),

    implement(routes.getTask, async (input) => ({
      status: 200,
      body: presentTask(await getTask(store.db, taskRef(input))),
    })),

    implement(routes.cancelTask, async (input) => {
      const ref = taskRef(input);
      await cancelTask(store, ref, 'canceled by user');
      const message = 'task cancellation requested';
      return { status: 200, body: { id: ref.id, status: 'canceling', message } };
    }),
  ];
}
