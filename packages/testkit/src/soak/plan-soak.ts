import { FULL_RUN_FAULTS, type Work } from '../chaos/faults/fault-table.ts';
import { KINDS, type ItemSpec } from '../chaos/item.ts';
import { filterFaults } from '../chaos/plan.ts';
import { SeededRandom } from '../seeded-random.ts';

/** Of every 50 items, one has a fault, one is of a heavier kind, and the rest are light. */
const BLOCK = 50;
/** One in this many items is an edit, which costs about twice as much as a plan. */
const EDIT_INTERVAL = 10;

export interface SoakPlanOptions {
  seed: number;
  items: number;
  only?: string[];
}

/** Each block has the same mix, so that any two stretches of the soak can be compared. */
export function planSoak({ seed, items, only }: SoakPlanOptions): ItemSpec[] {
  const random = new SeededRandom(seed);
  const faulted = random.shuffle(filterFaults(FULL_RUN_FAULTS, only));
  return Array.from({ length: items }, (_, index): ItemSpec => {
    const place = index % BLOCK;
    const fault = place === 0 ? faulted[(index / BLOCK) % faulted.length] : undefined;
    const isEdit = index % EDIT_INTERVAL === 2;
    const work: Work = fault ?? {
      kind: place === BLOCK / 2 ? random.pick(KINDS) : isEdit ? 'edit' : 'plan',
    };
    return { ...work, forge: random.pick(['github', 'gitlab'] as const), cli: 'claude-code' };
  });
}
