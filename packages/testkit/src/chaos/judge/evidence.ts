import type { RequeueCause } from '@codeforge/contract';
import type { Hold } from '../cluster/hold-log.ts';
import type { LoggedFault } from '../faults/fault-log.ts';
import type { Item } from '../item.ts';
import type { LoggedEvent } from '../retrying-client.ts';

export interface Spend {
  turns: number;
  input: number;
  output: number;
}

/** What happened to an item, and when. */
export interface History extends Pick<Item, 'number' | 'modelCalls'> {
  /** The holds and the `task_requeued` events of all the item's tasks, oldest first. */
  holds: Hold[];
  requeues: { cause: RequeueCause | null; atMs: number }[];
  faults: LoggedFault[];
}

export interface Evidence extends History, Pick<Item, 'kind' | 'callbacks' | 'checkpointSeenAtMs'> {
  /** The status of the item's task or workflow run. */
  status: string;
  error?: string;
  answer?: string;
  /** The task's own `usage`. */
  booked: Spend;
  /** The number of tasks on the item's repository, unless other items share it. */
  taskCount: number;
  /**
   * `followed` is the event log as the client read it live, and `replayed` is the same log read
   * afterwards.
   */
  followed: LoggedEvent[];
  replayed: LoggedEvent[];
  taskEvents: LoggedEvent[];
  addedLines: string[];
  pulls: { summaries: number; comments: number; lastStatus?: string; notes: string }[];
  issues: { labels: string[]; comments: number }[];
}
