import { routes, type TaskType } from '@codeforge/contract';
import { VERSION, type Metrics } from '@codeforge/runtime';
import { checkStore, listLiveWorkers, reportMetrics, type Store } from '@codeforge/store';
import { implement, type Endpoint } from '../http/endpoint.ts';

const LINKS = {
  api: '/api/v1',
  console: '/console',
  docs: '/api/docs',
  health: '/health',
  metrics: '/metrics',
  ready: '/ready',
};

const TASK_TYPES: { name: TaskType; label: string; description: string }[] = [
  { name: 'code', label: 'Code', description: 'Changes the code as the prompt asks' },
  { name: 'plan', label: 'Plan', description: 'Reads the code and writes a plan; changes no file' },
  { name: 'review', label: 'Review', description: 'Reviews the whole repository; changes no file' },
  {
    name: 'pr_review',
    label: 'PR Review',
    description: 'Reviews a pull or merge request, and can post the result on it',
  },
];

/** Formats seconds in the form `1h5m30s`. */
function formatUptime(seconds: number): string {
  const hours = seconds >= 3600 ? `${Math.floor(seconds / 3600)}h` : '';
  const minutes = seconds >= 60 ? `${Math.floor(seconds / 60) % 60}m` : '';
  return `${hours}${minutes}${Math.floor(seconds % 60)}s`;
}

export function systemEndpoints(
  store: Store,
  metrics: Metrics,
  draining: AbortSignal,
  findWorkerTrouble?: () => string | undefined,
): Endpoint[] {
  return [
    implement(routes.getInfo, async () => ({
      status: 200,
      body: { name: 'CodeForge', version: VERSION, links: LINKS },
    })),

    implement(routes.getHealth, async () => {
      const listing = listLiveWorkers(store.db).catch(() => []);
      const health = await checkStore(store);
      const workers = health.postgres === 'connected' ? await listing : [];
      const diskUsageMb = workers.reduce((sum, worker) => sum + worker.diskUsageMb, 0);
      const body = {
        ...health,
        version: VERSION,
        uptime: formatUptime(process.uptime()),
        workspace_disk_usage_mb: Number(diskUsageMb.toFixed(2)),
      };
      return { status: health.status === 'ok' ? 200 : 503, body };
    }),

    implement(routes.getReadiness, async () => {
      if (draining.aborted) return { status: 503, body: { status: 'shutting_down' } };
      const reason = findWorkerTrouble?.();
      return reason
        ? { status: 503, body: { status: 'worker_out', reason } }
        : { status: 200, body: { status: 'ready' } };
    }),

    implement(routes.getMetrics, async ({ response }) => {
      const text = await reportMetrics(store, metrics);
      response.setHeader('content-type', metrics.registry.contentType).end(text);
      return undefined;
    }),

    implement(routes.verifyToken, async ({ caller: { teamName, scopes, isAdmin } }) => ({
      status: 200,
      body: { status: 'authenticated', team: teamName, scopes, admin: isAdmin },
    })),

    implement(routes.listTaskTypes, async () => ({
      status: 200,
      body: { task_types: TASK_TYPES },
    })),
  ];
}
