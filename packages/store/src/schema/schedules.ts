import type { Schedule } from '@codeforge/contract';
import {
  boolean,
  index,
  integer,
  pgTable,
  timestamp,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import { ZONED, json, text } from './columns.ts';
import { owned } from './teams.ts';

export const schedules = pgTable(
  'schedules',
  {
    id: uuid().primaryKey(),
    ...owned,
    name: text().notNull(),
    cron: text().notNull(),
    timezone: text().notNull(),
    /** The target with its secrets masked. `sealed` holds the full target, encrypted. */
    target: json().$type<Pick<Schedule, 'task' | 'workflow' | 'params'>>().notNull(),
    sealed: text().notNull(),
    isContinued: boolean('is_continued').notNull(),
    /** This is null while the schedule is paused. */
    nextAt: timestamp('next_at', ZONED),
    pauseReason: text('pause_reason'),
    /** Failures before this time do not count towards pausing the schedule. */
    changedAt: timestamp('changed_at', ZONED).notNull().defaultNow(),
  },
  (table) => [
    uniqueIndex('schedules_by_name').on(table.teamId, table.name),
    index('schedules_due').on(table.nextAt),
  ],
);

/** A tick is one firing of a schedule. A tick with no task, run or error was skipped. */
export const ticks = pgTable(
  'schedule_ticks',
  {
    id: integer().primaryKey().generatedAlwaysAsIdentity(),
    scheduleId: uuid('schedule_id')
      .notNull()
      .references(() => schedules.id, { onDelete: 'cascade' }),
    dueAt: timestamp('due_at', ZONED).notNull().defaultNow(),
    cause: text().$type<'cron' | 'manual'>().notNull(),
    taskId: uuid('task_id'),
    runId: uuid('run_id'),
    error: text(),
  },
  (table) => [
    index('ticks_by_schedule').on(table.scheduleId, table.id),
    index('ticks_by_task').on(table.taskId),
    index('ticks_by_run').on(table.runId),
  ],
);
