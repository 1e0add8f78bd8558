import { loadPrompt } from '@codeforge/runtime';
import type { RunContext } from '../run/run.ts';

const withFindings = loadPrompt<'request' | 'review'>(
  new URL('../../prompts/with-findings.md', import.meta.url),
);

/**
 * Gives the prompt of a follow-up, and nothing in a task's first iteration. A review runs in a
 * conversation of its own, so its findings are added for a request such as "fix what it found".
 */
export function findFollowUpPrompt({ task, source }: RunContext): string | undefined {
  const { currentPrompt: request, reviewResult, reviewedChange, reviewer } = task;
  if (request === null) return undefined;
  const isCurrent = reviewer && reviewedChange?.headCommit === source.snapshot.headCommit;
  if (!isCurrent || !reviewResult?.issues.length) return request;
  const { summary, issues } = reviewResult;
  return withFindings({ request, review: JSON.stringify({ summary, issues }, null, 2) });
}
