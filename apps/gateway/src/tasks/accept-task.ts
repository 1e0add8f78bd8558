import { admitTask, requireBudget } from '@codeforge/admission';
import { type TaskRequest } from '@codeforge/contract';
import type { Config } from '@codeforge/runtime';
import { createTask, findEarlierTask, type CreatedTask, type Store } from '@codeforge/store';
import type { Caller } from '../http/authenticate.ts';
import { requireSameRequest, hashRequest } from '../http/idempotency.ts';
import { enforceRateLimit } from './enforce-rate-limit.ts';

export interface Submission {
  caller: Caller;
  request: TaskRequest;
  idempotencyKey: string | undefined;
  traceparent: string | undefined;
}

/**
 * Creates a client's task. Neither an idempotent replay nor a refused request counts against the
 * rate limit.
 */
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
      // `allSettled` holds back a budget error, so that an error in the request itself is reported
      // first.
      Promise.allSettled([requireBudget(store.db, teamId)]),
    ]);
    if (budget[0].status === 'rejected') throw budget[0].reason;
    await enforceRateLimit(store, config.rate_limit, caller);
    return createTask(store, { ...newTask, idempotencyKey, requestHash, traceparent });
  }

  const earlier = idempotencyKey
    ? await findEarlierTask(store.db, { teamId, idempotencyKey })
    : undefined;
  const task = earlier ?? (await create());
  if (!task.isNew) requireSameRequest(task, requestHash);
  return task;
}
