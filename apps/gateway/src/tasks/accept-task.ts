import { admitTask, requireBudget } from '@codeforge/admission';
import { routes } from '@codeforge/contract';
import type { Config } from '@codeforge/runtime';
import { createTask, findEarlierTask, type CreatedTask, type Store } from '@codeforge/store';
import type { Head } from '../http/endpoint.ts';
import { requireSameRequest, hashRequest } from '../http/idempotency.ts';
import { parseBody } from '../http/parse-body.ts';

/**
 * Creates a client's task. The rate limit comes before the body is read, so a refused request counts
 * against it. An idempotent replay does not.
 */
export async function acceptTask(
  store: Store,
  config: Config,
  { caller: { teamId }, headers, rateLimit, unread, traceparent }: Head<typeof routes.createTask>,
): Promise<CreatedTask> {
  const idempotencyKey = headers['idempotency-key'];
  const earlier = idempotencyKey
    ? await findEarlierTask(store.db, { teamId, idempotencyKey })
    : undefined;
  if (earlier) rateLimit.waive();
  else await rateLimit.count();
  const request = await parseBody(routes.createTask, await unread.readSource(routes.createTask));
  const requestHash = idempotencyKey && hashRequest(request);

  async function create(): Promise<CreatedTask> {
    const [newTask, budget] = await Promise.all([
      admitTask(store, config, teamId, request),
      // `allSettled` holds back a budget error, so that an error in the request itself is reported
      // first.
      Promise.allSettled([requireBudget(store.db, teamId)]),
    ]);
    if (budget[0].status === 'rejected') throw budget[0].reason;
    return createTask(store, { ...newTask, idempotencyKey, requestHash, traceparent });
  }

  const task = earlier ?? (await create());
  if (!task.isNew) requireSameRequest(task, requestHash);
  return task;
}
