import { join } from 'node:path';
import { scratchDir } from '../scratch.ts';
import { startNginx } from '../servers/nginx.ts';
import { ENCRYPTION_KEY } from '../servers/shared-servers.ts';
import { findSteadyPort } from '../servers/steady-port.ts';
import type { Settings } from '../stack/product-process.ts';
import { ADMIN_TOKEN } from '../stack/stack.ts';
import { startServers, type Servers } from './servers.ts';
import { Supervised } from './supervised.ts';

const WORKERS = 3;

/**
 * This is above the default, because a task's worker may be killed by a fault meant for another
 * task.
 */
export const MAX_ATTEMPTS = 5;

/** A cluster has two gateways behind nginx, three workers, Postgres and Redis. */
export interface Cluster {
  url: string;
  servers: Servers;
  /** The gateways, keyed by port. */
  gateways: Map<number, Supervised>;
  workers: Supervised[];
  /** This folder contains every worker's data folder. */
  workersDir: string;
  leaseSeconds: number;
}

export async function startCluster(
  cleanup: AsyncDisposableStack,
  world: Settings,
  leaseSeconds: number,
): Promise<Cluster> {
  const servers = cleanup.adopt(await startServers(), (started) => started.stop());
  const settings = {
    ...world,
    'server.auth_token': ADMIN_TOKEN,
    'server.drain_seconds': 0.5,
    'encryption.key': ENCRYPTION_KEY,
    'database.url': servers.databaseUrl,
    'redis.url': servers.redisUrl,
    'rate_limit.enabled': false,
    'workers.concurrency': 2,
    'workers.lease_seconds': leaseSeconds,
    'workers.max_attempts': MAX_ATTEMPTS,
    'workers.drain_seconds': 2,
  };
  const ports = [await findSteadyPort(), await findSteadyPort()];
  const workersDir = scratchDir('workers');
  const gateways = new Map(
    ports.map((port) => [
      port,
      new Supervised('gateway', { ...settings, 'server.port': port }, servers.up),
    ]),
  );
  const workers = Array.from({ length: WORKERS }, (_, index) => {
    return new Supervised(
      'worker',
      { ...settings, data_dir: join(workersDir, `${index}`) },
      servers.up,
    );
  });
  const all = [...gateways.values(), ...workers];
  cleanup.defer(() => Promise.all(all.map((each) => each.shutDown())).then());
  await Promise.all(all.map((each) => each.ready()));
  const { url } = cleanup.adopt(await startNginx(ports), (nginx) => nginx.stop());
  return { url, servers, gateways, workers, workersDir, leaseSeconds };
}
