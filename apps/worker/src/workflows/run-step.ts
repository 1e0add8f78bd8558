import { CodeForgeError, createMask, describeError, type Mask } from '@codeforge/runtime';
import {
  addTeamJob,
  awaitTask,
  findStep,
  getRun,
  listSteps,
  lockRun,
  openRunSecrets,
  recordSteps,
  trySavepoint,
  type RunRef,
  type StepRow,
  type Transaction,
} from '@codeforge/store';
import {
  isRecord,
  listSecretValues,
  mapStrings,
  requireSmallResult,
  type ActiveStep,
} from '@codeforge/workflows';
import { listTeamSecrets } from '../core/known-secrets.ts';
import { BACKGROUND_RETRY_POLICY, type JobHandler, type SaveResult } from '../core/job-handler.ts';
import type { WorkerDeps } from '../core/worker-deps.ts';
import { plan } from './advance-run.ts';
import { findEarlierWork } from './earlier-work.ts';
import { renderConfigBounded } from './render-config.ts';
import { runAction } from './steps/run-action.ts';
import { runFetch } from './steps/run-fetch.ts';
import { startAgent, startCommand } from './steps/start-task.ts';
import type { StepContext, StepWork } from './steps/step-work.ts';

/** This retries for about 15 seconds. A mistyped host should fail a run, not block it for hours. */
const HOST_RESTART_RETRY_POLICY = { maxTries: 5, maxDelaySeconds: 300 };

async function runStep(
  context: StepContext,
  { step, scope }: ActiveStep,
  params: Record<string, string>,
): Promise<StepWork> {
  const { type, config } = await renderConfigBounded(step, { scope, params });
  if (type === 'fetch') return runFetch(context, config);
  if (type === 'task') return startAgent(context, config);
  return type === 'command' ? startCommand(context, config) : runAction(context, config);
}

interface StepAddress {
  ref: RunRef;
  path: string;
}

/** If the step was canceled in the meantime, it stays canceled and `change` is not run. */
function settleStep(
  { ref, path }: StepAddress,
  change: (tx: Transaction, step: StepRow) => Promise<void>,
): SaveResult {
  return async (tx) => {
    const run = await lockRun(tx.db, ref);
    const step = await findStep(tx.db, ref.id, path);
    if (step?.status !== 'running') return;
    const { error } = await trySavepoint(tx, (inner) => change(inner, step));
    if (error) await recordSteps(tx, ref, [{ ...step, status: 'failed', error: error.message }]);
    await addTeamJob(tx, run, { kind: 'advance_run', runId: ref.id });
  };
}

function storeWork(address: StepAddress, work: StepWork, mask: Mask): SaveResult {
  if ('begin' in work)
    return settleStep(address, async (tx, step) => awaitTask(tx.db, step, await work.begin(tx)));
  const result = mapStrings(requireSmallResult(work.result), mask);
  return async (tx) => {
    await settleStep(address, (inner, step) =>
      recordSteps(inner, address.ref, [
        { ...step, status: 'completed', result: isRecord(result) ? result : {} },
      ]),
    )(tx);
    await work.save?.(tx);
  };
}

/**
 * Runs one step, or starts the task that the step waits for. A step's result is committed together
 * with the job that advances the run.
 */
export function runStepHandler(
  deps: WorkerDeps,
  ref: RunRef,
  { id: outboxJobId, path, mayHang }: { id: string; path: string; mayHang: boolean },
): JobHandler {
  const { db, vault } = deps.store;
  const address = { ref, path };
  return {
    retryPolicy: mayHang ? HOST_RESTART_RETRY_POLICY : BACKGROUND_RETRY_POLICY,

    async perform({ signal }) {
      const run = await getRun(db, ref);
      const runSecrets = openRunSecrets(vault, run);
      if (run.finishedAt || !runSecrets) return {};
      const stored = await listSteps(db, run.id);
      const { active } = await plan(run, runSecrets, stored);
      const step = active.find((each) => each.path === path);
      const row = stored.find((each) => each.path === path);
      if (!step || !row) return {};

      const secrets = listSecretValues(runSecrets.definition, runSecrets.params);
      const idempotencyKey = row.idempotencyKey ?? outboxJobId;
      const { scope } = step;
      const context = { deps, run, path, scope, outboxJobId, idempotencyKey, signal, secrets };
      // The secrets are read first, because a failure after an outside write would make that write
      // run again.
      const known = [...secrets, ...(await listTeamSecrets(deps, run.teamId))];
      const getMask = (): Mask => createMask([...known, ...deps.appTokens.list()]);
      try {
        const work =
          (await findEarlierWork(db, run, row)) ??
          (await runStep(context, step, runSecrets.params));
        return { save: storeWork(address, work, getMask()) };
      } catch (error) {
        if (!(error instanceof CodeForgeError)) throw error;
        const { code, retryAfterSeconds } = error;
        throw new CodeForgeError(code, getMask()(describeError(error)), {
          retryAfterSeconds,
        });
      }
    },

    giveUp: (error) =>
      settleStep(address, (tx, step) =>
        recordSteps(tx, ref, [
          { ...step, status: 'failed', error, idempotencyKey: step.idempotencyKey ?? outboxJobId },
        ]),
      ),
  };
}
