import { CodeForgeError, createMask, describeError, truncate } from '@codeforge/runtime';
import type { ForgeAccess } from './forge.ts';

const REQUEST_TIMEOUT_MS = 30_000;
export const MAX_QUOTED_CHARACTERS = 500;
/** GitHub asks clients to wait this long when a rate limit gives no reset time. */
export const DEFAULT_RATE_LIMIT_WAIT_SECONDS = 60;

export const REMEDIES: Record<number, string> = {
  301: 'it has moved; use its present URL',
  401: 'the token is wrong or has expired; replace it',
  403: 'give the token the permission for this',
  404: 'check that it exists, and that the token may see it',
};

/**
 * An error response from a forge. Callers branch on the status, because forges reword their
 * messages.
 */
export class ForgeError extends CodeForgeError {
  readonly status: number;

  constructor(status: number, message: string, retryAfterSeconds?: number) {
    const isTransient = status >= 500 || retryAfterSeconds !== undefined;
    super(isTransient ? 'provider_unavailable' : 'provider_refused', message, {
      retryAfterSeconds,
    });
    this.status = status;
  }
}

export function isRefusal(error: unknown, statuses: number[]): error is ForgeError {
  const isPermanent = error instanceof ForgeError && error.code === 'provider_refused';
  return isPermanent && statuses.includes(error.status);
}

/**
 * Returns `undefined` if the forge refuses the call with one of these statuses. Temporary errors,
 * such as rate limits, are still thrown.
 */
export async function unlessRefused<T>(
  statuses: number[],
  call: Promise<T>,
): Promise<T | undefined> {
  try {
    return await call;
  } catch (error) {
    if (isRefusal(error, statuses)) return undefined;
    throw error;
  }
}

/**
 * Returns the seconds to wait if a response is a rate limit. GitHub signals one as 403, 429 or even
 * 422.
 */
export function findRateLimitWait(
  { status, headers }: Pick<Response, 'status' | 'headers'>,
  body: string,
): number | undefined {
  const retryAfter = Number(headers.get('retry-after') ?? Number.NaN);
  if (retryAfter >= 0) return retryAfter;
  if ([403, 429].includes(status) && headers.get('x-ratelimit-remaining') === '0') {
    return Math.max(1, Number(headers.get('x-ratelimit-reset')) - Date.now() / 1000 || 0);
  }
  const isLimit = status === 429 || /secondary rate limit|submitted too quickly/i.test(body);
  return isLimit ? DEFAULT_RATE_LIMIT_WAIT_SECONDS : undefined;
}

/** The access to any provider, including those that are not forges, such as Linear and Sentry. */
export interface ProviderAccess extends Omit<ForgeAccess, 'host'> {
  host: { url: string };
}

/**
 * Sends one request for any of the clients. It sets a timeout, never retries or follows a redirect,
 * and turns a failure into a `CodeForgeError`.
 */
export async function callForge(
  { host, token, fetch, signal }: ProviderAccess,
  url: string | URL,
  init: RequestInit,
): Promise<Response> {
  const deadline = AbortSignal.any([signal, AbortSignal.timeout(REQUEST_TIMEOUT_MS)]);
  let response: Response;
  let body: string;
  try {
    response = await fetch(url, { ...init, redirect: 'manual', signal: deadline });
    body = await response.text();
  } catch (cause) {
    signal.throwIfAborted();
    const message = `cannot reach ${host.url}: ${describeError(cause)}`;
    throw new CodeForgeError('provider_unavailable', message, { cause });
  }
  const { status, headers } = response;
  if (response.ok) return new Response(body || null, { status, headers });

  const wait = findRateLimitWait(response, body);
  const detail = truncate(createMask([token])(body), MAX_QUOTED_CHARACTERS);
  const remedy = wait === undefined && REMEDIES[status] ? `; ${REMEDIES[status]}` : '';
  const call = `${init.method ?? 'GET'} ${new URL(url).pathname}`;
  throw new ForgeError(
    status,
    `${host.url} answered ${status} to ${call}: ${detail}${remedy}`,
    wait,
  );
}
