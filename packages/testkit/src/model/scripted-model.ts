import type { IncomingMessage, ServerResponse } from 'node:http';
import { text as readText } from 'node:stream/consumers';
import { z } from 'zod';
import { serveOnLoopback, type LoopbackServer } from '../loopback.ts';
import { anthropicWire } from './anthropic-wire.ts';
import { Ledger, type LedgerEntry } from './ledger.ts';
import { openAiWire } from './openai-wire.ts';
import { playTurn, sendJson } from './play-turn.ts';
import { playScript, type ModelRequest, type Script, type Turn } from './turn.ts';
import type { Wire } from './wire.ts';

export const MODEL_KEY = 'made-up-model-key-0123456789';

/** Pass this as `after` for a response that never arrives. */
export const NEVER: Promise<never> = new Promise(() => undefined);

const WIRES: Record<string, Wire> = { '/v1/messages': anthropicWire, '/v1/responses': openAiWire };
const Body = z.looseObject({ model: z.string() });

export interface ScriptOptions {
  /** If false, `requests` stays empty, so that a long run needs constant memory. */
  keepsRequests?: boolean;
  /** Is called as each request ends, including those that an outage or a wrong key refuses. */
  onEntry?(entry: LedgerEntry, request: ModelRequest): void;
}

export interface ScriptedModel extends LoopbackServer {
  /** The requests with an accepted key that were received since the last call to `script`. */
  requests: ModelRequest[];
  /** The totals of the requests that were received since the last call to `script`. */
  readonly ledger: Ledger;
  /** The API keys that the model accepts. */
  keys: Set<string>;
  script(turns: Script, options?: ScriptOptions): void;
  /** Gives every request this turn instead of the script's. By default the model is overloaded. */
  startOutage(turn?: Turn): void;
  endOutage(): void;
}

/** Starts a fake model server that both real CLIs accept as their vendor's API. */
export async function startScriptedModel(): Promise<ScriptedModel> {
  const requests: ModelRequest[] = [];
  const keys = new Set([MODEL_KEY]);
  let nextTurn = playScript([]);
  let options: ScriptOptions = {};
  let ledger = new Ledger();
  let outage: Turn | undefined;

  function chooseTurn(wire: Wire, request: ModelRequest): Turn {
    if (options.keepsRequests !== false) requests.push(request);
    const problem = wire.findProblem(request);
    return problem ? { error: { status: 400, message: problem } } : (outage ?? nextTurn(request));
  }

  async function serve(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const { headers, url = '' } = incoming;
    const path = url.replace(/\?.*/, '');
    const isListing = incoming.method === 'GET' && path === '/v1/models';
    const callerWire = headers['anthropic-version'] ? anthropicWire : openAiWire;
    const wire = isListing ? callerWire : WIRES[path];
    if (!wire || (incoming.method !== 'POST' && !isListing))
      return sendJson(response, callerWire.refuse(404, 'scripted 404'));
    const key = wire.keyOf(headers) ?? '';
    const error = keys.has(key) ? undefined : { status: 401, message: `invalid key ${key}` };
    if (isListing) {
      const listing = { status: 200, body: { data: [] } };
      return sendJson(response, error ? wire.refuse(error.status, error.message) : listing);
    }

    const text = await readText(incoming);
    const body = Body.parse(JSON.parse(text));
    const request = { path, headers, model: body.model, text, body };
    // A request that outlasts its script is counted with that script.
    const counted = { ledger, options };
    const turn = error ? { error } : chooseTurn(wire, request);
    const entry = await playTurn(wire, request, turn, response);
    counted.ledger.add(entry);
    counted.options.onEntry?.(entry, request);
  }

  const server = await serveOnLoopback((incoming, response) => {
    serve(incoming, response).catch((error) => {
      if (response.headersSent) response.destroy();
      else sendJson(response, anthropicWire.refuse(400, `${error}`));
    });
  });
  return {
    ...server,
    requests,
    keys,
    get ledger() {
      return ledger;
    },
    script(turns, scriptOptions = {}) {
      requests.length = 0;
      ledger = new Ledger();
      nextTurn = playScript(turns);
      options = scriptOptions;
    },
    startOutage(turn = { trouble: 'overloaded' }) {
      outage = turn;
    },
    endOutage() {
      outage = undefined;
    },
  };
}
