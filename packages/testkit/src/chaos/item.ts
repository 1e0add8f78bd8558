import type { CliName } from '@codeforge/contract';
import type { ForgeType } from '@codeforge/runtime';
import type { FakeForge } from '../forge/fake-forge.ts';
import type { FakeRepo } from '../forge/fake-repo.ts';
import type { LedgerEntry } from '../model/ledger.ts';
import type { Turn } from '../model/turn.ts';
import type { FaultPlan, Moment } from './faults/fault-types.ts';
import type { StreamState } from './retrying-client.ts';

export const KINDS = [
  /** A code task with a callback, and a follow-up. */
  'task',
  /** A code task, followed by a call to create-pr. */
  'pull_request',
  /** A code task that is verified, and opens its pull request automatically. */
  'verified',
  /** A webhook, and the review that it starts. */
  'review',
  /** A workflow with a task, a command, a pull request and a comment on that pull request. */
  'workflow',
  /** An issue that a backlog turns into a pull request, and then hands off. */
  'backlog',
  /** A code task that changes a repository on each forge, and opens a pull request in both. */
  'extra_repo',
  /** A code task that runs out of turns after its edit, and is retried with a higher limit. */
  'retried',
] as const;

/** An `edit` is a code task with nothing after it, and a `plan` is a task that only reads. */
export type LightKind = 'edit' | 'plan';

/** The worker of a `poison` task is killed on every try. */
export type Kind = (typeof KINDS)[number] | LightKind | 'poison';

export interface ItemSpec {
  kind: Kind;
  forge: ForgeType;
  cli: CliName;
  faultPlan?: FaultPlan;
}

/** One request that the model received. */
export interface ModelCall {
  /** A follow-up is round 2. */
  round: number;
  /** What the conversation called for. A healthy run asks for each turn of a round once. */
  turn: 'hang' | 'edit' | 'answer';
  atMs: number;
  /** True if the request held the prompt that an interrupted agent gets. */
  isResumed: boolean;
  /** The model's own record of the request, once it has ended. */
  entry?: LedgerEntry;
  endedAtMs?: number;
}

/** An item is one unit of work in progress. */
export interface Item extends ItemSpec {
  number: number;
  host: FakeForge;
  repo: FakeRepo;
  /** Light items without a fault share a few repositories. Any other item has its own. */
  isRepoShared: boolean;
  extraRepo?: FakeRepo;
  /** The event stream of the item's task or run. It is set once the item is accepted. */
  stream?: StreamState;
  modelCalls: ModelCall[];
  /** The troubles that the item's next requests for an answer will meet, one each. */
  modelTroubles: Turn[];
  /** When the harness saw a checkpoint that held the item's first edit. */
  checkpointSeenAtMs?: number;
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

/** The edit of a round prints this when it has finished. */
export function receiptOf(item: Pick<Item, 'number'>, round: number): string {
  return `wrote ${markerOf(item, round)}`;
}

export function makesEdits(kind: Kind): boolean {
  return kind !== 'review' && kind !== 'plan';
}

export function describeSpec({ kind, forge, cli, faultPlan }: ItemSpec): string {
  return `${kind} on ${forge} with ${cli}${faultPlan ? `; ${faultPlan.fault} ${faultPlan.moment}` : ''}`;
}
