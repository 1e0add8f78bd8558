import { pause } from '@codeforge/runtime';
import { z } from 'zod';
import { runSql } from '../servers/shared-servers.ts';
import { waitFor } from '../wait-for.ts';
import type { Cluster } from './cluster.ts';
import type { Item } from './item.ts';
import type { PatientClient } from './patient-client.ts';
import type { Blow, Mishap, Moment } from './plan.ts';
import type { Supervised } from './supervised.ts';

/** A blow that has landed. The harness undoes it by itself: it wakes, or starts again, what it struck. */
export interface Landed {
  undone: Promise<unknown>;
}

export interface Ring {
  cluster: Cluster;
  client: PatientClient;
  /** What the gateways answered while Postgres was down. */
  outageAnswers: { status: number | undefined; ms: number }[];
}

const Held = z.object({ kind: z.enum(['tasks', 'outbox']), id: z.string(), worker_id: z.string() });
type Held = z.infer<typeof Held>;

/** The outbox job that a worker does for an item, or else its task. A commit status is no stage of its own. */
const HELD_FOR_ITEM = `
  select 'outbox' as kind, outbox.id, outbox.worker_id from outbox left join tasks on tasks.id = task_id
  where outbox.worker_id is not null and errand ->> 'kind' not in ('report_status', 'advance_run')
    and (repo_url = $1 or errand ->> 'runId' = $2) and $3
  union all
  select 'tasks', id, worker_id from tasks where worker_id is not null and repo_url = $1 and not $3`;

const IN_AN_OUTBOX_JOB = /^(after|between)/;

async function query({ servers }: Cluster, text: string, values: unknown[]): Promise<unknown[]> {
  return waitFor('Postgres', () =>
    runSql(servers.databaseUrl, text, values).catch(() => undefined),
  );
}

/** Finds none if another blow has got there first. */
async function findHolder(
  cluster: Cluster,
  item: Item,
  moment: Moment,
): Promise<{ held: Held; worker: Supervised } | undefined> {
  const values = [
    item.repo.cloneUrl,
    item.reading?.path.split('/')[1],
    IN_AN_OUTBOX_JOB.test(moment),
  ];
  const held = Held.optional().parse((await query(cluster, HELD_FOR_ITEM, values))[0]);
  const worker = cluster.workers.find(
    ({ current }) => held && current?.isRunning && current.output.includes(held.worker_id),
  );
  if (!worker?.isFrozen) return held && worker && { held, worker };
  await pause(500);
  return findHolder(cluster, item, moment);
}

/** It sleeps until another worker has finished its piece of work, and so wakes with the most to repeat. */
function freeze(cluster: Cluster, worker: Supervised, { kind, id }: Held): Landed {
  worker.isFrozen = true;
  worker.current?.signal('SIGSTOP');
  const finished = `select from ${kind} where id = $1 and due_at is null`;
  const undone = waitFor('a frozen worker to be replaced', async () => {
    await pause(250);
    return (await query(cluster, finished, [id])).length > 0;
  }).finally(() => {
    worker.current?.signal('SIGCONT');
    worker.isFrozen = false;
  });
  return { undone };
}

async function strikeWorker(
  { cluster }: Ring,
  item: Item,
  mishap: Mishap,
): Promise<Landed | undefined> {
  const found = await findHolder(cluster, item, mishap.moment);
  if (!found) return undefined;
  const { worker, held } = found;
  if (mishap.blow === 'freeze the worker') return freeze(cluster, worker, held);
  if (mishap.blow === 'stop the worker') return { undone: worker.end('SIGTERM') };
  await worker.end('SIGKILL');
  return { undone: Promise.resolve() };
}

/** The one that serves the item's stream, in the middle of it. A call to create-pr may be on either, so both go. */
async function strikeGateway(
  { cluster }: Ring,
  item: Item,
  { blow, moment }: Mishap,
): Promise<Landed> {
  const port =
    moment !== 'after the push' &&
    (await waitFor(
      'its stream',
      () => Boolean(item.reading?.events.length) && item.reading?.gatewayPort,
    ));
  const struck = [...cluster.gateways].flatMap(([own, gateway]) =>
    !port || own === port ? gateway : [],
  );
  await Promise.all(
    struck.map((gateway) => gateway.end(blow === 'kill the gateway' ? 'SIGKILL' : 'SIGTERM')),
  );
  return { undone: Promise.all(struck.map((gateway) => gateway.ready())) };
}

async function tryEachRoute({ client, outageAnswers }: Ring, item: Item): Promise<void> {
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

/** It lands once the server is down. The outage outlasts a lease. */
async function strikeServer(ring: Ring, item: Item, { blow }: Mishap): Promise<Landed> {
  const { servers, leaseSeconds } = ring.cluster;
  const down = Promise.withResolvers<void>();
  async function meanwhile(): Promise<void> {
    down.resolve();
    await Promise.all([
      pause(leaseSeconds * 1100),
      blow !== 'stop Redis' && tryEachRoute(ring, item),
    ]);
  }
  const undone =
    blow === 'empty Redis'
      ? servers.emptyRedis()
      : blow === 'stop Redis'
        ? servers.withoutRedis(meanwhile)
        : servers.withoutPostgres(blow === 'crash Postgres' ? 'crash' : 'shutdown', meanwhile);
  await Promise.race([down.promise, undone]);
  return { undone };
}

/** Items in one lane go one by one: no two workers are frozen at once, and the gateways are up in an outage. */
export function laneOf(blow: Blow): 'freezes' | 'outages' | undefined {
  if (blow === 'freeze the worker') return 'freezes';
  return /gateway|Postgres|stop Redis/.test(blow) ? 'outages' : undefined;
}

export function strike(ring: Ring, item: Item, mishap: Mishap): Promise<Landed | undefined> {
  if (mishap.blow.endsWith('worker')) return strikeWorker(ring, item, mishap);
  return (mishap.blow.endsWith('gateway') ? strikeGateway : strikeServer)(ring, item, mishap);
}
