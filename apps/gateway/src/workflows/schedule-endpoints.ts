import { isDeepStrictEqual } from 'node:util';
import { admitSchedule, listRecentTicks, startTarget } from '@codeforge/admission';
import { routes, type Schedule, type ScheduleChange, type ScheduleRun } from '@codeforge/contract';
import { CodeForgeError, type Config } from '@codeforge/runtime';
import {
  changeSchedule,
  deleteSchedule,
  getSchedule,
  insertSchedule,
  listSchedules,
  listTicks,
  lockSchedule,
  recordTick,
  type ScheduleRow,
  type Store,
  type Tick,
} from '@codeforge/store';
import { audited, type AuditEvent } from '../admin/audited.ts';
import type { Caller } from '../http/authenticate.ts';
import { implement, type Endpoint } from '../http/endpoint.ts';
import { keepWorkflow } from './workflow-users.ts';

function presentSchedule(row: ScheduleRow): Schedule {
  return {
    name: row.name,
    cron: row.cron,
    timezone: row.timezone,
    ...row.target,
    continue: row.isContinued,
    paused: row.nextAt === null,
    pause_reason: row.pauseReason ?? undefined,
    next_run_at: row.nextAt?.toISOString(),
    created_at: row.createdAt.toISOString(),
  };
}

function presentTick({
  dueAt,
  cause,
  status,
  taskId,
  runId,
  error,
}: Pick<Tick, 'dueAt' | 'cause' | 'status'> & Partial<Tick>): ScheduleRun {
  return {
    due_at: dueAt.toISOString(),
    cause,
    status,
    task_id: taskId ?? undefined,
    run_id: runId ?? undefined,
    error: error ?? undefined,
  };
}

export function scheduleEndpoints(store: Store, config: Config): Endpoint[] {
  /** The checks may be costly, so they hold no lock, and are made again if the schedule changes meanwhile. */
  async function applyChange(
    caller: Caller,
    name: string,
    change: ScheduleChange,
  ): Promise<ScheduleRow> {
    const earlier = await getSchedule(store.db, caller.teamId, name);
    const admitted = await admitSchedule(store, config, caller.teamId, change, earlier);
    const row = await audited(
      store,
      caller,
      { action: 'schedule.change', target: name },
      async ({ db }) => {
        await keepWorkflow(db, caller.teamId, change.workflow);
        const isSame = isDeepStrictEqual(await lockSchedule(db, caller.teamId, name), earlier);
        return isSame ? changeSchedule(db, earlier, admitted) : undefined;
      },
    );
    return row ?? applyChange(caller, name, change);
  }

  return [
    implement(routes.createSchedule, async ({ caller, body: { name, ...settings } }) => {
      const admitted = await admitSchedule(store, config, caller.teamId, settings);
      const event: AuditEvent = { action: 'schedule.create', target: name };
      const row = await audited(store, caller, event, async ({ db }) => {
        await keepWorkflow(db, caller.teamId, settings.workflow);
        return insertSchedule(db, { ...admitted, name });
      });
      if (!row)
        throw new CodeForgeError(
          'conflict',
          `there is a schedule named "${name}"; change it with PATCH`,
        );
      return { status: 201, body: presentSchedule(row) };
    }),

    implement(routes.listSchedules, async ({ caller }) => ({
      status: 200,
      body: { schedules: (await listSchedules(store.db, caller.teamId)).map(presentSchedule) },
    })),

    implement(routes.getSchedule, async ({ caller, params }) => ({
      status: 200,
      body: presentSchedule(await getSchedule(store.db, caller.teamId, params.name)),
    })),

    implement(routes.changeSchedule, async ({ caller, params, body }) => ({
      status: 200,
      body: presentSchedule(await applyChange(caller, params.name, body)),
    })),

    implement(routes.deleteSchedule, async ({ caller, params: { name } }) => {
      await audited(store, caller, { action: 'schedule.delete', target: name }, async ({ db }) => {
        await lockSchedule(db, caller.teamId, name);
        return deleteSchedule(db, caller.teamId, name);
      });
      return { status: 200, body: { message: 'schedule deleted' } };
    }),

    implement(routes.runSchedule, async ({ caller, params: { name }, rateLimit }) => {
      await rateLimit.count();
      return store.transact(async (tx) => {
        const schedule = await lockSchedule(tx.db, caller.teamId, name);
        const recent = await listRecentTicks(tx, schedule);
        if (recent[0]?.status === 'running')
          throw new CodeForgeError(
            'conflict',
            'its last run has not ended; wait for it, or cancel it',
          );
        const started = await startTarget(store, config, tx, schedule, recent);
        const tick = {
          ...started,
          scheduleId: schedule.id,
          dueAt: new Date(),
          cause: 'manual' as const,
        };
        await recordTick(tx.db, tick);
        return { status: 201 as const, body: presentTick({ ...tick, status: 'running' }) };
      });
    }),

    implement(routes.listScheduleRuns, async ({ caller, params, query }) => {
      const { id } = await getSchedule(store.db, caller.teamId, params.name);
      return {
        status: 200,
        body: { runs: (await listTicks(store.db, id, query)).map(presentTick) },
      };
    }),
  ];
}
