import type {
  AgentSettings,
  ChangesSummary,
  CliName,
  Metadata,
  ReviewResult,
  ReviewedChange,
  StoredTaskType,
  TaskConfig,
  TaskEvent,
  TaskStatus,
  Usage,
  WorkflowEvent,
  Verification,
} from '@codeforge/contract';
import { sql } from 'drizzle-orm';
import {
  boolean,
  index,
  integer,
  pgTable,
  primaryKey,
  real,
  timestamp,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import type { OutboxJob, OutboxOutcome } from '../outbox/outbox-job.ts';
import { ZONED, bytes, json, text } from './columns.ts';
import { pulls } from './pulls.ts';
import { owned } from './teams.ts';

/** The columns of a row that workers claim. See `leases.ts`. */
const leased = {
  /** Rises whenever the row changes hands, which voids every write of the last holder. */
  attempt: integer().notNull().default(0),
  /** How many workers have begun the present piece of work. */
  tries: integer().notNull().default(0),
  workerId: uuid('worker_id'),
  /** When a worker may next claim it: the end of a lease or of a backoff. Null if nothing is to do. */
  dueAt: timestamp('due_at', ZONED),
};

export type OpenSetting = keyof AgentSettings | 'verify';

/** The pull request of an extra repository. Its branch has the name of the task's. */
export interface ExtraPull {
  name: string;
  prNumber: number;
  prUrl: string;
  pushedCommit: string;
}

export const tasks = pgTable(
  'tasks',
  {
    id: uuid().primaryKey(),
    ...owned,
    ...leased,
    status: text().$type<TaskStatus>().notNull(),
    type: text().$type<StoredTaskType>().notNull(),
    repoUrl: text('repo_url').notNull(),
    prompt: text().notNull(),
    config: json().$type<TaskConfig>().notNull(),
    /** What neither the request nor its profile has set, and so the repository's file may. */
    openSettings: json('open_settings').$type<OpenSetting[]>(),
    providerKey: text('provider_key'),
    sealedSecrets: text('sealed_secrets'),
    /** Cleared when a review fails or is never posted, so that a redelivery can try again. */
    dedupeKey: text('dedupe_key'),
    /** A forge's webhook or comment may come from anyone, and gets less trust than a call to the API. */
    origin: text().$type<'api' | 'forge'>().notNull().default('api'),
    pullId: uuid('pull_id').references(() => pulls.id),
    /** That run is woken whenever the task comes to rest. */
    workflowRunId: uuid('workflow_run_id'),
    scheduleId: uuid('schedule_id'),
    /** The comment command, other than a review, that it is to answer. */
    command: text().$type<'ask' | 'fix'>(),
    /** The commit whose status it has set to pending, and so must close. */
    pendingCommit: text('pending_commit'),
    idempotencyKey: text('idempotency_key'),
    /** Tells a repeat of a request from another request under the same key. */
    requestHash: text('request_hash'),
    callbackUrl: text('callback_url'),
    metadata: json().$type<Metadata>(),
    traceparent: text(),
    iteration: integer().notNull().default(1),
    /** The latest follow-up. */
    currentPrompt: text('current_prompt'),
    /** Who is to do the review that was asked for last. */
    reviewer: json().$type<{ cli: CliName; model?: string }>(),
    /** Of the present iteration or review, over all its tries. */
    runStartedAt: timestamp('run_started_at', ZONED),
    runUsage: json('run_usage').$type<Usage>(),
    areEventsKept: boolean('are_events_kept').notNull().default(true),
    /** Set to ask the lease's holder to stop. It becomes the error. */
    stopReason: text('stop_reason'),
    lastEvent: integer('last_event').notNull().default(0),
    result: text(),
    output: json(),
    verification: json().$type<Verification>(),
    error: text(),
    changes: json().$type<ChangesSummary>(),
    usage: json().$type<Usage>(),
    reviewResult: json('review_result').$type<ReviewResult>(),
    reviewedChange: json('reviewed_change').$type<ReviewedChange>(),
    reviewError: text('review_error'),
    reviewUrl: text('review_url'),
    branch: text(),
    prNumber: integer('pr_number'),
    /** Where only extra repositories have one, it is the first of theirs, and there is no number. */
    prUrl: text('pr_url'),
    /** The snapshot's head when the pull request was last brought up to date. */
    pushedCommit: text('pushed_commit'),
    extraPulls: json('extra_pulls').$type<ExtraPull[]>(),
    startedAt: timestamp('started_at', ZONED),
    finishedAt: timestamp('finished_at', ZONED),
  },
  (table) => [
    index('tasks_by_team').on(table.teamId, table.createdAt, table.id),
    index('tasks_by_status').on(table.teamId, table.status, table.createdAt, table.id),
    index('tasks_due')
      .on(table.dueAt)
      .where(sql`due_at is not null`),
    index('tasks_waiting')
      .on(table.teamId, table.dueAt)
      .where(sql`due_at is not null and worker_id is null`),
    index('tasks_held')
      .on(table.teamId, table.dueAt)
      .where(sql`worker_id is not null`),
    index('tasks_by_pull')
      .on(table.pullId, table.createdAt)
      .where(sql`pull_id is not null`),
    index('tasks_by_run')
      .on(table.workflowRunId)
      .where(sql`workflow_run_id is not null`),
    index('tasks_by_type').on(table.teamId, table.type, table.createdAt, table.id),
    index('tasks_by_repo').on(table.teamId, table.repoUrl, table.createdAt, table.id),
    index('tasks_with_events')
      .on(table.finishedAt)
      .where(sql`are_events_kept and finished_at is not null`),
    uniqueIndex('tasks_idempotency')
      .on(table.teamId, table.idempotencyKey)
      .where(sql`idempotency_key is not null`),
    uniqueIndex('tasks_dedupe')
      .on(table.teamId, table.dedupeKey)
      .where(sql`dedupe_key is not null`),
  ],
);

const taskReference = uuid('task_id')
  .notNull()
  .references(() => tasks.id, { onDelete: 'cascade' });

/** What a task changed. With the remote's base commit it is enough to rebuild the workspace. */
export const snapshots = pgTable(
  'snapshots',
  {
    taskId: taskReference,
    baseBranch: text('base_branch').notNull(),
    baseCommit: text('base_commit').notNull(),
    /** The base commit itself when nothing changed. */
    headCommit: text('head_commit').notNull(),
    bundle: bytes(),
    diff: bytes().notNull(),
    /** The remote's ref that held the base commit, where that is not the base branch. */
    baseRef: text('base_ref'),
    /** The CLI's own record, in a form that only `agents` knows. */
    conversation: bytes(),
    sizeMb: real('size_mb').notNull().default(0),
    createdAt: timestamp('created_at', ZONED).notNull().defaultNow(),
  },
  (table) => [
    primaryKey({ columns: [table.taskId] }),
    index('snapshots_by_age').on(table.createdAt),
  ],
);

/** Those that have ended. The one under way is in the task's own row. */
export const iterations = pgTable(
  'iterations',
  {
    taskId: taskReference,
    number: integer().notNull(),
    prompt: text().notNull(),
    status: text().$type<TaskStatus>().notNull(),
    result: text(),
    error: text(),
    changes: json().$type<ChangesSummary>(),
    usage: json().$type<Usage>(),
    startedAt: timestamp('started_at', ZONED).notNull(),
    endedAt: timestamp('ended_at', ZONED),
  },
  (table) => [primaryKey({ columns: [table.taskId, table.number] })],
);

export const events = pgTable(
  'events',
  {
    /** The id of the row whose log this is. */
    streamId: uuid('stream_id').notNull(),
    seq: integer().notNull(),
    body: json().$type<(TaskEvent | WorkflowEvent) & { ts: string }>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.streamId, table.seq] })],
);

export const outbox = pgTable(
  'outbox',
  {
    id: uuid().primaryKey().defaultRandom(),
    ...owned,
    ...leased,
    /** An outbox job concerns a task, a pull request, or whatever it names itself. */
    taskId: uuid('task_id').references(() => tasks.id, { onDelete: 'cascade' }),
    pullId: uuid('pull_id').references(() => pulls.id),
    /** The column keeps the name that it was released with. */
    job: json('errand').$type<OutboxJob>().notNull(),
    outcome: json().$type<OutboxOutcome>(),
    traceparent: text(),
  },
  (table) => [
    index('outbox_due')
      .on(table.dueAt)
      .where(sql`due_at is not null`),
  ],
);
