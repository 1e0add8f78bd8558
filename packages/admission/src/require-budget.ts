import { CodeForgeError } from '@codeforge/runtime';
import { findBudgetLeftUsd, type Database } from '@codeforge/store';

/**
 * Rejects work if the team's budget is used up. No `Retry-After` is sent, as the wait may be weeks.
 */
export async function requireBudget(db: Database, teamId: string): Promise<void> {
  const leftUsd = await findBudgetLeftUsd(db, teamId);
  if (leftUsd === undefined || leftUsd > 0) return;
  throw new CodeForgeError(
    'rate_limited',
    "the team's budget for this month is used up; ask the admin to raise its monthly_budget_usd, or wait for the next month (UTC)",
  );
}
