import type { RetryRequest } from '@codeforge/contract';
import type { Config } from '@codeforge/runtime';
import type { Database } from '@codeforge/store';
import { requireBudget } from './require-budget.ts';

/** Throws unless a team may retry work. Returns the request with its time limit within the server's. */
export async function admitRetry(
  db: Database,
  { tasks }: Pick<Config, 'tasks'>,
  teamId: string,
  request: RetryRequest,
): Promise<RetryRequest> {
  await requireBudget(db, teamId);
  if (!request.config?.timeout_seconds) return request;
  const timeout_seconds = Math.min(request.config.timeout_seconds, tasks.max_timeout_seconds);
  return { ...request, config: { ...request.config, timeout_seconds } };
}
