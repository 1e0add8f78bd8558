import type { RetryRequest } from '@codeforge/contract';
import type { Config } from '@codeforge/runtime';
import type { Database } from '@codeforge/store';
import { requireTimeoutInLimit } from './choose-settings.ts';
import { requireBudget } from './require-budget.ts';

/** Throws unless a team may retry work with these limits. */
export async function admitRetry(
  db: Database,
  settings: Pick<Config, 'tasks'>,
  teamId: string,
  { config }: RetryRequest,
): Promise<void> {
  if (config?.timeout_seconds) requireTimeoutInLimit(settings, config.timeout_seconds);
  await requireBudget(db, teamId);
}
