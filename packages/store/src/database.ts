import { causeChain, findSystemCode, type Config, type Logger } from '@codeforge/runtime';
import { sql, type SQL } from 'drizzle-orm';
import type { NodePgQueryResultHKT } from 'drizzle-orm/node-postgres';
import type { PgDatabase } from 'drizzle-orm/pg-core';
import pg from 'pg';

/** Either the connection pool or a transaction. */
export type Database = PgDatabase<NodePgQueryResultHKT>;

const CONNECT_TIMEOUT_MS = 5000;
/** A process that freezes inside a transaction must not hold its row locks for ever. */
const IDLE_TRANSACTION_MS = 10_000;

/** Leases are timed by the database's clock alone, so the workers' clocks need not agree. */
export const now = sql`now()`;

export const today = sql`(now() at time zone 'utc')::date`;

export function secondsFromNow(seconds: number): SQL {
  return sql`now() + make_interval(secs => ${seconds})`;
}

export function connectionOptions(url: string): pg.ClientConfig {
  return {
    connectionString: url,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    idle_in_transaction_session_timeout: IDLE_TRANSACTION_MS,
    keepAlive: true,
  };
}

export type DatabaseSettings = Config['database'] & { url: string };

export function createPool(settings: DatabaseSettings, logger: Logger): pg.Pool {
  const pool = new pg.Pool({
    ...connectionOptions(settings.url),
    max: settings.pool_size,
    // The server times out before the client, so a write that we report as failed cannot commit
    // later.
    statement_timeout: Math.ceil(settings.query_timeout_seconds * 900),
    // The client needs its own timeout for a server that has become unreachable.
    query_timeout: settings.query_timeout_seconds * 1000,
  });
  pool.on('error', (error) => logger.warn('idle database connection lost', { error }));
  // A connection that breaks while in use emits an error as well as failing its query. Without a
  // listener, that error would crash the process.
  pool.on('connect', (client) => client.on('error', () => undefined));
  return pool;
}

const OUTAGE_CODES =
  /^(08|53300|57014|57P0|25P03|ECONN|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|E\w+UNREACH)/;
/** The driver's errors with these messages have no code. */
const OUTAGE_MESSAGES =
  /^(Connection terminated|timeout exceeded when|Client has encountered|Query read timeout)/;

/** Returns true if a query failed because Postgres is unreachable, so the query may be retried. */
export function isDatabaseOutage(error: unknown): boolean {
  return (
    OUTAGE_CODES.test(findSystemCode(error) ?? '') ||
    causeChain(error).some((link) => OUTAGE_MESSAGES.test(link.message))
  );
}
