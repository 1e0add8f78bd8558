import { CodeForgeError } from '@codeforge/runtime';
import { isDatabaseOutage, type Store, type Transaction } from '@codeforge/store';
import pRetry from 'p-retry';

const OUTAGE_PATIENCE_MS = 120_000;

/** Rides out a restart of Postgres, so that work which has been paid for is not thrown away. */
export function retryThroughOutage<T>(query: () => Promise<T>): Promise<T> {
  return pRetry(query, {
    retries: Infinity,
    minTimeout: 100,
    maxTimeout: 2000,
    maxRetryTime: OUTAGE_PATIENCE_MS,
    shouldRetry: ({ error }) => isDatabaseOutage(error),
  });
}

export function persist<T>(store: Store, change: (tx: Transaction) => Promise<T>): Promise<T> {
  return retryThroughOutage(() => store.transact(change));
}

/** Whether the other side was down or busy, as opposed to saying no. */
export function isTransient(error: unknown): error is CodeForgeError {
  return error instanceof CodeForgeError && error.code === 'provider_unavailable';
}

/** Tries a read from a forge or a remote three times, unless it names a time to come back. */
export function retryRead<T>(signal: AbortSignal, read: () => Promise<T>): Promise<T> {
  return pRetry(read, {
    retries: 2,
    minTimeout: 500,
    signal,
    shouldRetry: ({ error }) => isTransient(error) && !error.retryAfterSeconds,
  });
}
