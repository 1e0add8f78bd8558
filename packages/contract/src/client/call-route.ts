import type { Route } from '../routes/route.ts';
import { tryParseJson } from '../try-parse-json.ts';
import { ApiError } from './api-error.ts';
import { backOff } from './back-off.ts';
import { toApiError, send, unreachable, type AnyInput, type ClientOptions } from './send.ts';

const TRIES = 4;
const KEY_HEADER = 'idempotency-key';

/** `crypto.randomUUID` is not available on pages that are served without TLS. */
function newKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}

async function callOnce(
  options: ClientOptions,
  route: Route,
  input: AnyInput,
  asBytes: boolean,
): Promise<unknown> {
  const response = await send(options, route, input);
  const bytes = await response.arrayBuffer().catch((cause: unknown) => {
    input.signal?.throwIfAborted();
    throw unreachable(options.url, cause);
  });
  const declared = route.answers[response.status];
  const text = new TextDecoder().decode(bytes);
  if (declared && 'mediaType' in declared) return asBytes ? new Uint8Array(bytes) : text;
  const answer = declared?.safeParse(tryParseJson(text));
  if (!answer?.success) throw toApiError(options, response, text);
  return answer.data;
}

/**
 * Calls a route. Reads, and writes that take an `Idempotency-Key`, are retried through a short
 * outage.
 */
export async function callRoute(
  options: ClientOptions,
  route: Route,
  given: AnyInput,
  { asBytes = false } = {},
): Promise<unknown> {
  const isKeyed = route.headers !== undefined && KEY_HEADER in route.headers.shape;
  const key = isKeyed ? { [KEY_HEADER]: given.headers?.[KEY_HEADER] ?? newKey() } : undefined;
  const input = { ...given, headers: { ...given.headers, ...key } };
  const tries = isKeyed || route.method === 'get' ? TRIES : 1;
  for (let failures = 1; ; failures++) {
    try {
      return await callOnce(options, route, input, asBytes);
    } catch (error) {
      if (failures === tries || !(error instanceof ApiError && error.isPassing)) throw error;
      await backOff(failures, input.signal);
    }
  }
}
