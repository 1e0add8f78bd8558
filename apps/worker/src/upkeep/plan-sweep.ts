/** A workspace, a mirror or a prepared environment on this worker's disk. */
export interface CacheEntry {
  dir: string;
  sizeMb: number;
  /** The time at which the folder was last used. */
  usedAtMs: number;
  expiresAtMs: number;
  isInUse: boolean;
}

/**
 * Chooses the idle entries to remove: all that have expired, and then the least recently used until
 * the rest fits.
 */
export function planSweep(entries: CacheEntry[], nowMs: number, maxMb: number): CacheEntry[] {
  const idle = entries
    .filter(({ isInUse }) => !isInUse)
    .toSorted((a, b) => a.usedAtMs - b.usedAtMs);
  const toRemove = new Set(idle.filter(({ expiresAtMs }) => expiresAtMs <= nowMs));
  let usedMb = entries.reduce((sum, entry) => sum + (toRemove.has(entry) ? 0 : entry.sizeMb), 0);
  for (const entry of idle) {
    if (usedMb <= maxMb) break;
    if (!toRemove.has(entry)) usedMb -= entry.sizeMb;
    toRemove.add(entry);
  }
  return [...toRemove];
}
