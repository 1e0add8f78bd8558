import { inertInsertion } from '@codeforge/review';
import { CodeForgeError, createMask, describeError, type Mask } from '@codeforge/runtime';
import {
  awaitTask,
  findStep,
  getRun,
  listSteps,
  lockRun,
  openRunSecrets,
  recordSteps,
  tryNested,
  type RunRef,
  type StepRow,
  type Store,
  type Transaction,
} from '@codeforge/store';
import {
  ActionStep,
  CommandStep,
  FetchStep,
  TaskStep,
  isRecord,
  listSecretValues,
  mapStrings,
  renderStep,
  type ActiveStep,
  type Rendering,
} from '@codeforge/workflows';
import { listTeamSecrets } from '../core/known-secrets.ts';
import { THROUGH_AN_OUTAGE, type JobHandler, type Settlement } from '../core/job-handler.ts';
import type { WorkerDeps } from '../core/worker-deps.ts';
import { advanceRun, plan } from './advance-run.ts';
import { doAction } from './steps/do-action.ts';
import { doFetch } from './steps/do-fetch.ts';
import { startAgent, startCommand } from './steps/start-task.ts';
import type { StepSetting, StepWork } from './steps/step-work.ts';

const MAX_MARKDOWN_CHARACTERS = 20_000;
const MAX_RESULT_CHARACTERS = 1_000_000;
/** About 15 seconds. A mistyped host should fail a run, and not hold it for hours. */
const WHILE_A_HOST_RESTARTS = { maxTries: 5, maxPauseSeconds: 300 };

function doStep(
  setting: StepSetting,
  { step, scope }: ActiveStep,
  params: Record<string, string>,
): Promise<StepWork> {
  const rendering: Rendering = {
    scope,
    params,
    inMarkdown: ({ before, text }) => inertInsertion(before, text, MAX_MARKDOWN_CHARACTERS),
  };
  if (step.type === 'fetch') return doFetch(setting, renderStep(FetchStep, step, rendering));
  if (step.type === 'task') return startAgent(setting, renderStep(TaskStep, step, rendering));
  if (step.type === 'command')
    return startCommand(setting, renderStep(CommandStep, step, rendering));
  return doAction(setting, renderStep(ActionStep, step, rendering));
}

interface Place {
  store: Store;
  ref: RunRef;
  path: string;
}

/** A step that was canceled meanwhile stays so, and nothing is begun for it. */
function settleStep(
  { store, ref, path }: Place,
  change: (tx: Transaction, step: StepRow) => Promise<void>,
): Settlement {
  return async (tx) => {
    await lockRun(tx.db, ref);
    const step = await findStep(tx.db, ref.id, path);
    if (step?.status !== 'running') return;
    const { refusal } = await tryNested(tx, (inner) => change(inner, step));
    if (refusal)
      await recordSteps(tx, ref, [{ ...step, status: 'failed', error: refusal.message }]);
    await advanceRun(tx, store, ref);
  };
}

function storeWork(place: Place, work: StepWork, mask: Mask): Settlement {
  if ('begin' in work)
    return settleStep(place, async (tx, step) => awaitTask(tx.db, step, await work.begin(tx)));
  if (JSON.stringify(work.result).length > MAX_RESULT_CHARACTERS)
    throw new CodeForgeError(
      'too_large',
      'its result is larger than the limit of 1 MB; name fewer outputs',
    );
  const result = mapStrings(work.result, mask);
  return async (tx) => {
    await settleStep(place, (inner, step) =>
      recordSteps(inner, place.ref, [
        { ...step, status: 'completed', result: isRecord(result) ? result : {} },
      ]),
    )(tx);
    await work.settle?.(tx);
  };
}

/** Does one step, or begins what it waits for. Its end is committed with whatever follows from it. */
export function runStepHandler(
  deps: WorkerDeps,
  ref: RunRef,
  { path, mayHang }: { path: string; mayHang: boolean },
): JobHandler {
  const { db, vault } = deps.store;
  const place = { store: deps.store, ref, path };
  return {
    retryPolicy: mayHang ? WHILE_A_HOST_RESTARTS : THROUGH_AN_OUTAGE,

    async perform({ id: outboxJobId, signal }) {
      const run = await getRun(db, ref);
      const whole = openRunSecrets(vault, run);
      if (!whole) return {};
      const { active } = plan(run, whole, await listSteps(db, run.id));
      const step = active.find((each) => each.path === path);
      if (!step) return {};

      const secrets = listSecretValues(whole.definition, whole.params);
      const setting = { deps, run, path, scope: step.scope, outboxJobId, signal, secrets };
      // Read first: after a write to the outside, nothing may fail that would have it done again.
      const known = [...secrets, ...(await listTeamSecrets(deps, run.teamId))];
      const getMask = (): Mask => createMask([...known, ...deps.appTokens.list()]);
      try {
        return { settle: storeWork(place, await doStep(setting, step, whole.params), getMask()) };
      } catch (error) {
        if (!(error instanceof CodeForgeError)) throw error;
        const { code, retryAfterSeconds } = error;
        throw new CodeForgeError(code, getMask()(describeError(error)), {
          retryAfterSeconds,
        });
      }
    },

    giveUp: (error) =>
      settleStep(place, (tx, step) => recordSteps(tx, ref, [{ ...step, status: 'failed', error }])),
  };
}
