import {
  addTeamErrand,
  beginRun,
  endRun,
  listSteps,
  lockRun,
  recordSteps,
  type RunRef,
  type RunRow,
  type Transaction,
} from '@codeforge/store';
import { planRun, type Scope } from '@codeforge/workflows';
import { THROUGH_AN_OUTAGE, type ErrandHandler } from '../outbox/errand-handler.ts';
import { findStepEnd } from './task-outcome.ts';

export function scopeOf({ id, params }: RunRow): Scope {
  return { RunID: id, Params: params };
}

/** Takes a run as far as it can go without the outside world. It is safe to repeat at any time. */
export async function advanceRun(tx: Transaction, ref: RunRef): Promise<void> {
  const run = await lockRun(tx.db, ref);
  if (run.finishedAt) return;
  if (run.status === 'pending') await beginRun(tx, run);

  const stored = await listSteps(tx.db, run.id);
  const ended = [];
  for (const step of stored) ended.push(await findStepEnd(tx.db, run, step));
  const news = ended.filter((step) => step !== undefined);
  const { changes, active, progress } = planRun(run.definition.steps, scopeOf(run), [
    ...stored,
    ...news,
  ]);
  await recordSteps(tx, run, [...news, ...changes]);

  for (const { path, step } of active.filter(({ isNew }) => isNew)) {
    const mayHang = step.type === 'fetch' || step.config.kind === 'notify';
    await addTeamErrand(tx, run, { kind: 'run_step', runId: run.id, path, mayHang });
  }
  if (progress.status !== 'running')
    await endRun(
      tx,
      run,
      progress.status,
      progress.status === 'failed' ? progress.error : undefined,
    );
}

export function advanceRunHandler(ref: RunRef): ErrandHandler {
  return {
    patience: THROUGH_AN_OUTAGE,
    perform: async () => ({ settle: (tx) => advanceRun(tx, ref) }),
  };
}
