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
    /** As it may be shown; `sealed` holds it whole. */
    target: json().$type<Pick<Schedule, 'task' | 'workflow' | 'params'>>().notNull(),
    sealed: text().notNull(),
    isContinued: boolean('is_continued').notNull(),
    /** Null while it is paused. */
    nextAt: timestamp('next_at', ZONED),
    pauseReason: text('pause_reason'),
    /** Failures from before this do not count towards a pause. */
    changedAt: timestamp('changed_at', ZONED).notNull().defaultNow(),
  },
  (table) => [
    uniqueIndex('schedules_by_name').on(table.teamId, table.name),
    index('schedules_due').on(table.nextAt),
  ],
);

/** One that has neither a task, a run nor an error was skipped. */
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
  (table) => [index('ticks_by_schedule').on(table.scheduleId, table.id)],
);
