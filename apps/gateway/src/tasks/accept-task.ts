import { admitTask, requireBudget } from '@codeforge/admission';
import { type TaskRequest } from '@codeforge/contract';
import type { Config } from '@codeforge/runtime';
import { createTask, findEarlierTask, type CreatedTask, type Store } from '@codeforge/store';
import type { Caller } from '../http/authenticate.ts';
import { requireSameRequest, hashRequest } from '../http/idempotency.ts';
import { takeTurn } from './take-turn.ts';

export interface Submission {
  caller: Caller;
  request: TaskRequest;
  idempotencyKey: string | undefined;
  traceparent: string | undefined;
}

/** Takes a client's task. Neither a later repeat nor a refused request counts against its limit. */
export async function acceptTask(
  store: Store,
  config: Config,
  submission: Submission,
): Promise<CreatedTask> {
  const { caller, request, idempotencyKey, traceparent } = submission;
  const { teamId } = caller;
  const requestHash = idempotencyKey && hashRequest(request);

  async function create(): Promise<CreatedTask> {
    const [newTask, budget] = await Promise.all([
      admitTask(store, config, teamId, request),
      // A fault in the request is told first.
      Promise.allSettled([requireBudget(store.db, teamId)]),
    ]);
    if (budget[0].status === 'rejected') throw budget[0].reason;
    await takeTurn(store, config.rate_limit, caller);
    return createTask(store, { ...newTask, idempotencyKey, requestHash, traceparent });
  }

  const earlier = idempotencyKey
    ? await findEarlierTask(store.db, { teamId, idempotencyKey })
    : undefined;
  const task = earlier ?? (await create());
  if (!task.isNew) requireSameRequest(task, requestHash);
  return task;
}
