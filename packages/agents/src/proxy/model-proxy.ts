import { randomBytes } from 'node:crypto';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import {
  CodeForgeError,
  createMask,
  describeError,
  isSameSecret,
  tryParseJson,
} from '@codeforge/runtime';
import { askModel, type AskModelOptions } from './ask-model.ts';
import type { Breaker } from './breaker.ts';
import { fetchAnswer } from './fetch-answer.ts';
import type { Meter } from './meter.ts';
import type { ModelApi } from './model-api.ts';
import type { ModelFailure } from './model-failure.ts';
import { readModelRequest } from './model-request.ts';
import { errorReply, type Reply } from './reply.ts';
import { RequestQueue } from './request-queue.ts';

export interface ModelEndpoint {
  /** The URL may have a query, such as Azure's `api-version`. */
  baseUrl: string;
  key: string;
  /** Says where the key is set, for error messages. */
  keySource: string;
  /** A request is sent again when the endpoint has sent no byte for this long. */
  idleSeconds: number;
  fetch: typeof fetch;
}

export interface ProxyOptions {
  api: ModelApi;
  endpoint: ModelEndpoint;
  meter: Meter;
  breaker: Breaker;
  /** Is called whenever bytes arrive from the model. */
  onProgress(): void;
  /**
   * Is called when the run must end: it reached a limit, its spend cannot be recorded, its key is
   * refused or has no credit, or the breaker will wait no longer.
   */
  onFatalError(reason: unknown): void;
}

export interface ModelProxy {
  server: Server;
  /** The token that the CLI gets instead of the real key. */
  token: string;
  /** Returns how the latest request failed, or undefined if the model answered it. */
  findLastFailure(): ModelFailure | undefined;
  /** Aborts the requests in flight, and resolves when all have been counted. */
  close(): Promise<unknown>;
}

const FORWARDED_HEADERS =
  /^(accept|content-type|user-agent|originator|x-app|anthropic-.*|openai-beta|session.id)$/;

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

/** Leaves out the URL's query, which may hold a secret. */
function nameEndpoint(baseUrl: string): string {
  const { origin, pathname } = new URL(baseUrl);
  return origin + pathname.replace(/\/$/, '');
}

/**
 * Creates one run's model proxy, which swaps the run's token for the real key, enforces the meter,
 * and waits out the model's trouble.
 */
export function createModelProxy(options: ProxyOptions): ModelProxy {
  const { api, endpoint, meter, breaker } = options;
  const token = `codeforge-run-${randomBytes(24).toString('hex')}`;
  const closing = new AbortController();
  // A CLI may retry in the moment before it is stopped, which must not reach the endpoint.
  let finalReply: Reply | undefined;
  const queue = new RequestQueue();
  const unfinished = new Set<Promise<unknown>>();
  let lastFailure: ModelFailure | undefined;
  const asking: AskModelOptions = {
    api,
    meter,
    breaker,
    fetch: endpoint.fetch,
    idleSeconds: endpoint.idleSeconds,
    keySource: endpoint.keySource,
    endpointName: nameEndpoint(endpoint.baseUrl),
    mask: createMask([endpoint.key]),
    signal: closing.signal,
    onBytes: options.onProgress,
    onAttempt: (failure) => (lastFailure = failure),
  };

  async function forward(
    request: IncomingMessage,
    clientLeft: AbortSignal,
  ): Promise<Reply | undefined> {
    const requestUrl = new URL(request.url ?? '/', 'http://proxy');
    const route = request.method === 'POST' ? api.routes.get(requestUrl.pathname) : undefined;
    if (!isSameSecret(presentedToken(request), token)) return errorReply(401, 'wrong token');
    if (!route) return errorReply(404, 'only the model routes are served here');
    const url = targetOf(endpoint.baseUrl, route.path, requestUrl);
    const headers = { ...forwardedHeaders(request), ...api.authorize(endpoint.key) };

    return queue.run(request, clientLeft, async (body) => {
      const { model, problem } = readModelRequest(tryParseJson(body.toString()));
      if (model === undefined) return errorReply(400, problem);
      if (finalReply) return finalReply;
      try {
        if (!route.isFree) return await askModel(model, { url, headers, body }, asking, clientLeft);
        // A CLI can do without a free route, and many gateways lack it, so its failures are not trouble.
        return (await fetchAnswer({ url, headers, body }, { ...asking, onOutput() {} })).reply;
      } catch (error) {
        if (error !== closing.signal.reason) options.onFatalError(error);
        finalReply = errorReply(400, describeError(error));
        return finalReply;
      }
    });
  }

  function refuse(error: unknown): Reply {
    const code = error instanceof CodeForgeError ? error.code : undefined;
    const message = describeError(error);
    if (code === 'rate_limited') return errorReply(429, message, { 'retry-after': '5' });
    if (code !== 'too_large') return errorReply(400, message);
    lastFailure = { kind: 'context_full', detail: message };
    return errorReply(413, message);
  }

  // Node's time limits end once a request has arrived, so a response may be held for any time.
  const server = createServer({ noDelay: true }, (request, response) => {
    const clientLeft = new AbortController();
    response.once('close', () => clientLeft.abort());
    const work = forward(request, clientLeft.signal)
      .catch(refuse)
      .then((reply) =>
        reply
          ? response.writeHead(reply.status, reply.headers).end(reply.body)
          : response.destroy(),
      )
      .catch(() => response.destroy())
      .finally(() => unfinished.delete(work));
    unfinished.add(work);
  });

  return {
    server,
    token,
    findLastFailure: () => lastFailure,
    close() {
      closing.abort();
      return Promise.all(unfinished);
    },
  };
}
