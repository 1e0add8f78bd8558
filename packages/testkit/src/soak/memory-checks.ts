import { median } from '../bench/figures.ts';
import type { Checks } from '../chaos/judge/check.ts';

/** In a shorter soak, the processes are still warming up after its first third. */
export const MIN_ITEMS_TO_JUDGE = 1500;
const MAX_GROWTH = 0.1;

export interface MemoryEvidence {
  items: number;
  /** The resident memory of each process that no fault ended, by the number of items done. */
  series: Map<string, { done: number; mb: number }[]>;
}

export interface Trend {
  name: string;
  middleMb: number;
  lastMb: number;
}

/** The first third of the items is the warm-up. Medians keep a garbage collection from deciding. */
export function listTrends({ items, series }: MemoryEvidence): Trend[] {
  return [...series].map(([name, samples]) => {
    const medianOf = (third: number): number =>
      median(
        samples.flatMap(({ done, mb }) => (Math.ceil((3 * done) / items) === third ? mb : [])),
      );
    return { name, middleMb: medianOf(2), lastMb: medianOf(3) };
  });
}

export function describeTrend({ name, middleMb, lastMb }: Trend): string {
  return `${name} ${Math.round(middleMb)} MB, then ${Math.round(lastMb)} MB`;
}

/** The guarantee of the soak, besides those for every item and every run. */
export const MEMORY_CHECKS: Checks<MemoryEvidence> = {
  // A process that died has no figure, and fails the comparison too.
  'memory that is not flat': (evidence) =>
    listTrends(evidence)
      .filter(({ middleMb, lastMb }) => !(lastMb <= middleMb * (1 + MAX_GROWTH)))
      .map(describeTrend),
};
