import { ErrorBody, type Route } from '../routes/route.ts';
import { tryParseJson } from '../try-parse-json.ts';
import { ApiError } from './api-error.ts';

export interface ClientOptions {
  /** Where the gateway is, without `/api/v1`. */
  url: string;
  token: string;
  /** The team that the admin acts as. */
  team?: string;
  fetch?: typeof fetch;
}

type Values = Record<string, string | number | boolean | undefined>;

export interface AnyInput {
  params?: Values;
  query?: Values;
  headers?: Values;
  body?: unknown;
  signal?: AbortSignal;
}

function toPairs(values: Values = {}): [string, string][] {
  return Object.entries(values).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, String(value)]],
  );
}

function fillPath(path: string, params: Values = {}): string {
  return path.replaceAll(/:(\w+)/g, (_, name: string) => {
    const value = String(params[name] ?? '');
    // URL parsing resolves these segments however they are encoded, so they would reach another
    // route.
    if (/^\.{0,2}$/.test(value))
      throw new ApiError(`${name} is empty or names nothing`, { status: 400 });
    return encodeURIComponent(value);
  });
}

function isDocument(body: unknown): body is string | Uint8Array<ArrayBuffer> {
  return typeof body === 'string' || body instanceof Uint8Array;
}

export function unreachable(url: string, cause: unknown): ApiError {
  const inner = cause instanceof Error && cause.cause instanceof Error ? cause.cause : cause;
  const reason = inner instanceof Error && inner.message ? ` (${inner.message})` : '';
  return new ApiError(`cannot reach ${url}${reason}`, { cause });
}

/** Sends a request once. An error status is returned like any other response, and is not thrown. */
export async function send(
  options: ClientOptions,
  route: Route,
  input: AnyInput,
): Promise<Response> {
  const { url, token, team, fetch = globalThis.fetch } = options;
  const { body, signal } = input;
  if (/[^!-~]/.test(token))
    throw new ApiError('the token holds a space or an odd character; paste it again', {
      status: 401,
    });
  const query = new URLSearchParams(toPairs(input.query)).toString();
  const target =
    url.replace(/\/+$/, '') + fillPath(route.path, input.params) + (query && `?${query}`);
  const headers = new Headers(
    toPairs({
      ...input.headers,
      authorization: `Bearer ${token}`,
      'x-codeforge-team': team,
      'content-type': body === undefined || isDocument(body) ? undefined : 'application/json',
    }),
  );
  try {
    const method = route.method.toUpperCase();
    return await fetch(target, {
      method,
      headers,
      body: isDocument(body) ? body : JSON.stringify(body),
      signal,
    });
  } catch (cause) {
    signal?.throwIfAborted();
    throw unreachable(url, cause);
  }
}

/** Builds an error from a response, using the gateway's own message if the gateway sent it. */
export function toApiError(
  { url }: ClientOptions,
  { status, headers }: Response,
  text: string,
): ApiError {
  const errorBody = ErrorBody.safeParse(tryParseJson(text)).data;
  const retryAfterSeconds = Number(headers.get('retry-after')) || undefined;
  const message =
    errorBody?.message ?? `${url} answered ${status}, and not as this version of CodeForge does`;
  return new ApiError(message, { status, fields: errorBody?.fields, retryAfterSeconds });
}
