import { routes } from '@codeforge/contract';
import {
  findBudgetLeftUsd,
  getTeamById,
  isAllPaused,
  listLiveWorkers,
  readOutcomes,
  readTeamLoad,
  type Store,
} from '@codeforge/store';
import { implement, type Endpoint } from '../http/endpoint.ts';

export function overviewEndpoint({ db }: Store): Endpoint {
  return implement(routes.getOverview, async ({ caller: { teamId }, query }) => {
    // The queries run one after another, because every open console polls this endpoint and must
    // not exhaust the connection pool.
    const team = await getTeamById(db, teamId);
    const load = await readTeamLoad(db, teamId);
    const workers = await listLiveWorkers(db);
    const waiting = load.find(({ workerId }) => workerId === null);
    const body = {
      queue: {
        waiting: waiting?.count ?? 0,
        running: load.reduce((sum, { workerId, count }) => sum + (workerId ? count : 0), 0),
        oldest_waiting_seconds: waiting?.oldestSeconds ?? 0,
        paused: team.isPaused || (await isAllPaused(db)),
        max_concurrent_tasks: team.maxConcurrentTasks ?? undefined,
      },
      workers: workers.map(({ id, clis, trouble }) => ({
        id,
        running: load.find(({ workerId }) => workerId === id)?.count ?? 0,
        clis: clis.filter(({ path }) => path).map(({ name }) => name),
        sandboxed: clis.every(({ sandboxWarning }) => !sandboxWarning),
        trouble: trouble?.reason,
      })),
      outcomes: await readOutcomes(db, teamId, query.days),
      monthly_budget_usd: team.monthlyBudgetUsd ?? undefined,
      budget_left_usd: await findBudgetLeftUsd(db, teamId),
    };
    return { status: 200, body };
  });
}
