import type { IncomingMessage, ServerResponse } from 'node:http';
import { text as readText } from 'node:stream/consumers';
import { z } from 'zod';
import { serveOnLoopback, type LoopbackServer } from '../loopback.ts';
import { anthropicWire } from './anthropic-wire.ts';
import { openAiWire } from './openai-wire.ts';
import type { ModelRequest, Turn, Wire } from './turn.ts';

export const MODEL_KEY = 'made-up-model-key-0123456789';

/** Pass this as `after` for a response that never arrives. */
export const NEVER: Promise<never> = new Promise(() => undefined);

const WIRES: Record<string, Wire> = { '/v1/messages': anthropicWire, '/v1/responses': openAiWire };
const DEFAULT_USAGE = { input: 100, cached: 0, output: 20 };
const ERROR_TYPES: Record<number, string> = {
  400: 'invalid_request_error',
  401: 'authentication_error',
  429: 'rate_limit_error',
};
const Body = z.looseObject({ model: z.string() });

export interface ScriptedModel extends LoopbackServer {
  /** The requests received since the last call to `script`. */
  requests: ModelRequest[];
  /** The API keys that the model accepts. */
  keys: Set<string>;
  /**
   * Each request uses one turn. A request after the last turn gets a 400, so a wrong script fails
   * fast.
   */
  script(turns: Turn[] | ((request: ModelRequest) => Turn)): void;
}

function sendError(response: ServerResponse, error: NonNullable<Turn['error']>): void {
  const { status, message = `scripted ${status}`, headers } = error;
  const type = ERROR_TYPES[status] ?? 'api_error';
  response.writeHead(status, { 'content-type': 'application/json', ...headers });
  response.end(JSON.stringify({ type: 'error', error: { type, code: type, message } }));
}

/** Starts a fake model server that both real CLIs accept as their vendor's API. */
export async function startScriptedModel(): Promise<ScriptedModel> {
  const requests: ModelRequest[] = [];
  const keys = new Set([MODEL_KEY]);
  let nextTurn = (_: ModelRequest): Turn | undefined => undefined;

  async function serve(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const { headers, url = '' } = incoming;
    const path = url.replace(/\?.*/, '');
    const isListing = incoming.method === 'GET' && path === '/v1/models';
    const callerWire = headers['anthropic-version'] ? anthropicWire : openAiWire;
    const wire = isListing ? callerWire : WIRES[path];
    if (!wire || (incoming.method !== 'POST' && !isListing))
      return sendError(response, { status: 404 });
    const key = wire.keyOf(headers) ?? '';
    if (!keys.has(key)) return sendError(response, { status: 401, message: `invalid key ${key}` });

    if (isListing)
      return void response
        .writeHead(200, { 'content-type': 'application/json' })
        .end('{"data":[]}');
    const text = await readText(incoming);
    const body = Body.parse(JSON.parse(text));
    const request = { path, headers, model: body.model, text, body };
    requests.push(request);
    const problem = wire.findProblem(request);
    const turn = problem ? undefined : nextTurn(request);
    if (!turn)
      return sendError(response, { status: 400, message: problem ?? 'the script is used up' });
    await turn.after;
    if (turn.error) return sendError(response, turn.error);
    wire.answer(response, request, turn, { ...DEFAULT_USAGE, ...turn.usage });
  }

  const server = await serveOnLoopback((incoming, response) => {
    serve(incoming, response).catch((error) =>
      sendError(response, { status: 400, message: `${error}` }),
    );
  });
  return {
    ...server,
    requests,
    keys,
    script(turns) {
      requests.length = 0;
      const left = Array.isArray(turns) ? [...turns] : [];
      nextTurn = Array.isArray(turns) ? () => left.shift() : turns;
    },
  };
}
