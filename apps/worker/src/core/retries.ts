import { CodeForgeError } from '@codeforge/runtime';
import {
  isDatabaseOutage,
  isStatementTimeout,
  type Store,
  type Transaction,
} from '@codeforge/store';
import pRetry from 'p-retry';

/** A statement that Postgres cancels this often is too slow, and would hold its slot for ever. */
const MAX_STATEMENT_TIMEOUTS = 40;

/**
 * Retries a query for as long as Postgres is out, so that work which has been paid for is not lost.
 */
export function retryThroughOutage<T>(query: () => Promise<T>): Promise<T> {
  let timeouts = 0;
  return pRetry(query, {
    retries: Infinity,
    minTimeout: 100,
    maxTimeout: 2000,
    shouldRetry: ({ error }) =>
      isStatementTimeout(error) ? ++timeouts < MAX_STATEMENT_TIMEOUTS : isDatabaseOutage(error),
  });
}

export function persist<T>(store: Store, change: (tx: Transaction) => Promise<T>): Promise<T> {
  return retryThroughOutage(() => store.transact(change));
}

/** Returns true if the remote service was down or busy, and false if it refused the request. */
export function isTransient(error: unknown): error is CodeForgeError {
  return error instanceof CodeForgeError && error.code === 'provider_unavailable';
}

/**
 * Tries a read from a forge or a remote up to three times. An error with a `Retry-After` is thrown
 * at once.
 */
export function retryRead<T>(signal: AbortSignal, read: () => Promise<T>): Promise<T> {
  return pRetry(read, {
    retries: 2,
    minTimeout: 500,
    signal,
    shouldRetry: ({ error }) => isTransient(error) && !error.retryAfterSeconds,
  });
}
