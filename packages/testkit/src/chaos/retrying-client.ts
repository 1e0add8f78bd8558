import { pause, tryParseJson } from '@codeforge/runtime';
import { createParser } from 'eventsource-parser';
import { z } from 'zod';
import { UPSTREAM_HEADER } from '../servers/nginx.ts';
import { ADMIN_TOKEN } from '../stack/stack.ts';

const RETRY_MS = 250;

const LoggedEvent = z.looseObject({ event: z.string(), ts: z.string() });
export type LoggedEvent = z.infer<typeof LoggedEvent> & { id: number };

export interface Call {
  method?: string;
  body?: unknown;
  headers?: Record<string, string>;
  /** This status means that an earlier try, whose response was lost, has taken effect. */
  repeatedStatus?: number;
}

/** Holds what a client has read of one event log, across all its connections. */
export interface StreamState {
  path: string;
  events: LoggedEvent[];
  /** Counts the connections that ended before the log did. */
  reconnects: number;
  /** The port of the gateway that is serving the stream now. */
  gatewayPort?: number;
}

export function newStreamState(path: string): StreamState {
  return { path, events: [], reconnects: 0 };
}

/** This client does what the docs advise: it retries calls and resumes streams. */
export class RetryingClient {
  readonly #url: string;
  readonly #signal: AbortSignal;

  constructor(url: string, signal: AbortSignal) {
    this.#url = url;
    this.#signal = signal;
  }

  /** Makes a call once. Returns undefined if the connection broke. */
  async once(
    path: string,
    call: Call = {},
  ): Promise<{ status: number; body: unknown } | undefined> {
    try {
      const response = await this.#send(path, call);
      const text = await response.text();
      return { status: response.status, body: tryParseJson(text) ?? text };
    } catch {
      this.#signal.throwIfAborted();
      return undefined;
    }
  }

  /**
   * Retries a call through an outage, so the call must be safe to repeat. Any other error is
   * thrown.
   */
  async call(path: string, call?: Call): Promise<unknown> {
    for (; ; await pause(RETRY_MS)) {
      const reply = await this.once(path, call);
      if (!reply || [502, 503, 504].includes(reply.status)) continue;
      if (reply.status < 300 || reply.status === call?.repeatedStatus) return reply.body;
      throw new Error(`${path} answered ${reply.status}: ${JSON.stringify(reply.body)}`);
    }
  }

  /** Reads a stream until its task or run has finished. */
  async follow(stream: StreamState): Promise<StreamState> {
    while (!(await this.#readStream(stream).catch(() => false))) {
      if (stream.gatewayPort) stream.reconnects++;
      stream.gatewayPort = undefined;
      await pause(RETRY_MS);
      this.#signal.throwIfAborted();
    }
    stream.gatewayPort = undefined;
    return stream;
  }

  #send(path: string, { body, headers, method = body ? 'POST' : 'GET' }: Call): Promise<Response> {
    return fetch(new URL(path, `${this.#url}/api/v1/`), {
      method,
      headers: { authorization: `Bearer ${ADMIN_TOKEN}`, ...headers },
      body: typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body),
      signal: this.#signal,
    });
  }

  async #readStream(stream: StreamState): Promise<boolean> {
    const headers = { 'last-event-id': `${stream.events.at(-1)?.id ?? 0}` };
    const response = await this.#send(`${stream.path}/stream`, { headers });
    if (!response.ok || !response.body) return response.text().then(() => false);
    stream.gatewayPort = Number(response.headers.get(UPSTREAM_HEADER)?.split(':').at(-1));
    let isDone = false;
    const parser = createParser({
      onEvent({ event, id, data }) {
        if (!event) stream.events.push({ ...LoggedEvent.parse(JSON.parse(data)), id: Number(id) });
        isDone ||= event === 'done';
      },
    });
    for await (const text of response.body.pipeThrough(new TextDecoderStream())) parser.feed(text);
    return isDone;
  }
}
