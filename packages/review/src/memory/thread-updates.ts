import type { RememberedFinding, ReviewMemory } from '@codeforge/contract';

/** What was learnt on the forge, by finding. `closed`: fixed, and its thread is resolved. */
export type ThreadNews = Map<number, 'resolved' | 'unresolved' | 'refused' | 'closed'>;

function update(known: RememberedFinding, news: ThreadNews): RememberedFinding[] {
  const item = news.get(known.id);
  if (known.status === 'fixed') return item === 'closed' ? [] : [known];
  if (item === 'refused') return [{ ...known, isInline: false }];
  if (item === 'resolved') return [{ ...known, status: 'dismissed' }];
  return [item === 'unresolved' ? { ...known, status: 'open' } : known];
}

/** Once a fixed finding's thread is closed we forget it, so a person who opens it again is left alone. */
export function applyNews(memory: ReviewMemory, news: ThreadNews): ReviewMemory {
  const findings = memory.findings.flatMap((known) => update(known, news));
  return {
    ...memory,
    findings,
    closedCount: memory.closedCount + memory.findings.length - findings.length,
  };
}
