import { randomUUID } from 'node:crypto';
import { Schedule, ScheduleChange, parseExplained } from '@codeforge/contract';
import { CodeForgeError, invalidField } from '@codeforge/runtime';
import {
  openScheduleTarget,
  sealScheduleTarget,
  type ScheduleRow,
  type Store,
} from '@codeforge/store';
import {
  hideLiterals,
  maskParameters,
  refuseHidden,
  resolveParameters,
} from '@codeforge/workflows';
import { getNamedWorkflow } from '../admit-run.ts';
import { admitTask, type AdmissionSettings } from '../admit-task.ts';
import { findFirstTickBounded } from './check-times.ts';
import { findNextTick } from './next-tick.ts';

export type Target = Pick<ScheduleChange, 'task' | 'workflow' | 'params'>;
export type AdmittedSchedule = Omit<ScheduleRow, 'name' | 'createdAt'>;

export function openTarget({ vault }: Pick<Store, 'vault'>, schedule: ScheduleRow): Target {
  const parsed = parseExplained(ScheduleChange, openScheduleTarget(vault, schedule), 'schedule');
  if (parsed.ok) return parsed.value;
  throw new CodeForgeError('invalid_input', `the schedule must be changed: ${parsed.message}`);
}

function mergeTarget(earlier: Target, { task, workflow, params }: Target): Target {
  if (task && (workflow || params))
    throw invalidField('task', 'does not go with a workflow or params');
  if (task) return { task };
  if (!workflow && !params) return earlier;
  const isSame = (workflow ?? earlier.workflow) === earlier.workflow;
  return {
    workflow: workflow ?? earlier.workflow,
    params: params ?? (isSame ? earlier.params : {}),
  };
}

async function checkTarget(
  store: Store,
  settings: AdmissionSettings,
  teamId: string,
  { task, workflow, params = {} }: Target,
): Promise<ScheduleRow['target']> {
  if (task) {
    refuseHidden({ task });
    const { repoUrl, callbackUrl, config } = await admitTask(store, settings, teamId, task);
    const shown = hideLiterals({
      ...task,
      prompt: undefined,
      repo_url: repoUrl,
      callback_url: callbackUrl,
      ...(task.config?.extra_repos && {
        config: { ...task.config, extra_repos: config.extra_repos },
      }),
    });
    return { task: { ...Schedule.shape.task.parse(shown), prompt: task.prompt } };
  }
  if (!workflow) throw invalidField('task', 'field is required, or else workflow');
  const definition = await getNamedWorkflow(store, teamId, workflow);
  return { workflow, params: maskParameters(definition, resolveParameters(definition, params)) };
}

/** Validates a new or changed schedule, and returns its column values. Call it outside a transaction. */
export async function admitSchedule(
  store: Store,
  settings: AdmissionSettings,
  teamId: string,
  change: ScheduleChange,
  earlier?: ScheduleRow,
): Promise<AdmittedSchedule> {
  const id = earlier?.id ?? randomUUID();
  const times = {
    cron: change.cron ?? earlier?.cron ?? '',
    timezone: change.timezone ?? earlier?.timezone ?? 'UTC',
  };
  const changedAt = new Date();
  const isRetimed = times.cron !== earlier?.cron || times.timezone !== earlier.timezone;
  const given = {
    cron: times.cron === earlier?.cron ? undefined : times.cron,
    timezone: times.timezone === earlier?.timezone ? undefined : times.timezone,
  };
  const nextAt = isRetimed
    ? await findFirstTickBounded(times, given, changedAt)
    : findNextTick(times, changedAt);
  if (!nextAt) throw invalidField('cron', 'names no time in the future');

  // An unchanged target is not checked again, so a schedule whose key or workflow is gone can still
  // be paused.
  const isKept = earlier && !(change.task ?? change.workflow ?? change.params);
  const isPaused = change.paused ?? earlier?.nextAt === null;
  const target = isKept
    ? {}
    : mergeTarget(earlier?.target.workflow ? openTarget(store, earlier) : {}, change);
  return {
    ...times,
    id,
    teamId,
    target: isKept ? earlier.target : await checkTarget(store, settings, teamId, target),
    sealed: isKept ? earlier.sealed : sealScheduleTarget(store.vault, id, target),
    isContinued: change.continue ?? earlier?.isContinued ?? false,
    nextAt: isPaused ? null : isRetimed ? nextAt : (earlier.nextAt ?? nextAt),
    pauseReason: isPaused ? (earlier?.pauseReason ?? null) : null,
    changedAt,
  };
}
