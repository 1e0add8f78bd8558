import type { Step } from '@codeforge/contract';
import { mapStates, type StepState } from './plan-run.ts';
import { ForEachStep, MAX_ITEMS, RepeatStep } from './steps/step-configs.ts';

type States = ReadonlyMap<string, StepState>;

const isCheck = ({ type, config }: Step): boolean => type === 'action' && config.kind === 'require';

/** These steps only compute from earlier steps, so running them again repeats no work. */
const isPure = (step: Step): boolean =>
  isCheck(step) || (step.type === 'action' && step.config.kind === 'set');

function listInLoop(states: States, path: string, { type, config }: Step): string[] {
  if (type !== 'for_each' && type !== 'repeat') return [];
  const { steps } = (type === 'repeat' ? RepeatStep : ForEachStep).parse(config);
  return Array.from({ length: MAX_ITEMS }, (_, index) =>
    listInSequence(states, `${path}[${index}].`, steps),
  ).flat();
}

function listInSequence(states: States, prefix: string, steps: Step[]): string[] {
  const statusOf = ({ name }: Step): string | undefined => states.get(prefix + name)?.status;
  const end = steps.findIndex((step) => statusOf(step) === 'failed' && !step.continue_on_error);
  const failed = steps[end];
  if (!failed) return [];

  // A check gives the same answer again, unless the failure that it found is retried too.
  const lastWork = steps
    .slice(0, end)
    .findLast((step) => !isPure(step) && statusOf(step) !== 'skipped');
  const first = isCheck(failed) && lastWork && statusOf(lastWork) === 'failed' ? lastWork : failed;
  const paths = steps.slice(steps.indexOf(first), end + 1).map(({ name }) => prefix + name);
  return [...paths, ...listInLoop(states, prefix + first.name, first)];
}

/**
 * Lists the steps that must begin again when a failed run is retried: those whose failure ended
 * the run, and the loops around them. A failure that the run went on from stays as it is, because
 * later steps have acted on it.
 */
export function planRetry(steps: Step[], stored: StepState[]): string[] {
  return listInSequence(mapStates(stored), '', steps);
}
