import { allEnded, type Config, type Logger } from '@codeforge/runtime';
import { drizzle } from 'drizzle-orm/node-postgres';
import pg from 'pg';
import { isDatabaseOutage, type Database } from '../database.ts';
import {
  IDLE_TRANSACTION_MS,
  connectionOptions,
  localTimeLimits,
  type PostgresAddress,
} from './connection.ts';

export type DatabaseSettings = Config['database'] & PostgresAddress;

export interface Connections {
  pool: pg.Pool;
  inTransaction<T>(work: (db: Database) => Promise<T>): Promise<T>;
}

/** Lends a connection. After an outage it is discarded, as a query may still be pending on it. */
async function withClient<T>(
  pool: pg.Pool,
  work: (client: pg.PoolClient) => Promise<T>,
): Promise<T> {
  const client = await pool.connect();
  const result = await work(client).catch((error: unknown) => {
    client.release(Error.isError(error) && isDatabaseOutage(error) && error);
    throw error;
  });
  client.release();
  return result;
}

/**
 * Makes each query of the pool a transaction that sets its own time limits. The three statements
 * are sent together, so they cost one round trip. After a failure, COMMIT rolls back.
 */
function limitEachQuery(pool: pg.Pool, limits: string): void {
  const query = (statement: string | pg.QueryConfig, values?: unknown[]): Promise<pg.QueryResult> =>
    withClient(pool, async (client) => {
      const [, result] = await allEnded([
        client.query(`begin; ${limits}`),
        client.query(statement, values),
        client.query('commit'),
      ]);
      return result;
    });
  Object.assign(pool, { query });
}

/**
 * A pooler gives each transaction any of its sessions, so behind one the time limits are set in
 * each transaction. Otherwise they are set once for each connection.
 */
export function openConnections(
  settings: DatabaseSettings,
  hasPooler: boolean,
  logger: Logger,
): Connections {
  // The server times out before the client, so a write that we report as failed cannot commit
  // later.
  const statementMs = Math.ceil(settings.query_timeout_seconds * 900);
  const limits = localTimeLimits(statementMs);
  const pool = new pg.Pool({
    ...connectionOptions(settings),
    max: settings.pool_size,
    // The client needs its own timeout for a server that has become unreachable.
    query_timeout: settings.query_timeout_seconds * 1000,
    ...(hasPooler
      ? { pipeline: true }
      : {
          statement_timeout: statementMs,
          idle_in_transaction_session_timeout: IDLE_TRANSACTION_MS,
        }),
  });
  pool.on('error', (error) => logger.warn('idle database connection lost', { error }));
  // A connection that breaks while in use emits an error as well as failing its query. Without a
  // listener, that error would crash the process.
  pool.on('connect', (client) => client.on('error', () => undefined));
  if (hasPooler) limitEachQuery(pool, limits);

  return {
    pool,
    // We take the connection ourselves because drizzle never releases a pooled one when BEGIN
    // fails.
    inTransaction: (work) =>
      withClient(pool, (client) =>
        drizzle(client).transaction(async (db) => {
          const [, result] = await allEnded([hasPooler && client.query(limits), work(db)]);
          return result;
        }),
      ),
  };
}
