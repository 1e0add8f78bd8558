import { randomBytes } from 'node:crypto';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { createMask, describeError, isSameSecret, tryParseJson } from '@codeforge/runtime';
import { readAll } from '@codeforge/workspace';
import { z } from 'zod';
import type { Meter } from './meter.ts';
import { NO_TOKENS, type ModelApi } from './model-api.ts';
import { relayAnswer } from './relay-answer.ts';

export interface ModelEndpoint {
  baseUrl: string;
  key: string;
  fetch: typeof fetch;
}

export interface ProxyOptions {
  api: ModelApi;
  endpoint: ModelEndpoint;
  meter: Meter;
  /** The CLIs would retry a refused key for minutes. */
  onKeyRefused(): void;
}

export interface ModelProxy {
  server: Server;
  /** What the CLI holds in place of the key. */
  token: string;
  /** Resolves when every request that was begun has been counted. */
  settled(): Promise<unknown>;
}

const MAX_REQUEST_BYTES = 32 * 2 ** 20;
const FORWARDED_HEADERS =
  /^(accept|content-type|user-agent|originator|x-app|anthropic-.*|openai-beta|session.id)$/;
const ModelRequest = z.object({ model: z.string().max(200) });

/** In a shape that both vendors' clients read. */
function refuse(response: ServerResponse, status: number, message: string): void {
  const body = { type: 'error', error: { type: 'api_error', message } };
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}

function presentedToken({ headers }: IncomingMessage): string {
  return String(headers['x-api-key'] ?? headers.authorization?.replace(/^Bearer /, ''));
}

function forwardedHeaders({ headers }: IncomingMessage): Record<string, string> {
  const kept = Object.entries(headers).filter(([name]) => FORWARDED_HEADERS.test(name));
  return Object.fromEntries(kept.map(([name, value]) => [name, String(value)]));
}

/** One run's way to its model. It swaps the run's token for the real key, and counts tokens. */
export function createModelProxy(options: ProxyOptions): ModelProxy {
  const { api, endpoint, meter } = options;
  const token = `codeforge-run-${randomBytes(24).toString('hex')}`;
  const mask = createMask([endpoint.key]);

  async function forward(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { pathname, search } = new URL(request.url ?? '/', 'http://proxy');
    const route = request.method === 'POST' ? api.routes.get(pathname) : undefined;
    if (!isSameSecret(presentedToken(request), token)) return refuse(response, 401, 'wrong token');
    if (!route) return refuse(response, 404, 'only the model routes are served here');

    const hungUp = new AbortController();
    response.on('close', () => hungUp.abort());
    const body = await readAll(
      request,
      MAX_REQUEST_BYTES,
      'the request is past the limit of 32 MB',
    );
    const model = ModelRequest.safeParse(tryParseJson(body.toString())).data?.model;
    if (!model) return refuse(response, 400, 'the request names no model');

    let tokens = NO_TOKENS;
    try {
      const answer = await endpoint.fetch(endpoint.baseUrl + route + search, {
        method: 'POST',
        headers: { ...forwardedHeaders(request), ...api.authorize(endpoint.key) },
        body,
        redirect: 'error',
        signal: hungUp.signal,
      });
      if (answer.status === 401) options.onKeyRefused();
      await relayAnswer(answer, response, mask, (payload) => (tokens = api.count(tokens, payload)));
    } finally {
      meter.add(model, tokens);
    }
  }

  const inFlight = new Set<Promise<void>>();
  const server = createServer({ noDelay: true }, (request, response) => {
    const work = forward(request, response)
      .catch((error: unknown) => {
        if (response.headersSent) response.destroy();
        else refuse(response, 502, `cannot reach ${endpoint.baseUrl}: ${describeError(error)}`);
      })
      .finally(() => inFlight.delete(work));
    inFlight.add(work);
  });

  return { server, token, settled: () => Promise.all(inFlight) };
}
