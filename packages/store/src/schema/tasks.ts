import type {
  AgentSettings,
  ChangesSummary,
  CliName,
  Metadata,
  ReviewResult,
  ReviewedChange,
  StoredTaskType,
  TaskConfig,
  TaskErrorCode,
  TaskEvent,
  TaskStatus,
  Usage,
  WorkflowEvent,
  Verification,
  WaitReason,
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
  /** Every claim and release increments this, so that the previous holder's writes are rejected. */
  attempt: integer().notNull().default(0),
  /** Counts the workers that have started the current piece of work. */
  tries: integer().notNull().default(0),
  workerId: uuid('worker_id'),
  /**
   * The time when a worker may next claim the row: the end of a lease or of a backoff. It is null
   * if there is nothing to do.
   */
  dueAt: timestamp('due_at', ZONED),
};

export type OpenSetting = keyof AgentSettings | 'environment' | 'verify';

/** The pull request of an extra repository. Its branch has the same name as the task's branch. */
export interface ExtraPull {
  name: string;
  prNumber: number;
  prUrl: string;
  pushedCommit: string;
}

/** Describes the retries of a task's current iteration. */
export interface Retry {
  prompt?: string;
  /** What the iteration spent before its latest retry. It does not count against the limits. */
  earlierUsage: Usage | null;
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
    /**
     * The settings that neither the request nor its profile set, which the repository's file may
     * set.
     */
    openSettings: json('open_settings').$type<OpenSetting[]>(),
    providerKey: text('provider_key'),
    sealedSecrets: text('sealed_secrets'),
    /** This is false once the task's secrets have expired. The task then cannot run again. */
    areSecretsKept: boolean('are_secrets_kept').notNull().default(true),
    /**
     * The key is cleared when a review fails or is never posted, so that a redelivery can try
     * again.
     */
    dedupeKey: text('dedupe_key'),
    /**
     * Anyone may cause a forge's webhook or comment, so such a task is trusted less than an API
     * call.
     */
    origin: text().$type<'api' | 'forge'>().notNull().default('api'),
    pullId: uuid('pull_id').references(() => pulls.id),
    /** This workflow run is advanced whenever the task finishes. */
    workflowRunId: uuid('workflow_run_id'),
    scheduleId: uuid('schedule_id'),
    /** The comment command that the task answers. It is null for a review. */
    command: text().$type<'ask' | 'fix'>(),
    /** The commit whose status the task set to pending. The task must later set a final status. */
    pendingCommit: text('pending_commit'),
    idempotencyKey: text('idempotency_key'),
    /** Distinguishes a repeated request from a different request with the same idempotency key. */
    requestHash: text('request_hash'),
    callbackUrl: text('callback_url'),
    metadata: json().$type<Metadata>(),
    traceparent: text(),
    iteration: integer().notNull().default(1),
    /** The prompt of the latest follow-up. */
    currentPrompt: text('current_prompt'),
    /** The CLI and model for the most recently requested review. */
    reviewer: json().$type<{ cli: CliName; model?: string }>(),
    /** This column and `runUsage` cover all tries of the current iteration or review. */
    runStartedAt: timestamp('run_started_at', ZONED),
    runUsage: json('run_usage').$type<Usage>(),
    areEventsKept: boolean('are_events_kept').notNull().default(true),
    /** Setting this asks the lease's holder to stop the task. The text becomes the task's error. */
    stopReason: text('stop_reason'),
    lastEvent: integer('last_event').notNull().default(0),
    result: text(),
    output: json(),
    verification: json().$type<Verification>(),
    error: text(),
    /** It is null for a task that failed before codes were stored. */
    errorCode: text('error_code').$type<TaskErrorCode>(),
    retry: json().$type<Retry>(),
    waiting: json().$type<{ reason: WaitReason; message: string }>(),
    /** The start of the current wait. It outlasts claims, until a model answers the task. */
    waitingSince: timestamp('waiting_since', ZONED),
    waitingUntil: timestamp('waiting_until', ZONED),
    /** The breaker at which the task is parked. */
    breakerId: text('breaker_id'),
    changes: json().$type<ChangesSummary>(),
    usage: json().$type<Usage>(),
    reviewResult: json('review_result').$type<ReviewResult>(),
    reviewedChange: json('reviewed_change').$type<ReviewedChange>(),
    reviewError: text('review_error'),
    reviewUrl: text('review_url'),
    branch: text(),
    prNumber: integer('pr_number'),
    /**
     * If only extra repositories have pull requests, this is the first one's URL and `prNumber` is
     * null.
     */
    prUrl: text('pr_url'),
    /** The snapshot's head commit when the pull request was last updated. */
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
    index('tasks_parked')
      .on(table.breakerId)
      .where(sql`breaker_id is not null`),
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
    index('tasks_by_error')
      .on(table.teamId, sql`coalesce(error_code, 'unknown')`, table.createdAt, table.id)
      .where(sql`status = 'failed'`),
    index('tasks_by_age')
      .on(table.finishedAt, table.id)
      .where(sql`finished_at is not null`),
    index('tasks_with_secrets')
      .on(table.finishedAt, table.id)
      .where(sql`sealed_secrets is not null and finished_at is not null`),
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

/**
 * A snapshot holds what a task changed. With the base commit from the remote, it is enough to
 * rebuild the workspace.
 */
export const snapshots = pgTable(
  'snapshots',
  {
    taskId: taskReference,
    baseBranch: text('base_branch').notNull(),
    baseCommit: text('base_commit').notNull(),
    /** This equals the base commit when nothing changed. */
    headCommit: text('head_commit').notNull(),
    bundle: bytes(),
    diff: bytes().notNull(),
    /** The remote ref that held the base commit, if that was not the base branch. */
    baseRef: text('base_ref'),
    /** The CLI's conversation file, in a format that only `packages/agents` reads. */
    conversation: bytes(),
    sizeMb: real('size_mb').notNull().default(0),
    createdAt: timestamp('created_at', ZONED).notNull().defaultNow(),
  },
  (table) => [
    primaryKey({ columns: [table.taskId] }),
    index('snapshots_by_age').on(table.createdAt),
  ],
);

/** Holds the iterations that have ended. The current iteration is in the task's own row. */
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
    /** The id of the task or workflow run that the event belongs to. */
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
    /**
     * An outbox job belongs to a task, to a pull request, or to whatever its `job` column names.
     */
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
    index('outbox_by_task')
      .on(table.taskId)
      .where(sql`task_id is not null`),
    index('outbox_by_pull')
      .on(table.pullId)
      .where(sql`pull_id is not null`),
  ],
);
