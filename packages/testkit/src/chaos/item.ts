import type { FakeForge } from '../forge/fake-forge.ts';
import type { FakeRepo } from '../forge/fake-repo.ts';
import type { StreamState } from './retrying-client.ts';
import type { Moment, ItemSpec } from './plan.ts';

/** An item is one unit of work in progress. Each item has its own repository. */
export interface Item extends ItemSpec {
  number: number;
  host: FakeForge;
  repo: FakeRepo;
  /** The event stream of the item's task or run. It is set once the item is accepted. */
  stream?: StreamState;
  /** Every request that the model received for the item. A follow-up is round 2. */
  modelRequests: { round: number; atMs: number; isFirstTurn: boolean }[];
  /** The `X-CodeForge-Delivery` header and the iteration of each callback. */
  callbacks: { iteration: number; delivery: string }[];
  /**
   * Reports that the item has reached a moment, and waits for any fault that is planned for that
   * moment.
   */
  reach(moment: Moment): Promise<void>;
  isAwaiting(moment: Moment): boolean;
}

/**
 * This marker goes in the prompt, so that the scripted model knows which item and round a request
 * is for.
 */
export function markerOf({ number }: Pick<Item, 'number'>, round: number): string {
  return `item-${number}-round-${round}`;
}

export function describeSpec({ kind, forge, cli, faultPlan }: ItemSpec): string {
  return `${kind} on ${forge} with ${cli}${faultPlan ? `; ${faultPlan.fault} ${faultPlan.moment}` : ''}`;
}
