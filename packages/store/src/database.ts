import { causeChain, findSystemCode } from '@codeforge/runtime';
import { sql, type SQL } from 'drizzle-orm';
import type { NodePgQueryResultHKT } from 'drizzle-orm/node-postgres';
import type { PgDatabase } from 'drizzle-orm/pg-core';

/** Either the connection pool or a transaction. */
export type Database = PgDatabase<NodePgQueryResultHKT>;

/** Leases are timed by the database's clock alone, so the workers' clocks need not agree. */
export const now = sql`now()`;

export const today = sql`(now() at time zone 'utc')::date`;

export function secondsFromNow(seconds: number): SQL {
  return sql`now() + make_interval(secs => ${seconds})`;
}

/** The reason why a Postgres that answers takes no writes. */
export type WriteRefusal = 'read_only' | 'full';

export function findWriteRefusal(error: unknown): WriteRefusal | undefined {
  const code = findSystemCode(error);
  if (code === '25006') return 'read_only';
  return code === '53100' ? 'full' : undefined;
}

/** Returns true if Postgres canceled a statement, as it does at the statement's time limit. */
export function isStatementTimeout(error: unknown): boolean {
  return findSystemCode(error) === '57014';
}

/**
 * In order: a broken connection; no memory, connections or other resources; a shutdown; an idle
 * transaction's time limit; a standby's conflict with recovery; a failing disk; the network.
 */
const OUTAGE_CODES =
  /^(08|53[023]00|57P0|25P03|40001|58030|ECONN|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|E\w+UNREACH)/;
/** The driver's errors with these messages have no code. */
const OUTAGE_MESSAGES =
  /^(Connection terminated|timeout exceeded when|Client has encountered|Query read timeout)/;

/**
 * Returns true if a query failed because Postgres is unreachable or takes no writes, so the query
 * may be retried.
 */
export function isDatabaseOutage(error: unknown): boolean {
  return (
    findWriteRefusal(error) !== undefined ||
    isStatementTimeout(error) ||
    OUTAGE_CODES.test(findSystemCode(error) ?? '') ||
    causeChain(error).some((link) => OUTAGE_MESSAGES.test(link.message))
  );
}
