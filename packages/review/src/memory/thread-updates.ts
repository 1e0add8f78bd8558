import type { RememberedFinding, ReviewMemory } from '@codeforge/contract';

/**
 * The state of each finding's thread on the forge, by finding id. `closed` means that the finding
 * is fixed and its thread is resolved.
 */
export type ThreadUpdates = Map<number, 'resolved' | 'unresolved' | 'refused' | 'closed'>;

function update(known: RememberedFinding, updates: ThreadUpdates): RememberedFinding[] {
  const state = updates.get(known.id);
  if (known.status === 'fixed') return state === 'closed' ? [] : [known];
  if (state === 'refused') return [{ ...known, isInline: false }];
  if (state === 'resolved') return [{ ...known, status: 'dismissed' }];
  return [state === 'unresolved' ? { ...known, status: 'open' } : known];
}

/**
 * A fixed finding is forgotten once its thread is closed, so a thread that a person reopens is not
 * resolved again.
 */
export function applyThreadUpdates(memory: ReviewMemory, updates: ThreadUpdates): ReviewMemory {
  const findings = memory.findings.flatMap((known) => update(known, updates));
  return {
    ...memory,
    findings,
    closedCount: memory.closedCount + memory.findings.length - findings.length,
  };
}
