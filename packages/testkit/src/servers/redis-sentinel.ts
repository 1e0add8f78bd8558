import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Stoppable } from '@codeforge/runtime';
import { scratchDir } from '../scratch.ts';
import { waitFor } from '../wait-for.ts';
import type { Certificate } from './certificate.ts';
import { getRedisProgram, spawnRedis, type RedisProcess } from './redis-server.ts';
import { findSteadyPort } from './steady-port.ts';

const MASTER_NAME = 'queues';
const PASSWORD = 'made-up-redis-password';
const SENTINEL_PASSWORD = 'made-up-sentinel-password';

export interface SentinelGroup extends Stoppable {
  /** The product's `redis` settings for this group. */
  settings: { url: string; sentinels: string[]; sentinel_password: string };
  /** The first master. */
  master: RedisProcess;
}

function listenWithTls(port: number, { certFile, keyFile }: Certificate): string {
  return `bind 127.0.0.1
port 0
tls-port ${port}
tls-cert-file "${certFile}"
tls-key-file "${keyFile}"
tls-ca-cert-file "${certFile}"
tls-auth-clients no
tls-replication yes`;
}

async function waitUntilFailoverIsPossible(port: number, ca: string): Promise<void> {
  // Imported here, as it is slow to load and most test files never need it.
  const { Redis } = await import('ioredis');
  const sentinel = new Redis({ host: '127.0.0.1', port, tls: { ca }, password: SENTINEL_PASSWORD });
  await waitFor('the Sentinel to know the replica', async () =>
    JSON.stringify(await sentinel.call('sentinel', 'replicas', MASTER_NAME)).includes(
      '"master-link-status","ok"',
    ),
  ).finally(() => sentinel.disconnect());
}

/** Starts a master, a replica and one Sentinel, all with TLS and passwords. */
export async function startSentinelGroup(certificate: Certificate): Promise<SentinelGroup> {
  await using servers = new AsyncDisposableStack();
  const program = await getRedisProgram();
  async function start(config: string, ...args: string[]): Promise<[RedisProcess, number]> {
    const [file, port] = [join(scratchDir('redis'), 'redis.conf'), await findSteadyPort()];
    await writeFile(file, `${listenWithTls(port, certificate)}\n${config}\n`);
    return [servers.adopt(await spawnRedis(program, [file, ...args]), (it) => it.stop()), port];
  }

  const data = `save ""\nrepl-diskless-sync-delay 0\nrequirepass ${PASSWORD}\nmasterauth ${PASSWORD}`;
  const [master, masterPort] = await start(data);
  const [replica] = await start(`${data}\nreplicaof 127.0.0.1 ${masterPort}`);
  await replica.logs(/sync: Finished with success/);
  const [, port] = await start(
    `requirepass ${SENTINEL_PASSWORD}
sentinel monitor ${MASTER_NAME} 127.0.0.1 ${masterPort} 1
sentinel auth-pass ${MASTER_NAME} ${PASSWORD}
sentinel down-after-milliseconds ${MASTER_NAME} 2000
sentinel failover-timeout ${MASTER_NAME} 5000`,
    '--sentinel',
  );
  await waitUntilFailoverIsPossible(port, certificate.pem);

  const running = servers.move();
  return {
    settings: {
      url: `rediss://:${PASSWORD}@${MASTER_NAME}`,
      sentinels: [`127.0.0.1:${port}`],
      sentinel_password: SENTINEL_PASSWORD,
    },
    master,
    stop: () => running.disposeAsync(),
  };
}
