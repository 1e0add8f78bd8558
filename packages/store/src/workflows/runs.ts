import { randomUUID } from 'node:crypto';
import { WorkflowDefinition, type RunStatus, type WorkflowEvent } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import { and, desc, eq, getTableColumns, isNull, sql, type SQL } from 'drizzle-orm';
import type { PgUpdateSetSource } from 'drizzle-orm/pg-core';
import { z } from 'zod';
import { now, type Database } from '../database.ts';
import { appendEvents, stamp } from '../event-log.ts';
import { addTeamJob } from '../outbox/outbox.ts';
import { runs } from '../schema.ts';
import type { Transaction } from '../store.ts';
import type { Vault } from '../vault.ts';

export type RunRow = typeof runs.$inferSelect;
export type RunRef = Pick<RunRow, 'id' | 'teamId'>;

const RunSecrets = z.object({
  definition: WorkflowDefinition,
  params: z.record(z.string(), z.string()),
});
/** A run's definition and parameters, with their secrets unmasked. */
export type RunSecrets = z.infer<typeof RunSecrets>;

type InputColumn =
  | 'teamId'
  | 'workflowName'
  | 'params'
  | 'maxBudgetUsd'
  | 'startedBy'
  | 'dedupeKey'
  | 'requestHash'
  | 'continuesRunId'
  | 'traceparent';

export interface NewRun extends Pick<typeof runs.$inferInsert, InputColumn> {
  secrets: RunSecrets;
}

export interface RunFilter {
  workflow?: string;
  status?: RunStatus;
  limit: number;
  offset: number;
}

const { sealed: _sealed, ...listed } = getTableColumns(runs);
export type ListedRun = Pick<RunRow, keyof typeof listed>;

const isRun = ({ id, teamId }: RunRef): SQL | undefined =>
  and(eq(runs.id, id), eq(runs.teamId, teamId));

function requireRow<Row>([row]: Row[], { id }: RunRef): Row {
  if (!row) throw new CodeForgeError('not_found', `workflow run ${id} was not found`);
  return row;
}

/** Returns undefined if an earlier run has the same dedupe key. */
export async function addRun(
  tx: Transaction,
  vault: Vault,
  { secrets, ...fields }: NewRun,
): Promise<RunRow | undefined> {
  const id = randomUUID();
  const sealed = vault.seal(JSON.stringify(secrets), `run:${id}`);
  const [run] = await tx.db
    .insert(runs)
    .values({ ...fields, id, sealed, status: 'pending' })
    .onConflictDoNothing()
    .returning();
  if (run) await addTeamJob(tx, run, { kind: 'advance_run', runId: id });
  return run;
}

export async function findKeyedRun(
  db: Database,
  teamId: string,
  key: string,
): Promise<ListedRun | undefined> {
  const [run] = await db
    .select(listed)
    .from(runs)
    .where(and(eq(runs.teamId, teamId), eq(runs.dedupeKey, key)));
  return run;
}

/** Returns undefined for a run that has ended and cannot be retried. */
export function openRunSecrets(vault: Vault, { id, sealed }: RunRow): RunSecrets | undefined {
  return sealed ? RunSecrets.parse(JSON.parse(vault.open(sealed, `run:${id}`))) : undefined;
}

export async function getRun(db: Database, ref: RunRef): Promise<RunRow> {
  return requireRow(await db.select().from(runs).where(isRun(ref)), ref);
}

export async function getListedRun(db: Database, ref: RunRef): Promise<ListedRun> {
  return requireRow(await db.select(listed).from(runs).where(isRun(ref)), ref);
}

/** Take this lock before changing a run or its steps, and before locking any task. */
export async function lockRun(db: Database, ref: RunRef): Promise<RunRow> {
  return requireRow(await db.select().from(runs).where(isRun(ref)).for('no key update'), ref);
}

export async function listRuns(
  db: Database,
  teamId: string,
  { workflow, status, limit, offset }: RunFilter,
): Promise<{ rows: ListedRun[]; total: number }> {
  const matches = and(
    eq(runs.teamId, teamId),
    workflow ? eq(runs.workflowName, workflow) : undefined,
    status && eq(runs.status, status),
  );
  const [rows, total] = await Promise.all([
    db
      .select(listed)
      .from(runs)
      .where(matches)
      .orderBy(desc(runs.createdAt), desc(runs.id))
      .limit(limit)
      .offset(offset),
    db.$count(runs, matches),
  ]);
  return { rows, total };
}

export function listUnfinishedRuns(
  db: Database,
  teamId: string,
  workflow: string,
): Promise<RunRef[]> {
  return db
    .select({ id: runs.id, teamId: runs.teamId })
    .from(runs)
    .where(and(eq(runs.teamId, teamId), eq(runs.workflowName, workflow), isNull(runs.finishedAt)));
}

export async function changeRun(
  tx: Transaction,
  { id }: RunRef,
  events: WorkflowEvent[],
  set: PgUpdateSetSource<typeof runs> = {},
): Promise<void> {
  const [run] = await tx.db
    .update(runs)
    .set({ ...set, lastEvent: sql`last_event + ${events.length}` })
    .where(eq(runs.id, id))
    .returning({ lastEvent: runs.lastEvent });
  if (run) await appendEvents(tx, id, run.lastEvent, events.map(stamp));
  tx.signal(id);
}

export function beginRun(tx: Transaction, run: RunRow): Promise<void> {
  const data = { workflow: run.workflowName, run_id: run.id };
  return changeRun(tx, run, [{ type: 'workflow', event: 'workflow_started', data }], {
    status: 'running',
    startedAt: now,
  });
}

export function endRun(
  tx: Transaction,
  run: RunRef,
  status: 'completed' | 'failed' | 'canceled',
  error?: string,
): Promise<void> {
  const event: WorkflowEvent = {
    type: 'workflow',
    event: `workflow_${status}`,
    data: { run_id: run.id, error },
  };
  const secrets = status === 'failed' ? {} : { sealed: null };
  return changeRun(tx, run, [event], { status, error, finishedAt: now, ...secrets });
}

/**
 * Returns a run's budget minus what its tasks have spent, or undefined if it has no budget or has
 * ended.
 */
export async function findRunBudgetLeftUsd(
  db: Database,
  runId: string,
): Promise<number | undefined> {
  const spent = sql`(select coalesce(sum((usage ->> 'cost_usd')::numeric), 0) from tasks where workflow_run_id = ${runId})`;
  const [run] = await db
    .select({ left: sql<number | null>`(max_budget_usd::numeric - ${spent})::float8` })
    .from(runs)
    .where(and(eq(runs.id, runId), isNull(runs.finishedAt)));
  return run?.left ?? undefined;
}
