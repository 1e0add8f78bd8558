import type {
  RunStatus,
  StepStatus,
  StepType,
  TriggerDefinition,
  WorkflowDefinition,
} from '@codeforge/contract';
import { sql } from 'drizzle-orm';
import {
  boolean,
  doublePrecision,
  index,
  integer,
  pgTable,
  primaryKey,
  timestamp,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import { ZONED, json, text } from './columns.ts';
import { owned } from './teams.ts';

// In `workflows` and `triggers`, `definition` has its secrets masked, and `sealed` holds the full
// definition, encrypted.

export const workflows = pgTable(
  'workflows',
  {
    ...owned,
    name: text().notNull(),
    definition: json().$type<WorkflowDefinition>().notNull(),
    sealed: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.teamId, table.name] })],
);

export const triggers = pgTable(
  'triggers',
  {
    ...owned,
    name: text().notNull(),
    definition: json().$type<TriggerDefinition>().notNull(),
    sealed: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.teamId, table.name] })],
);

export const runs = pgTable(
  'workflow_runs',
  {
    id: uuid().primaryKey(),
    ...owned,
    workflowName: text('workflow_name').notNull(),
    params: json().$type<Record<string, string>>().notNull(),
    /**
     * Holds, encrypted, the unmasked parameters and the definition as it was when the run began. It
     * is cleared when the run ends, but a failed run keeps it for as long as it can be retried.
     */
    sealed: text(),
    status: text().$type<RunStatus>().notNull(),
    error: text(),
    maxBudgetUsd: doublePrecision('max_budget_usd'),
    startedBy: text('started_by'),
    /** If several runs have the same key, only the first is created. */
    dedupeKey: text('dedupe_key'),
    /**
     * If a client chose the key, this hash distinguishes a repeated request from a different one.
     */
    requestHash: text('request_hash'),
    /** This run's task steps continue the conversations of the task steps in that earlier run. */
    continuesRunId: uuid('continues_run_id'),
    traceparent: text(),
    lastEvent: integer('last_event').notNull().default(0),
    areEventsKept: boolean('are_events_kept').notNull().default(true),
    startedAt: timestamp('started_at', ZONED),
    finishedAt: timestamp('finished_at', ZONED),
  },
  (table) => [
    index('runs_by_team').on(table.teamId, table.createdAt, table.id),
    index('runs_by_workflow').on(table.teamId, table.workflowName, table.createdAt, table.id),
    index('runs_with_events')
      .on(table.finishedAt)
      .where(sql`are_events_kept and finished_at is not null`),
    index('runs_by_age')
      .on(table.finishedAt, table.id)
      .where(sql`finished_at is not null`),
    index('runs_retryable')
      .on(table.finishedAt, table.id)
      .where(sql`sealed is not null and finished_at is not null`),
    index('runs_continuing')
      .on(table.continuesRunId)
      .where(sql`continues_run_id is not null and finished_at is null`),
    uniqueIndex('runs_dedupe')
      .on(table.teamId, table.dedupeKey)
      .where(sql`dedupe_key is not null`),
  ],
);

export const runSteps = pgTable(
  'workflow_steps',
  {
    runId: uuid('run_id')
      .notNull()
      .references(() => runs.id, { onDelete: 'cascade' }),
    path: text().notNull(),
    position: integer().notNull().generatedAlwaysAsIdentity(),
    type: text().$type<StepType>().notNull(),
    status: text().$type<StepStatus>().notNull(),
    result: json().$type<Record<string, unknown>>(),
    error: text(),
    /** While the step is running, it waits for this task to finish. */
    taskId: uuid('task_id'),
    /** The outbox job that opens the task's pull request, if the step is waiting for that job. */
    outboxJobId: uuid('errand_id'),
    /** A retry of the run sets this. The step then counts as not begun, until it begins again. */
    isReopened: boolean('is_reopened').notNull().default(false),
    /** The task that the step ran before it was reopened. The step continues it if it can. */
    earlierTaskId: uuid('earlier_task_id'),
    /** The key under which a failed step tried its outside write. A retry uses it again. */
    idempotencyKey: uuid('idempotency_key'),
    startedAt: timestamp('started_at', ZONED).notNull().defaultNow(),
    finishedAt: timestamp('finished_at', ZONED),
  },
  (table) => [primaryKey({ columns: [table.runId, table.path] })],
);
