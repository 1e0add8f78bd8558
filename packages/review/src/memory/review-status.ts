import type { RememberedFinding, ReviewMemory, Verdict } from '@codeforge/contract';
import type { CommitStatus } from '@codeforge/forge';
import { bySeverity, isAtLeast } from '../severity.ts';

export function openFindings({ findings }: ReviewMemory): RememberedFinding[] {
  return findings.filter(({ status }) => status === 'open').toSorted(bySeverity);
}

export function isBlocked(memory: ReviewMemory): boolean {
  return (
    memory.latest?.isBlockedOutright === true ||
    openFindings(memory).some(({ isBlocking }) => isBlocking)
  );
}

/** Returns the verdict on the whole pull request, which no single round's model has seen. */
export function verdictOf(memory: ReviewMemory): Verdict {
  if (isBlocked(memory)) return 'request_changes';
  return memory.latest?.review.verdict === 'approve' ? 'approve' : 'comment';
}

/**
 * An approval can let code merge, and a pull request's own text can talk a model into approving. So
 * a model must have read this exact commit, with no file left out and no serious finding open.
 */
export function deservesApproval(memory: ReviewMemory): boolean {
  const { latest, failure } = memory;
  if (!latest?.mayApprove || failure || verdictOf(memory) !== 'approve') return false;
  const wasRead = latest.kind === 'full' || latest.kind === 'incremental';
  const isSeriousOpen = openFindings(memory).some(({ finding }) =>
    isAtLeast(finding.severity, 'major'),
  );
  return wasRead && !isSeriousOpen && latest.omitted.every(({ isIgnored }) => isIgnored);
}

/** Returns the commit status for the latest round's commit. */
export function statusOf(memory: ReviewMemory): CommitStatus {
  const open = openFindings(memory);
  const unread = memory.latest?.omitted.filter(({ isIgnored }) => !isIgnored).length ?? 0;
  const blocking = open.filter((known) => known.isBlocking).length;
  const counts = `Open findings: ${open.length}; blocking: ${blocking}${unread > 0 ? `; files not read: ${unread}` : ''}`;
  return isBlocked(memory)
    ? { state: 'failure', description: `Changes are needed. ${counts}` }
    : { state: 'success', description: counts };
}
