import { NOTHING_TO_REPORT, type TaskRequest } from '@codeforge/contract';
import { loadPrompt } from '@codeforge/runtime';
import {
  addRun,
  addTask,
  changeSchedule,
  listTicks,
  lockDueSchedule,
  recordTick,
  trySavepoint,
  type ScheduleRow,
  type Store,
  type Tick,
  type Transaction,
} from '@codeforge/store';
import { admitRun, getWorkflow } from '../admit-run.ts';
import { admitStoredTask, type AdmissionSettings } from '../admit-task.ts';
import { requireBudget } from '../require-budget.ts';
import { openTarget } from './admit-schedule.ts';
import { findNextTick } from './next-tick.ts';

const MAX_FAILURES = 5;
/** This many recent ticks are searched for a conversation to continue. */
const RECENT_TICKS = 50;

const quietPrompt = loadPrompt<'request' | 'word'>(
  new URL('../../prompts/scheduled.md', import.meta.url),
);

export function listRecentTicks({ db }: Transaction, { id }: ScheduleRow): Promise<Tick[]> {
  return listTicks(db, id, { limit: RECENT_TICKS, withSkipped: false });
}

function toScheduledRequest(task: TaskRequest, previous: Tick | undefined): TaskRequest {
  const hasListener =
    task.callback_url && !task.config?.output_schema && !task.task_type.endsWith('review');
  return {
    ...task,
    prompt: hasListener
      ? quietPrompt({ request: task.prompt, word: NOTHING_TO_REPORT })
      : task.prompt,
    config: { ...task.config, ...(previous?.taskId && { continue_task_id: previous.taskId }) },
  };
}

/** Starts a schedule's task or workflow. It throws the same errors as the matching API call. */
export async function startTarget(
  outer: Store,
  settings: AdmissionSettings,
  tx: Transaction,
  schedule: ScheduleRow,
  recent: Tick[],
): Promise<{ taskId?: string; runId?: string }> {
  const store = { ...outer, db: tx.db };
  const { teamId } = schedule;
  const { task, workflow = '', params = {} } = openTarget(store, schedule);
  const previous = schedule.isContinued
    ? recent.find(({ status }) => status === 'completed')
    : undefined;
  if (task) {
    const admitted = await admitStoredTask(
      store,
      settings,
      teamId,
      toScheduledRequest(task, previous),
    );
    await requireBudget(tx.db, teamId);
    return { taskId: await addTask(tx, store.vault, { ...admitted, scheduleId: schedule.id }) };
  }
  const admitted = await admitRun(
    store,
    teamId,
    await getWorkflow(store, teamId, workflow),
    params,
  );
  const origin = { startedBy: `schedule:${schedule.name}`, continuesRunId: previous?.runId };
  return { runId: (await addRun(tx, store.vault, { ...admitted, ...origin }))?.id };
}

/**
 * Fires one due schedule, if there is one. The new task or run is committed with the schedule's
 * next time, so a tick fires only once. Ticks missed while no worker was running count as one.
 */
export function fireDueSchedule(store: Store, settings: AdmissionSettings): Promise<boolean> {
  return store.transact(async (tx) => {
    const schedule = await lockDueSchedule(tx.db);
    if (!schedule?.nextAt) return false;
    const recent = await listRecentTicks(tx, schedule);
    const failures = recent
      .slice(0, MAX_FAILURES)
      .filter(({ status, dueAt }) => status === 'failed' && dueAt >= schedule.changedAt);
    if (failures.length === MAX_FAILURES) {
      const pauseReason = `it failed ${MAX_FAILURES} times in a row, last with: ${recent[0]?.error}`;
      await changeSchedule(tx.db, schedule, { nextAt: null, pauseReason });
      return true;
    }

    const { value, error } = await trySavepoint(tx, async (inner) =>
      recent[0]?.status === 'running' ? {} : startTarget(store, settings, inner, schedule, recent),
    );
    const tick = { scheduleId: schedule.id, dueAt: schedule.nextAt, error: error?.message };
    await recordTick(tx.db, { ...tick, ...value, cause: 'cron' });
    await changeSchedule(tx.db, schedule, { nextAt: findNextTick(schedule, schedule.now) });
    return true;
  });
}
