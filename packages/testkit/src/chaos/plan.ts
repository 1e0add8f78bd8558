import { SeededRandom } from '../seeded-random.ts';
import { FULL_RUN_FAULTS, SHORT_RUN_FAULTS, type Work } from './faults/fault-table.ts';
import { KINDS, type ItemSpec } from './item.ts';

export const SIZES = {
  short: { faulted: SHORT_RUN_FAULTS, items: SHORT_RUN_FAULTS.length, clients: 9, leaseSeconds: 4 },
  full: {
    faulted: [...FULL_RUN_FAULTS, { kind: 'poison' }],
    items: 200,
    clients: 10,
    leaseSeconds: 5,
  },
} satisfies Record<string, { faulted: Work[] } & Record<string, unknown>>;

export interface PlanOptions {
  seed: number;
  size: keyof typeof SIZES;
  /** Keeps only the faults whose name, moment and kind, in that order, contain one of these. */
  only?: string[];
  /** The number of items. If it is less than the number of faults, the seed chooses among them. */
  items?: number;
}

function describeWork({ kind, faultPlan }: Work): string {
  return faultPlan ? `${faultPlan.fault} ${faultPlan.moment} ${kind}` : kind;
}

/** Throws if one of the texts matches no fault. */
export function filterFaults(faulted: Work[], only = ['']): Work[] {
  const matches = (work: Work, text: string): boolean =>
    describeWork(work).toLowerCase().includes(text.toLowerCase());
  const unknown = only.find((text) => !faulted.some((work) => matches(work, text)));
  if (unknown === undefined)
    return faulted.filter((work) => only.some((text) => matches(work, text)));
  const known = [...new Set(faulted.map(describeWork))].join('\n');
  throw new Error(`no fault matches "${unknown}". These are the faults:\n${known}`);
}

/** The seed decides the items and their faults. How they overlap depends on the machine. */
export function planChaos({ seed, size, only, items }: PlanOptions): ItemSpec[] {
  const random = new SeededRandom(seed);
  const matching = filterFaults(SIZES[size].faulted, only);
  const count = items ?? (only ? matching.length : SIZES[size].items);
  const faulted = random.shuffle(matching).slice(0, count);
  const faultless = Array.from({ length: count - faulted.length }, () => ({
    kind: random.pick(KINDS),
  }));
  // The items of one fault take the CLIs in turn, so that each fault meets both.
  const firstCli = random.below(2);
  const specs = [...matching.filter((work) => faulted.includes(work)), ...faultless].map(
    (work, index): ItemSpec => ({
      ...work,
      forge: random.pick(['github', 'gitlab'] as const),
      cli: (index + firstCli) % 2 === 0 ? 'claude-code' : 'codex',
    }),
  );
  return random.shuffle(specs);
}
