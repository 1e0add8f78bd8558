import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { isDatabaseOutage, startEmbeddedPostgres, type EmbeddedPostgres } from '@codeforge/store';
import { Redis } from 'ioredis';
import pg from 'pg';
import { scratchDir } from '../../scratch.ts';
import { getRedisProgram, runRedis, type RedisServer } from '../../servers/redis-server.ts';
import { findSteadyPort } from '../../servers/steady-port.ts';
import { waitFor } from '../../wait-for.ts';

/** A Postgres and a Redis that can go down, and come back at the same addresses. */
export interface Servers {
  databaseUrl: string;
  redisUrl: string;
  /** Resolves once both servers are up. */
  up(): Promise<unknown>;
  /** Runs a query, and repeats it while Postgres is down. */
  query(text: string, values?: unknown[]): Promise<Record<string, unknown>[]>;
  /** A crash is Postgres's immediate shutdown, after which it recovers from its write-ahead log. */
  withoutPostgres(how: 'shutdown' | 'crash', whileDown: () => Promise<void>): Promise<void>;
  /** Postgres refuses every write, as a former primary does after a failover. */
  withReadOnlyPostgres(whileReadOnly: () => Promise<void>): Promise<void>;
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
  const pool = new pg.Pool({ connectionString: postgres.url, max: 3 });
  // A connection that Postgres drops emits an error, besides failing its query.
  pool.on('error', () => undefined).on('connect', (client) => client.on('error', () => undefined));

  const query: Servers['query'] = (text, values) =>
    waitFor('Postgres', () =>
      pool.query(text, values).then(
        ({ rows }) => rows,
        (error: unknown) => (isDatabaseOutage(error) ? undefined : Promise.reject(error)),
      ),
    );

  async function setReadOnly(value: 'on' | 'off'): Promise<void> {
    await query(`alter system set default_transaction_read_only = ${value}`);
    await query('select pg_reload_conf()');
    const isSet = `select where current_setting('default_transaction_read_only') = $1`;
    await waitFor('the setting to apply', async () => (await query(isSet, [value])).length > 0);
  }

  function during(work: () => Promise<void>): Promise<void> {
    const done = outage.then(work);
    outage = done.catch(() => undefined);
    return done;
  }

  return {
    databaseUrl: postgres.url,
    redisUrl: redis.url,
    up: () => outage,
    query,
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
    withReadOnlyPostgres: (whileReadOnly) =>
      during(async () => {
        await setReadOnly('on');
        await whileReadOnly().finally(() => setReadOnly('off'));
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
      await pool.end();
      await Promise.all([postgres.stop(), redis.stop()]);
    },
  };
}
