import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { startEmbeddedPostgres, type EmbeddedPostgres } from '@codeforge/store';
import { Redis } from 'ioredis';
import { scratchDir } from '../scratch.ts';
import { getRedisProgram, runRedis, type RedisServer } from '../servers/redis-server.ts';
import { findSteadyPort } from '../servers/steady-port.ts';

/** A Postgres and a Redis that can go down, and come back at the same addresses. */
export interface Servers {
  databaseUrl: string;
  redisUrl: string;
  /** Resolves once both servers are up. */
  up(): Promise<unknown>;
  /** A crash is Postgres's immediate shutdown, after which it recovers from its write-ahead log. */
  withoutPostgres(how: 'shutdown' | 'crash', whileDown: () => Promise<void>): Promise<void>;
  /** Redis keeps nothing on disk here, so it comes back empty. */
  withoutRedis(whileDown: () => Promise<void>): Promise<void>;
  emptyRedis(): Promise<void>;
  stop(): Promise<void>;
}

export async function startServers(): Promise<Servers> {
  const dir = scratchDir('postgres');
  const [postgresPort, redisPort] = [await findSteadyPort(), await findSteadyPort()];
  const program = await getRedisProgram();
  const startPostgres = (): Promise<EmbeddedPostgres> =>
    startEmbeddedPostgres(dir, { port: `${postgresPort}` });
  const startRedis = (): Promise<RedisServer> => runRedis(program, redisPort);
  let postgres = await startPostgres();
  let redis = await startRedis();
  let outage: Promise<unknown> = Promise.resolve();

  function during(work: () => Promise<void>): Promise<void> {
    const done = outage.then(work);
    outage = done.catch(() => undefined);
    return done;
  }

  return {
    databaseUrl: postgres.url,
    redisUrl: redis.url,
    up: () => outage,
    withoutPostgres: (how, whileDown) =>
      during(async () => {
        if (how === 'crash') {
          const pid = Number.parseInt(
            await readFile(join(dir, 'cluster/postmaster.pid'), 'utf8'),
            10,
          );
          process.kill(pid, 'SIGQUIT');
          await postgres.exited;
        }
        await postgres.stop();
        await whileDown().finally(async () => (postgres = await startPostgres()));
      }),
    withoutRedis: (whileDown) =>
      during(async () => {
        await redis.stop();
        await whileDown().finally(async () => (redis = await startRedis()));
      }),
    emptyRedis: () =>
      during(async () => {
        const client = new Redis(redis.url);
        await client.flushall().finally(() => client.disconnect());
      }),
    async stop() {
      await outage;
      await Promise.all([postgres.stop(), redis.stop()]);
    },
  };
}
