import type { ChangesSummary } from '@codeforge/contract';
import { pgTable, uuid } from 'drizzle-orm/pg-core';
import { bytes, json } from './columns.ts';
import { tasks } from './tasks.ts';

export interface CheckpointState {
  revision: { baseBranch: string; baseCommit: string; headCommit: string; baseRef: string | null };
  /** The commit that the iteration started from. */
  handedCommit: string;
  answer: string;
  output?: unknown;
  changes: ChangesSummary;
  /** The number of the verification attempt that this work gets next. */
  attempt: number;
}

/**
 * A checkpoint saves an agent's work before it is verified, so that a crash does not waste what the
 * work cost. It is deleted when its iteration ends.
 */
export const checkpoints = pgTable('checkpoints', {
  taskId: uuid('task_id')
    .primaryKey()
    .references(() => tasks.id, { onDelete: 'cascade' }),
  state: json().$type<CheckpointState>().notNull(),
  bundle: bytes(),
  diff: bytes().notNull(),
  conversation: bytes(),
});
