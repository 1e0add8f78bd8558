import { pgTable, primaryKey, uuid } from 'drizzle-orm/pg-core';
import { checkpoints } from './checkpoints.ts';
import { bytes, text } from './columns.ts';
import { snapshots } from './tasks.ts';

const files = {
  name: text().notNull(),
  repoUrl: text('repo_url').notNull(),
  baseBranch: text('base_branch').notNull(),
  baseCommit: text('base_commit').notNull(),
  headCommit: text('head_commit').notNull(),
  bundle: bytes(),
  diff: bytes().notNull(),
};

/** Holds a snapshot's state for each extra repository. The rows are deleted with the snapshot. */
export const extraSnapshots = pgTable(
  'extra_snapshots',
  {
    taskId: uuid('task_id')
      .notNull()
      .references(() => snapshots.taskId, { onDelete: 'cascade' }),
    ...files,
  },
  (table) => [primaryKey({ columns: [table.taskId, table.name] })],
);

/**
 * Holds a checkpoint's state for each extra repository. The rows are deleted with the checkpoint.
 */
export const extraCheckpoints = pgTable(
  'extra_checkpoints',
  {
    taskId: uuid('task_id')
      .notNull()
      .references(() => checkpoints.taskId, { onDelete: 'cascade' }),
    ...files,
  },
  (table) => [primaryKey({ columns: [table.taskId, table.name] })],
);

export type StoredExtra = Omit<typeof extraSnapshots.$inferSelect, 'taskId'>;
