import {
  addTeamJob,
  beginRun,
  endRun,
  getRun,
  listSteps,
  lockRun,
  openRunSecrets,
  recordSteps,
  type RunRef,
  type RunSecrets,
  type Store,
  type Transaction,
} from '@codeforge/store';
import { planRunBounded, withoutSecrets, type RunPlan, type StepState } from '@codeforge/workflows';
import { BACKGROUND_RETRY_POLICY, type JobHandler, type JobResult } from '../core/job-handler.ts';
import { findStepOutcome } from './task-outcome.ts';

export function plan(
  { id }: RunRef,
  { definition, params }: RunSecrets,
  stored: StepState[],
): Promise<RunPlan> {
  return planRunBounded(
    definition.steps,
    { RunID: id, Params: withoutSecrets(definition, params) },
    stored,
  );
}

/** `lastEvent` is that of the run as it was planned from. Every change of a step adds an event. */
async function storePlan(
  tx: Transaction,
  planned: RunRef & { lastEvent: number },
  { changes, active, progress }: RunPlan,
): Promise<void> {
  const run = await lockRun(tx.db, planned);
  if (run.finishedAt) return;
  if (run.lastEvent !== planned.lastEvent) {
    await addTeamJob(tx, run, { kind: 'advance_run', runId: run.id });
    return;
  }
  if (run.status === 'pending') await beginRun(tx, run);
  await recordSteps(tx, run, changes);
  for (const { path, step } of active.filter(({ isNew }) => isNew)) {
    const mayHang = step.type === 'fetch' || step.config.kind === 'notify';
    await addTeamJob(tx, run, { kind: 'run_step', runId: run.id, path, mayHang });
  }
  if (progress.status !== 'running')
    await endRun(
      tx,
      run,
      progress.status,
      progress.status === 'failed' ? progress.error : undefined,
    );
}

/**
 * Advances a run as far as it can go without calling an outside service. It is safe to repeat at any
 * time. Planning renders the user's templates, so it holds no lock, and is done again if the run
 * changes meanwhile.
 */
async function advanceRun(
  { db, vault }: Pick<Store, 'db' | 'vault'>,
  ref: RunRef,
): Promise<JobResult> {
  const run = await getRun(db, ref);
  const runSecrets = openRunSecrets(vault, run);
  if (run.finishedAt || !runSecrets) return {};
  const stored = await listSteps(db, run.id);
  const ended = [];
  for (const step of stored) ended.push(await findStepOutcome(db, run, step));
  const finished = ended.filter((step) => step !== undefined);
  const next = await plan(run, runSecrets, [...stored, ...finished]);
  return { save: (tx) => storePlan(tx, run, { ...next, changes: [...finished, ...next.changes] }) };
}

export function advanceRunHandler(store: Pick<Store, 'db' | 'vault'>, ref: RunRef): JobHandler {
  return {
    retryPolicy: BACKGROUND_RETRY_POLICY,
    perform: () => advanceRun(store, ref),
    giveUp: (error) => async (tx) =>
      (await lockRun(tx.db, ref)).finishedAt ?? endRun(tx, ref, 'failed', error),
  };
}
