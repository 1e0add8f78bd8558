import { pause } from '@codeforge/runtime';
import { z } from 'zod';
import { runSql } from '../servers/shared-servers.ts';
import { waitFor } from '../wait-for.ts';
import type { Cluster } from './cluster.ts';
import type { Item } from './item.ts';
import type { RetryingClient } from './retrying-client.ts';
import type { FaultType, FaultPlan, Moment } from './plan.ts';
import type { Supervised } from './supervised.ts';

/**
 * A fault that has been injected. The harness recovers from it by resuming or restarting the
 * target.
 */
export interface InjectedFault {
  recovered: Promise<unknown>;
}

export interface ChaosContext {
  cluster: Cluster;
  client: RetryingClient;
  /** The gateways' responses while Postgres was down. */
  outageAnswers: { status: number | undefined; ms: number }[];
}

const Held = z.object({ kind: z.enum(['tasks', 'outbox']), id: z.string(), worker_id: z.string() });
type Held = z.infer<typeof Held>;

/**
 * Selects the outbox job that a worker holds for an item if `$3` is true, or else the item's task.
 * Jobs that only set a commit status or advance a run are ignored.
 */
const HELD_FOR_ITEM = `
  select 'outbox' as kind, outbox.id, outbox.worker_id from outbox left join tasks on tasks.id = task_id
  where outbox.worker_id is not null and errand ->> 'kind' not in ('report_status', 'advance_run')
    and (repo_url = $1 or errand ->> 'runId' = $2) and $3
  union all
  select 'tasks', id, worker_id from tasks where worker_id is not null and repo_url = $1 and not $3`;

const IN_AN_OUTBOX_JOB = /^(after|between)/;

async function queryWithRetry(
  { servers }: Cluster,
  text: string,
  values: unknown[],
): Promise<unknown[]> {
  return waitFor('Postgres', () =>
    runSql(servers.databaseUrl, text, values).catch(() => undefined),
  );
}

/**
 * Finds the worker that holds an item's work. There is none if another fault has already hit that
 * worker.
 */
async function findHolder(
  cluster: Cluster,
  item: Item,
  moment: Moment,
): Promise<{ held: Held; worker: Supervised } | undefined> {
  const values = [
    item.repo.cloneUrl,
    item.stream?.path.split('/')[1],
    IN_AN_OUTBOX_JOB.test(moment),
  ];
  const held = Held.optional().parse((await queryWithRetry(cluster, HELD_FOR_ITEM, values))[0]);
  const worker = cluster.workers.find(
    ({ current }) => held && current?.isRunning && current.output.includes(held.worker_id),
  );
  if (!worker?.isFrozen) return held && worker && { held, worker };
  await pause(500);
  return findHolder(cluster, item, moment);
}

/**
 * The worker stays frozen until another worker has finished its work, so it wakes with the most
 * work to repeat.
 */
function freeze(cluster: Cluster, worker: Supervised, { kind, id }: Held): InjectedFault {
  worker.isFrozen = true;
  worker.current?.signal('SIGSTOP');
  const finished = `select from ${kind} where id = $1 and due_at is null`;
  const recovered = waitFor('a frozen worker to be replaced', async () => {
    await pause(250);
    return (await queryWithRetry(cluster, finished, [id])).length > 0;
  }).finally(() => {
    worker.current?.signal('SIGCONT');
    worker.isFrozen = false;
  });
  return { recovered };
}

async function injectWorkerFault(
  { cluster }: ChaosContext,
  item: Item,
  faultPlan: FaultPlan,
): Promise<InjectedFault | undefined> {
  const found = await findHolder(cluster, item, faultPlan.moment);
  if (!found) return undefined;
  const { worker, held } = found;
  if (faultPlan.fault === 'freeze the worker') return freeze(cluster, worker, held);
  if (faultPlan.fault === 'stop the worker') return { recovered: worker.end('SIGTERM') };
  await worker.end('SIGKILL');
  return { recovered: Promise.resolve() };
}

/**
 * Ends the gateway that is serving the item's stream. A call to create-pr may be on either gateway,
 * so both are ended in that case.
 */
async function injectGatewayFault(
  { cluster }: ChaosContext,
  item: Item,
  { fault, moment }: FaultPlan,
): Promise<InjectedFault> {
  const port =
    moment !== 'after the push' &&
    (await waitFor(
      'its stream',
      () => Boolean(item.stream?.events.length) && item.stream?.gatewayPort,
    ));
  const targets = [...cluster.gateways].flatMap(([own, gateway]) =>
    !port || own === port ? gateway : [],
  );
  await Promise.all(
    targets.map((gateway) => gateway.end(fault === 'kill the gateway' ? 'SIGKILL' : 'SIGTERM')),
  );
  return { recovered: Promise.all(targets.map((gateway) => gateway.ready())) };
}

async function tryEachRoute({ client, outageAnswers }: ChaosContext, item: Item): Promise<void> {
  const submission = { body: { repo_url: item.repo.cloneUrl, prompt: 'Never accepted' } };
  const { path, ...delivery } = item.host.delivery(
    item.host.createRepo({ a: '1' }).openPull({ a: '2' }),
  );
  const calls = [
    ['tasks', {}],
    ['tasks', submission],
    [path, delivery],
    ['/health', {}],
  ] as const;
  for (const [to, call] of calls) {
    const startedAt = performance.now();
    const status = (await client.once(to, call))?.status;
    outageAnswers.push({ status, ms: performance.now() - startedAt });
  }
}

/**
 * Takes Postgres or Redis down for longer than a lease, or empties Redis. Resolves once the fault
 * has begun.
 */
async function injectServerFault(
  context: ChaosContext,
  item: Item,
  { fault }: FaultPlan,
): Promise<InjectedFault> {
  const { servers, leaseSeconds } = context.cluster;
  const down = Promise.withResolvers<void>();
  async function whileDown(): Promise<void> {
    down.resolve();
    await Promise.all([
      pause(leaseSeconds * 1100),
      fault !== 'stop Redis' && tryEachRoute(context, item),
    ]);
  }
  const recovered =
    fault === 'empty Redis'
      ? servers.emptyRedis()
      : fault === 'stop Redis'
        ? servers.withoutRedis(whileDown)
        : servers.withoutPostgres(fault === 'crash Postgres' ? 'crash' : 'shutdown', whileDown);
  await Promise.race([down.promise, recovered]);
  return { recovered };
}

/**
 * Items in the same lane run one at a time, so no two workers are frozen at once, and the gateways
 * stay up during an outage.
 */
export function laneOf(fault: FaultType): 'freezes' | 'outages' | undefined {
  if (fault === 'freeze the worker') return 'freezes';
  return /gateway|Postgres|stop Redis/.test(fault) ? 'outages' : undefined;
}

export function injectFault(
  context: ChaosContext,
  item: Item,
  faultPlan: FaultPlan,
): Promise<InjectedFault | undefined> {
  if (faultPlan.fault.endsWith('worker')) return injectWorkerFault(context, item, faultPlan);
  return (faultPlan.fault.endsWith('gateway') ? injectGatewayFault : injectServerFault)(
    context,
    item,
    faultPlan,
  );
}
