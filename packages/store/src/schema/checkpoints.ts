import type { ChangesSummary } from '@codeforge/contract';
import { pgTable, uuid } from 'drizzle-orm/pg-core';
import { bytes, json } from './columns.ts';
import { tasks } from './tasks.ts';

export interface CheckpointState {
  revision: { baseBranch: string; baseCommit: string; headCommit: string; baseRef: string | null };
  /** What the iteration started from. */
  handedCommit: string;
  answer: string;
  output?: unknown;
  changes: ChangesSummary;
  /** The number of the check that it is to get. */
  attempt: number;
}

/** An agent's work that is paid for, and still to be verified. It lasts until its iteration ends. */
export const checkpoints = pgTable('checkpoints', {
  taskId: uuid('task_id')
    .primaryKey()
    .references(() => tasks.id, { onDelete: 'cascade' }),
  state: json().$type<CheckpointState>().notNull(),
  bundle: bytes(),
  diff: bytes().notNull(),
  conversation: bytes(),
});
