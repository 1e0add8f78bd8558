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

// Each `definition` is as it may be shown, and `sealed` holds it whole.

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
    /** The definition as it was when the run began, and the whole parameters. Cleared at its end. */
    sealed: text(),
    status: text().$type<RunStatus>().notNull(),
    error: text(),
    maxBudgetUsd: doublePrecision('max_budget_usd'),
    startedBy: text('started_by'),
    /** Of the runs with one key, only the first is created. */
    dedupeKey: text('dedupe_key'),
    /** Where that key is a client's, this tells a repeat from another request. */
    requestHash: text('request_hash'),
    /** Its task steps carry on the conversations of that run's. */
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
    /** While the step is running, it waits for this task to come to rest. */
    taskId: uuid('task_id'),
    /** The outbox job that opens the task's pull request, where that is what it waits for. */
    outboxJobId: uuid('errand_id'),
    startedAt: timestamp('started_at', ZONED).notNull().defaultNow(),
    finishedAt: timestamp('finished_at', ZONED),
  },
  (table) => [primaryKey({ columns: [table.runId, table.path] })],
);
