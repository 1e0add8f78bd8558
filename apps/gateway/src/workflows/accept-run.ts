import { admitRun, findWorkflow, noSuchWorkflow } from '@codeforge/admission';
import type { routes } from '@codeforge/contract';
import { addRun, findKeyedRun, type ListedRun, type Store } from '@codeforge/store';
import type { Head } from '../http/endpoint.ts';
import { requireSameRequest, hashRequest } from '../http/idempotency.ts';
import type { RunRequestReader } from './read-run-request.ts';

/** Starts a client's run, or finds the run that the same idempotency key has started. */
export async function acceptRun(
  store: Store,
  readRequest: RunRequestReader,
  head: Head<typeof routes.runWorkflow>,
): Promise<{ run: ListedRun; isNew: boolean }> {
  const {
    caller: { teamId },
    params: { name },
    headers,
    rateLimit,
    traceparent,
  } = head;
  const dedupeKey = headers['idempotency-key'] && `client:${headers['idempotency-key']}`;
  const findEarlier = async (): Promise<Awaited<ReturnType<typeof findKeyedRun>>> =>
    dedupeKey ? findKeyedRun(store.db, teamId, dedupeKey) : undefined;
  let earlier = await findEarlier();
  if (earlier) rateLimit.waive();
  else await rateLimit.count();

  const workflow = await findWorkflow(store, teamId, name);
  const body = await readRequest(head, workflow);
  const requestHash = dedupeKey && hashRequest({ name, ...body });
  while (!earlier) {
    if (!workflow) throw noSuchWorkflow(name);
    const admitted = await admitRun(store, teamId, workflow, body.params);
    const maxBudgetUsd = body.max_budget_usd ?? admitted.maxBudgetUsd;
    const run = await store.transact((tx) =>
      addRun(tx, store.vault, { ...admitted, maxBudgetUsd, dedupeKey, requestHash, traceparent }),
    );
    if (run) return { run, isNew: true };
    earlier = await findEarlier();
  }
  requireSameRequest(earlier, requestHash);
  return { run: earlier, isNew: false };
}
