import {
  addTeamJob,
  beginRun,
  endRun,
  listSteps,
  lockRun,
  recordSteps,
  type RunRef,
  openRunSecrets,
  type RunSecrets,
  type Store,
  type Transaction,
} from '@codeforge/store';
import { planRun, withoutSecrets, type RunPlan, type StepState } from '@codeforge/workflows';
import { BACKGROUND_RETRY_POLICY, type JobHandler } from '../core/job-handler.ts';
import { findStepOutcome } from './task-outcome.ts';

export function plan(
  { id }: RunRef,
  { definition, params }: RunSecrets,
  stored: StepState[],
): RunPlan {
  return planRun(
    definition.steps,
    { RunID: id, Params: withoutSecrets(definition, params) },
    stored,
  );
}

/**
 * Advances a run as far as it can go without calling an outside service. It is safe to repeat at
 * any time.
 */
export async function advanceRun(
  tx: Transaction,
  { vault }: Pick<Store, 'vault'>,
  ref: RunRef,
): Promise<void> {
  const run = await lockRun(tx.db, ref);
  const runSecrets = openRunSecrets(vault, run);
  if (run.finishedAt || !runSecrets) return;
  if (run.status === 'pending') await beginRun(tx, run);

  const stored = await listSteps(tx.db, run.id);
  const ended = [];
  for (const step of stored) ended.push(await findStepOutcome(tx.db, run, step));
  const finished = ended.filter((step) => step !== undefined);
  const { changes, active, progress } = plan(run, runSecrets, [...stored, ...finished]);
  await recordSteps(tx, run, [...finished, ...changes]);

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

export function advanceRunHandler(store: Pick<Store, 'vault'>, ref: RunRef): JobHandler {
  return {
    retryPolicy: BACKGROUND_RETRY_POLICY,
    perform: async () => ({ save: (tx) => advanceRun(tx, store, ref) }),
    giveUp: (error) => async (tx) =>
      (await lockRun(tx.db, ref)).finishedAt ?? endRun(tx, ref, 'failed', error),
  };
}
