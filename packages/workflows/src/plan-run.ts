import type { Step, StepStatus, StepType } from '@codeforge/contract';
import { bounded, describeError } from '@codeforge/runtime/basics';
import { ForEachStep, MAX_ITEMS, RepeatStep } from './steps/step-configs.ts';
import { holds, renderValue, toItems } from './template/render.ts';
import { isRecord, mapStrings, templateError, type Scope } from './template/values.ts';

type Outputs = Record<string, unknown>;

export interface StepState {
  /** The path is `name`, or `loop[0].name` inside a loop. */
  path: string;
  type: StepType;
  status: StepStatus;
  result?: Outputs | null;
  error?: string | null;
  /** A reopened step counts as not begun. */
  isReopened?: boolean;
}

/** An unfinished step that is not a loop, with the values that its templates can read. */
export interface ActiveStep {
  path: string;
  step: Step;
  scope: Scope;
  /** This is true if the step starts in this plan. */
  isNew: boolean;
}

export type Progress =
  | { status: 'running' }
  | { status: 'completed'; result: Outputs }
  | { status: 'failed'; result?: Outputs; error: string };

export interface RunPlan {
  /** The changes are in the order in which they happen. A loop may begin and end in one plan. */
  changes: StepState[];
  active: ActiveStep[];
  progress: Progress;
}

interface Walk extends Omit<RunPlan, 'progress'> {
  states: Map<string, StepState>;
}

const MAX_STEPS_IN_A_RUN = 2000;
const RUNNING: Progress = { status: 'running' };

/** Maps each path to its latest state, and leaves out the reopened steps. */
export function mapStates(stored: StepState[]): Map<string, StepState> {
  return new Map(
    stored.filter(({ isReopened }) => !isReopened).map((state) => [state.path, state]),
  );
}

function record(walk: Walk, state: StepState): StepState {
  walk.states.set(state.path, state);
  walk.changes.push(state);
  return state;
}

function withSteps(scope: Scope, outputs: Outputs): Scope {
  return { ...scope, Steps: { ...(isRecord(scope.Steps) && scope.Steps), ...outputs } };
}

/** Without `keep_going`, no new item starts after a failure, but the items in progress finish. */
function walkForEach(walk: Walk, path: string, step: Step, scope: Scope): Progress {
  const { items: source, max_parallel, keep_going, steps } = ForEachStep.parse(step.config);
  const items = toItems(mapStrings(source, (text) => renderValue(text, scope)));
  if (items.length > MAX_ITEMS)
    throw templateError(`has ${items.length} items, and the limit is ${MAX_ITEMS}`);

  const seen: Progress[] = [];
  for (const [Index, Item] of items.entries()) {
    const prefix = `${path}[${Index}].`;
    // An item that has begun can be past this bound only after a retry, and then waits its turn.
    if (seen.filter(({ status }) => status === 'running').length >= max_parallel) break;
    const isStopping = !keep_going && seen.some(({ status }) => status === 'failed');
    if (isStopping && !walk.states.has(prefix + steps[0]?.name)) break;
    seen.push(walkSteps(walk, prefix, steps, { ...scope, Item, Index }));
  }
  const ended = seen.filter((progress) => progress.status !== 'running');
  if (ended.length < seen.length) return RUNNING;
  const failures = ended.flatMap((progress, index) =>
    progress.status === 'failed' ? { item: items[index], error: progress.error } : [],
  );
  const result = {
    items: ended.map((progress) => progress.result ?? {}),
    ...(keep_going && { failures }),
  };
  const failure = ended.find((progress) => progress.status === 'failed');
  return failure ? { ...failure, result } : { status: 'completed', result };
}

function walkRepeat(walk: Walk, path: string, step: Step, outer: Scope): Progress {
  const { until, max_times, steps } = RepeatStep.parse(step.config);
  let last: Outputs = {};
  for (let rounds = 1; rounds <= max_times; rounds++) {
    const scope = { ...outer, Round: rounds, Previous: last };
    const progress = walkSteps(walk, `${path}[${rounds - 1}].`, steps, scope);
    if (progress.status === 'running') return progress;
    last = progress.result ?? {};
    if (progress.status === 'failed' || holds(until, withSteps(scope, last)))
      return { ...progress, result: { rounds, last } };
  }
  const error = `its condition did not hold after ${max_times} rounds`;
  return { status: 'failed', error, result: { rounds: max_times, last } };
}

function walkStep(walk: Walk, path: string, step: Step, scope: Scope): StepState {
  const { type } = step;
  const known = walk.states.get(path);
  if (known && known.status !== 'running') return known;
  try {
    if (!known && walk.states.size >= MAX_STEPS_IN_A_RUN)
      throw templateError(`a run may have ${MAX_STEPS_IN_A_RUN} steps at most`);
    if (!known && step.if && !holds(step.if, scope))
      return record(walk, { path, type, status: 'skipped' });
    const state = known ?? record(walk, { path, type, status: 'running' });
    if (type !== 'for_each' && type !== 'repeat') {
      walk.active.push({ path, step, scope, isNew: !known });
      return state;
    }
    const progress = (type === 'repeat' ? walkRepeat : walkForEach)(walk, path, step, scope);
    return progress.status === 'running' ? state : record(walk, { path, type, ...progress });
  } catch (error) {
    // Planning is pure, so a retry would hit the same error. The step fails instead.
    return record(walk, { path, type, status: 'failed', error: describeError(error) });
  }
}

function walkSteps(walk: Walk, prefix: string, steps: Step[], scope: Scope): Progress {
  let outputs: Outputs = {};
  for (const step of steps) {
    const { status, result, error } = walkStep(
      walk,
      prefix + step.name,
      step,
      withSteps(scope, outputs),
    );
    if (status === 'running') return RUNNING;
    outputs = {
      ...outputs,
      [step.name]: { outcome: status, error: error ?? undefined, ...result },
    };
    const mayContinue = step.continue_on_error && walk.states.size <= MAX_STEPS_IN_A_RUN;
    if (status === 'failed' && !mayContinue)
      return { status, result: outputs, error: `step ${step.name}: ${error}` };
  }
  return { status: 'completed', result: outputs };
}

/**
 * Works out which steps start or end next, from a run's stored steps. Once those changes are
 * stored, planning again gives no more.
 */
export function planRun(steps: Step[], scope: Scope, stored: StepState[]): RunPlan {
  const walk: Walk = {
    states: mapStates(stored),
    changes: [],
    active: [],
  };
  const progress = walkSteps(walk, '', steps, scope);
  return { changes: walk.changes, active: walk.active, progress };
}

export const planRunBounded = bounded(import.meta.url, planRun, {
  problem:
    "the workflow's conditions and lists take too much time or memory; make their templates simpler",
});
