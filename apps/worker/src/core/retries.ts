import { CodeForgeError } from '@codeforge/runtime';
import { isDatabaseOutage, type Store, type Transaction } from '@codeforge/store';
import pRetry from 'p-retry';

const MAX_OUTAGE_MS = 120_000;

/** Retries a query while Postgres restarts, so that work which has been paid for is not lost. */
export function retryThroughOutage<T>(query: () => Promise<T>): Promise<T> {
  return pRetry(query, {
    retries: Infinity,
    minTimeout: 100,
    maxTimeout: 2000,
    maxRetryTime: MAX_OUTAGE_MS,
    shouldRetry: ({ error }) => isDatabaseOutage(error),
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
