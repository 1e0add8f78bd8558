import { randomUUID } from 'node:crypto';
import type { IncomingHttpHeaders, ServerResponse } from 'node:http';

/**
 * Describes the model's response to one request. Each CLI receives it as a call to that CLI's own
 * tools.
 */
export interface Turn {
  text?: string;
  shell?: string;
  write?: { path: string; content: string };
  structured?: object;
  tool?: { name: string; input: object; namespace?: string };
  error?: { status: number; message?: string; headers?: Record<string, string> };
  usage?: Partial<TurnUsage>;
  /** The answer is held back until this settles. */
  after?: Promise<unknown>;
}

export interface TurnUsage {
  input: number;
  cached: number;
  output: number;
}

export interface ModelRequest {
  path: string;
  headers: IncomingHttpHeaders;
  model: string;
  /** The raw request body, so that a test can search for what the model was told. */
  text: string;
  body: Record<string, unknown>;
}

/** Implements one vendor's wire protocol. */
export interface Wire {
  keyOf(headers: IncomingHttpHeaders): string | undefined;
  /** Returns the reason that the real service would respond with 400, if it would. */
  findProblem(request: ModelRequest): string | undefined;
  answer(response: ServerResponse, request: ModelRequest, turn: Turn, usage: TurnUsage): void;
}

export function newId(prefix: string): string {
  return `${prefix}_${randomUUID().replaceAll('-', '')}`;
}

export function sendEvents(
  response: ServerResponse,
  events: ({ type: string } & Record<string, unknown>)[],
): void {
  response.writeHead(200, { 'content-type': 'text/event-stream' });
  for (const event of events)
    response.write(`event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`);
  response.end();
}
