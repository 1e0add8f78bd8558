import { CodeForgeError, ifTooCostly } from '@codeforge/runtime';
import {
  findRunBudgetLeftUsd,
  getRun,
  hasUnfinishedStepJob,
  listSteps,
  lockRun,
  openRunSecrets,
  reopenRun,
  type RunRef,
  type RunSecrets,
  type StepRow,
  type Store,
  type Transaction,
} from '@codeforge/store';
import { planRetry, planRunBounded, withoutSecrets } from '@codeforge/workflows';

const conflict = (message: string): CodeForgeError => new CodeForgeError('conflict', message);

/** If a run failed because it could not be advanced, a step may have begun and lost its job. */
function isStranded({ status, type, taskId }: StepRow): boolean {
  return status === 'running' && !taskId && type !== 'for_each' && type !== 'repeat';
}

function listReopened({ definition }: RunSecrets, stored: StepRow[]): StepRow[] {
  const paths = new Set(planRetry(definition.steps, stored));
  return stored.filter((step) => step.isReopened || paths.has(step.path) || isStranded(step));
}

/**
 * Throws if a retry of a failed run could only fail in the same way. It renders templates, so it is
 * called before the transaction of `retryRun`.
 */
export async function requireUsefulRetry({ db, vault }: Store, ref: RunRef): Promise<void> {
  const run = await getRun(db, ref);
  const secrets = run.status === 'failed' && openRunSecrets(vault, run);
  if (!secrets) return;
  const { definition, params } = secrets;
  const stored = await listSteps(db, run.id);
  const reopened = new Set(listReopened(secrets, stored));
  const scope = { RunID: run.id, Params: withoutSecrets(definition, params) };
  const kept = stored.filter((step) => !reopened.has(step));
  const { progress } = await planRunBounded(definition.steps, scope, kept).catch(
    ifTooCostly(({ message }) => ({ progress: { status: 'failed', error: message } as const })),
  );
  if (progress.status === 'failed')
    throw conflict(`a retry would fail in the same way (${progress.error}); start a new run`);
}

/**
 * Continues a failed run from its failed step, and returns the steps that begin again, as they were
 * stored. If it throws, the caller must roll back.
 */
export async function retryRun(
  tx: Transaction & Pick<Store, 'vault'>,
  ref: RunRef,
  maxBudgetUsd?: number,
): Promise<StepRow[]> {
  const run = await lockRun(tx.db, ref);
  if (run.status !== 'failed') throw conflict(`the run is ${run.status}, and must be failed`);
  const secrets = openRunSecrets(tx.vault, run);
  if (!secrets) {
    throw conflict(
      'the run can no longer be retried, because it has expired or one of its tasks was deleted; start a new run',
    );
  }
  if (await hasUnfinishedStepJob(tx.db, run.id))
    throw conflict('one of its steps is still ending; try again in a moment');

  const reopened = listReopened(secrets, await listSteps(tx.db, run.id));
  await reopenRun(
    tx,
    run,
    reopened.map(({ path }) => path),
    maxBudgetUsd,
  );
  const leftUsd = (await findRunBudgetLeftUsd(tx.db, run.id)) ?? Infinity;
  if (leftUsd <= 0 && reopened.some(({ type }) => type === 'task'))
    throw conflict("the run's max_budget_usd is used up; give the retry a higher one");
  return reopened;
}
