import type { ChangesSummary, Verification } from '@codeforge/contract';
import { index, pgTable, timestamp, uuid } from 'drizzle-orm/pg-core';
import { ZONED, bytes, json } from './columns.ts';
import { tasks } from './tasks.ts';

export interface CheckpointState {
  revision: { baseBranch: string; baseCommit: string; headCommit: string; baseRef: string | null };
  /** The commit that the iteration started from. */
  handedCommit: string;
  /** The parent of the iteration's commit in each extra repository, by name, and under '' in the task's own. */
  parentCommits?: Record<string, string>;
  /**
   * By the same names: the agent's last commit, the other parent of a merge that it has not finished,
   * and the base commit before any merge.
   */
  agentPositions?: Record<string, { head: string; mergeHead?: string; baseCommit: string }>;
  changes: ChangesSummary;
  /** What the task shows about these files if it fails. */
  verification?: Verification;
  /** The agent's answer, once the files have reached their verification. */
  answer?: string;
  output?: unknown;
  /** The number of the verification attempt that this work gets next. */
  attempt: number;
  /** The answers that agents have given since then, or since the iteration began, in order. */
  laterAnswers?: string[];
  /** The model that the CLI first asked for. */
  model?: string;
  /** The part of the task's time limit that is used. */
  workedSeconds?: number;
}

/**
 * A checkpoint saves an iteration's unfinished work, so that no stop wastes what the work cost. It is
 * deleted when its iteration completes, and kept for a retry when the iteration fails.
 */
export const checkpoints = pgTable(
  'checkpoints',
  {
    taskId: uuid('task_id')
      .primaryKey()
      .references(() => tasks.id, { onDelete: 'cascade' }),
    state: json().$type<CheckpointState>().notNull(),
    bundle: bytes(),
    diff: bytes().notNull(),
    /** The task's conversation as of its agent's last answer. */
    conversation: bytes(),
    /** The conversation of the question that an agent was working on, if a model had begun on it. */
    openConversation: bytes('open_conversation'),
    createdAt: timestamp('created_at', ZONED).notNull().defaultNow(),
  },
  (table) => [index('checkpoints_by_age').on(table.createdAt)],
);
