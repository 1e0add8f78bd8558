import { pause } from '@codeforge/runtime';
import { waitFor, waitForEnd } from '../../wait-for.ts';
import type { ChaosContext } from '../context.ts';
import type { Item } from '../item.ts';
import type { FaultPlan, InjectedFault } from './fault-types.ts';

/**
 * Ends the gateway that is serving the item's stream. A call to create-pr may be on either gateway,
 * so both are ended in that case.
 */
export async function injectGatewayFault(
  { cluster, faultLog }: ChaosContext,
  item: Item,
  { fault, moment }: FaultPlan,
): Promise<InjectedFault | undefined> {
  const port =
    moment !== 'after the push' &&
    (await waitFor(
      'its stream',
      () => Boolean(item.stream?.events.length) && item.stream?.gatewayPort,
    ));
  const targets = [...cluster.gateways].flatMap(([own, gateway]) =>
    (!port || own === port) && !gateway.isSpared ? gateway : [],
  );
  if (targets.length === 0) return undefined;
  const logEnd = faultLog.begin(fault);
  await Promise.all(
    targets.map((gateway) => gateway.end(fault === 'kill the gateway' ? 'SIGKILL' : 'SIGTERM')),
  );
  return { recovered: Promise.all(targets.map((gateway) => gateway.ready())).finally(logEnd) };
}

/** A read-only Postgres can still answer a read, so then only writes are tried. */
async function tryEachRoute(
  { client, outageAnswers }: ChaosContext,
  item: Item,
  canRead: boolean,
): Promise<void> {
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
  for (const [to, call] of calls.slice(canRead ? 1 : 0)) {
    const startedAt = performance.now();
    const status = (await client.once(to, call))?.status;
    outageAnswers.push({ status, ms: performance.now() - startedAt });
  }
}

/**
 * Takes Postgres or Redis out of service for longer than a lease, or empties Redis. Resolves once
 * the fault has begun.
 */
export async function injectServerFault(
  context: ChaosContext,
  item: Item,
  { fault }: FaultPlan,
): Promise<InjectedFault> {
  const { servers, leaseSeconds } = context.cluster;
  const isReadOnly = fault === 'make Postgres read-only';
  const down = Promise.withResolvers<void>();
  async function whileDown(): Promise<void> {
    down.resolve();
    await Promise.all([
      pause(leaseSeconds * 1100),
      fault !== 'stop Redis' && tryEachRoute(context, item, isReadOnly),
    ]);
  }
  function begin(): Promise<void> {
    if (fault === 'empty Redis') return servers.emptyRedis();
    if (fault === 'stop Redis') return servers.withoutRedis(whileDown);
    if (isReadOnly) return servers.withReadOnlyPostgres(whileDown);
    return servers.withoutPostgres(fault === 'crash Postgres' ? 'crash' : 'shutdown', whileDown);
  }
  const logEnd = context.faultLog.begin(fault);
  const recovered = begin().finally(logEnd);
  await Promise.race([down.promise, recovered]);
  return { recovered };
}

/** The model refuses every request until the item's task waits for it without a slot. */
export async function injectModelOutage(
  { world, cluster, faultLog }: ChaosContext,
  item: Item,
  { fault }: FaultPlan,
): Promise<InjectedFault> {
  const logEnd = faultLog.begin(fault);
  world.model.startOutage();
  const waiting = `select from tasks
    where repo_url = $1 and worker_id is null and waiting ->> 'reason' = 'model'`;
  const recovered = waitForEnd(
    'a task to wait for the model',
    async () => (await cluster.servers.query(waiting, [item.repo.cloneUrl])).length > 0,
  ).finally(() => {
    world.model.endOutage();
    logEnd();
  });
  return { recovered };
}
