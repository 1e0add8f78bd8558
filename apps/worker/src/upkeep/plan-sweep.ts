/** A workspace or a mirror on this worker's disk. */
export interface CacheEntry {
  dir: string;
  sizeMb: number;
  /** When it was last used. */
  usedAtMs: number;
  expiresAtMs: number;
  isInUse: boolean;
}

/** What to remove: all that has expired, and then the least recently used until the rest fits. */
export function planSweep(entries: CacheEntry[], nowMs: number, maxMb: number): CacheEntry[] {
  const idle = entries
    .filter(({ isInUse }) => !isInUse)
    .toSorted((a, b) => a.usedAtMs - b.usedAtMs);
  const doomed = new Set(idle.filter(({ expiresAtMs }) => expiresAtMs <= nowMs));
  let usedMb = entries.reduce((sum, entry) => sum + (doomed.has(entry) ? 0 : entry.sizeMb), 0);
  for (const entry of idle) {
    if (usedMb <= maxMb) break;
    if (!doomed.has(entry)) usedMb -= entry.sizeMb;
    doomed.add(entry);
  }
  return [...doomed];
}
