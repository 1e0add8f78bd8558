import { randomUUID } from 'node:crypto';
import type { IncomingHttpHeaders, ServerResponse } from 'node:http';

/** What the model does in answer to one request. Each CLI gets it in the form of its own tools. */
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
  /** The whole body, for finding what the model was told. */
  text: string;
  body: Record<string, unknown>;
}

/** One vendor's side of the conversation. */
export interface Wire {
  keyOf(headers: IncomingHttpHeaders): string | undefined;
  /** Why the real service would answer 400, if it would. */
  findFault(request: ModelRequest): string | undefined;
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
