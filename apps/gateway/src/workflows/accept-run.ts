import { admitRun, getWorkflow } from '@codeforge/admission';
import type { routes } from '@codeforge/contract';
import type { Config } from '@codeforge/runtime';
import { addRun, findKeyedRun, type ListedRun, type Store } from '@codeforge/store';
import type { Input } from '../http/endpoint.ts';
import { requireSameRequest, hashRequest } from '../http/idempotency.ts';
import { enforceRateLimit } from '../tasks/enforce-rate-limit.ts';

/** Starts a client's run, or finds the run that the same idempotency key has started. */
export async function acceptRun(
  store: Store,
  rateLimit: Config['rate_limit'],
  input: Input<typeof routes.runWorkflow>,
): Promise<{ run: ListedRun; isNew: boolean }> {
  const {
    caller,
    params: { name },
    body,
    headers,
    traceparent,
  } = input;
  const { teamId } = caller;
  const dedupeKey = headers['idempotency-key'] && `client:${headers['idempotency-key']}`;
  const requestHash = dedupeKey && hashRequest({ name, ...body });
  const earlier = dedupeKey && (await findKeyedRun(store.db, teamId, dedupeKey));
  if (earlier) {
    requireSameRequest(earlier, requestHash);
    return { run: earlier, isNew: false };
  }

  const admitted = await admitRun(
    store,
    teamId,
    await getWorkflow(store, teamId, name),
    body.params,
  );
  await enforceRateLimit(store, rateLimit, caller);
  const maxBudgetUsd = body.max_budget_usd ?? admitted.maxBudgetUsd;
  const run = await store.transact((tx) =>
    addRun(tx, store.vault, { ...admitted, maxBudgetUsd, dedupeKey, requestHash, traceparent }),
  );
  return run ? { run, isNew: true } : acceptRun(store, rateLimit, input);
}
