import { join } from 'node:path';
import { scratchDir } from '../../scratch.ts';
import { startNginx } from '../../servers/nginx.ts';
import { ENCRYPTION_KEY, runSql } from '../../servers/shared-servers.ts';
import { findSteadyPort } from '../../servers/steady-port.ts';
import { mountSmallDisk, type SmallDisk } from '../../small-disk.ts';
import type { Settings } from '../../stack/product-process.ts';
import { ADMIN_TOKEN } from '../../stack/stack.ts';
import { CREATE_HOLD_LOG } from './hold-log.ts';
import { startServers, type Servers } from './servers.ts';
import { Supervised } from './supervised.ts';

const SMALL_DISK_MB = 1024;

/**
 * This is above the default, because a task's worker may be killed by a fault meant for another
 * task.
 */
export const MAX_ATTEMPTS = 5;

export interface ClusterOptions {
  workers: number;
  leaseSeconds: number;
  /** If true, each worker's data folder is a file system of its own, which a fault can fill. */
  hasSmallDisks: boolean;
  settings: Settings;
}

/** A cluster has two gateways behind nginx, some workers, Postgres and Redis. */
export interface Cluster {
  url: string;
  servers: Servers;
  /** The gateways, keyed by port. */
  gateways: Map<number, Supervised>;
  workers: Supervised[];
  disks: Map<Supervised, SmallDisk>;
  /** The workers' data folders. */
  dataDirs: string[];
  /** The settings that all processes share. */
  settings: Settings;
  leaseSeconds: number;
  /** The output of the gateways and workers. */
  logFile: string;
}

/** These settings shorten the product's waits, so that a run can deal many faults. */
export const QUICK_RECOVERY: Settings = {
  'server.drain_seconds': 0.5,
  'workers.max_attempts': MAX_ATTEMPTS,
  'workers.drain_seconds': 2,
  'workers.checkpoint_seconds': 2,
  'tasks.model_retry_seconds': 5,
};

export async function startCluster(
  cleanup: AsyncDisposableStack,
  options: ClusterOptions,
): Promise<Cluster> {
  const { leaseSeconds } = options;
  const servers = cleanup.adopt(await startServers(), (started) => started.stop());
  const settings = {
    'server.auth_token': ADMIN_TOKEN,
    'encryption.key': ENCRYPTION_KEY,
    'database.url': servers.databaseUrl,
    'redis.url': servers.redisUrl,
    'rate_limit.enabled': false,
    'workers.lease_seconds': leaseSeconds,
    ...options.settings,
  };
  const ports = [await findSteadyPort(), await findSteadyPort()];
  const logFile = join(scratchDir('logs'), 'processes.log');
  const supervision = { awaitServers: servers.up, logFile };
  const folders = Array.from({ length: options.workers }, () => {
    const disk = options.hasSmallDisks ? cleanup.use(mountSmallDisk(SMALL_DISK_MB)) : undefined;
    return { disk, dataDir: join(disk?.dir ?? scratchDir('worker'), 'data') };
  });

  const gateways = new Map(
    ports.map((port) => [
      port,
      new Supervised('gateway', { ...settings, 'server.port': port }, supervision),
    ]),
  );
  const disks = new Map<Supervised, SmallDisk>();
  const workers = folders.map(({ disk, dataDir }) => {
    const worker = new Supervised('worker', { ...settings, data_dir: dataDir }, supervision);
    if (disk) disks.set(worker, disk);
    return worker;
  });
  const all = [...gateways.values(), ...workers];
  cleanup.defer(() => Promise.all(all.map((each) => each.shutDown())).then());
  await Promise.all(all.map((each) => each.ready()));
  await runSql(servers.databaseUrl, CREATE_HOLD_LOG);
  const { url } = cleanup.adopt(await startNginx(ports), (nginx) => nginx.stop());
  const dataDirs = folders.map(({ dataDir }) => dataDir);
  return { url, servers, gateways, workers, disks, dataDirs, settings, leaseSeconds, logFile };
}
