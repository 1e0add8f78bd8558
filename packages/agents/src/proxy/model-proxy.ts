import { randomBytes } from 'node:crypto';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import {
  CodeForgeError,
  createMask,
  describeError,
  isSameSecret,
  tryParseJson,
} from '@codeforge/runtime';
import { readAll } from '@codeforge/workspace';
import { z } from 'zod';
import type { Meter } from './meter.ts';
import { NO_TOKENS, type ModelApi, type TokenCount } from './model-api.ts';
import { readModelRequest } from './model-request.ts';
import { relayAnswer } from './relay-answer.ts';

export interface ModelEndpoint {
  /** The URL may have a query, such as Azure's `api-version`. */
  baseUrl: string;
  key: string;
  fetch: typeof fetch;
}

export interface ProxyOptions {
  api: ModelApi;
  endpoint: ModelEndpoint;
  meter: Meter;
  /**
   * Is called on a 401, so that the run can end. The CLIs would retry a refused key for minutes.
   */
  onKeyRefused(): void;
  /**
   * Is called when the run must end, because it reached a limit or its spend cannot be recorded.
   */
  onFatalError(reason: unknown): void;
}

export interface ModelProxy {
  server: Server;
  /** The token that the CLI gets instead of the real key. */
  token: string;
  /** Aborts the requests in flight, and resolves when all have been counted. */
  close(): Promise<unknown>;
}

const MAX_REQUEST_BYTES = 32 * 2 ** 20;
/** Limiting concurrent requests bounds how far a run can overshoot its budget. */
const MAX_IN_FLIGHT = 4;
const BYTES_PER_TOKEN = 4;
const FORWARDED_HEADERS =
  /^(accept|content-type|user-agent|originator|x-app|anthropic-.*|openai-beta|session.id)$/;

/** An event that adds at least a token to the answer. */
const Delta = z.object({ type: z.string().regex(/^content_block_delta$|\.delta$/) });

/** Sends an error in a format that both vendors' clients understand. */
function refuse(response: ServerResponse, status: number, message: string): void {
  const body = { type: 'error', error: { type: 'api_error', message } };
  if (response.headersSent) response.destroy();
  else response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}

function presentedToken({ headers }: IncomingMessage): string {
  return String(headers['x-api-key'] ?? headers.authorization?.replace(/^Bearer /, ''));
}

function forwardedHeaders({ headers }: IncomingMessage): Record<string, string> {
  const kept = Object.entries(headers).filter(([name]) => FORWARDED_HEADERS.test(name));
  return Object.fromEntries(kept.map(([name, value]) => [name, String(value)]));
}

function targetOf(baseUrl: string, path: string, requestUrl: URL): URL {
  const target = new URL(baseUrl);
  target.pathname = target.pathname.replace(/\/$/, '') + path;
  if (requestUrl.searchParams.has('beta')) target.searchParams.set('beta', 'true');
  return target;
}

/** Estimates missing counts, so that a cut-off response or one without usage is not free. */
function withEstimate(tokens: TokenCount, body: Buffer, uncountedEvents: number): TokenCount {
  const isCounted = Object.values(tokens).some((count) => count > 0);
  const input = isCounted ? tokens.input : Math.ceil(body.length / BYTES_PER_TOKEN);
  return { ...tokens, input, output: tokens.output + uncountedEvents };
}

/**
 * Creates one run's model proxy, which swaps the run's token for the real key and enforces the
 * meter.
 */
export function createModelProxy(options: ProxyOptions): ModelProxy {
  const { api, endpoint, meter } = options;
  const token = `codeforge-run-${randomBytes(24).toString('hex')}`;
  const mask = createMask([endpoint.key]);
  const closing = new AbortController();
  const inFlight = new Set<Promise<void>>();

  async function forward(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const requestUrl = new URL(request.url ?? '/', 'http://proxy');
    const route = request.method === 'POST' ? api.routes.get(requestUrl.pathname) : undefined;
    if (!isSameSecret(presentedToken(request), token)) return refuse(response, 401, 'wrong token');
    if (!route) return refuse(response, 404, 'only the model routes are served here');
    if (inFlight.size >= MAX_IN_FLIGHT) return refuse(response, 429, 'too many requests at once');
    const body = await readAll(
      request,
      MAX_REQUEST_BYTES,
      'the request is past the limit of 32 MB',
    );
    const { model, problem } = readModelRequest(tryParseJson(body.toString()));
    if (model === undefined) return refuse(response, 400, problem);

    try {
      await meter.admit(model);
    } catch (error) {
      options.onFatalError(error);
      return refuse(response, 400, describeError(error));
    }
    let tokens: TokenCount | undefined;
    let uncountedEvents = 0;
    try {
      const answer = await endpoint.fetch(targetOf(endpoint.baseUrl, route.path, requestUrl), {
        method: 'POST',
        headers: { ...forwardedHeaders(request), ...api.authorize(endpoint.key) },
        body,
        redirect: 'error',
        signal: closing.signal,
      });
      if (answer.status === 401) options.onKeyRefused();
      if (answer.ok && !route.isFree) tokens = NO_TOKENS;
      await relayAnswer(answer, response, mask, (payload) => {
        const before = tokens?.output;
        tokens &&= api.count(tokens, payload);
        if (tokens?.output !== before) uncountedEvents = 0;
        else if (Delta.safeParse(payload).success) uncountedEvents += 1;
      });
    } finally {
      await meter
        .settle(model, tokens && withEstimate(tokens, body, uncountedEvents))
        .catch(options.onFatalError);
    }
  }

  const server = createServer({ noDelay: true }, (request, response) => {
    const work = forward(request, response)
      .catch((error: unknown) => {
        if (error instanceof CodeForgeError && error.code === 'too_large')
          refuse(response, 413, error.message);
        else
          refuse(
            response,
            502,
            `cannot reach ${new URL(endpoint.baseUrl).origin}: ${describeError(error)}`,
          );
      })
      .finally(() => inFlight.delete(work));
    inFlight.add(work);
  });

  return {
    server,
    token,
    close() {
      closing.abort();
      return Promise.all(inFlight);
    },
  };
}
