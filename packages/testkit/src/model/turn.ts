import type { IncomingHttpHeaders } from 'node:http';

/** The failures after which the same request may succeed. */
export const TRANSIENT_TROUBLES = [
  'overloaded',
  'rate_limited',
  'server_error',
  /** A 200 stream that holds an error and no output. */
  'error_in_stream',
  /** A 200 stream that holds one finished paragraph, and then an error. */
  'error_mid_stream',
  /** The connection closes before the response's headers. */
  'dropped',
  /** The connection closes after one finished paragraph. */
  'dropped_mid_stream',
] as const;
export type TransientTrouble = (typeof TRANSIENT_TROUBLES)[number];
export type Trouble = TransientTrouble | 'out_of_credit' | 'context_full';

/** The paragraph with which a cut answer begins. */
export const CUT_TEXT = 'This answer will be cut.';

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
  /** A call to a tool whose input is plain text. Only OpenAI's API has such tools. */
  customTool?: { name: string; input: string };
  error?: { status: number; message?: string; headers?: Record<string, string> };
  /** The request fails in this way, in its vendor's own form. */
  trouble?: Trouble;
  /** The `retry-after` header of a `trouble` that has an error status. */
  retryAfterSeconds?: number;
  usage?: Partial<TurnUsage>;
  /** The answer is held back until this settles. */
  after?: Promise<unknown>;
  /** The model then sends nothing for this long. */
  delayMs?: number;
  /** The answer stops between its output and its token count until this settles. */
  beforeEnd?: Promise<unknown>;
}

/** `input` does not include `cached`. */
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

/** A list gives one turn to each request. A function chooses a turn for each request. */
export type Script = Turn[] | ((request: ModelRequest) => Turn);

/**
 * Returns the function that plays a script. A request after a list's last turn gets a 400, so a
 * wrong script fails fast.
 */
export function playScript(script: Script): (request: ModelRequest) => Turn {
  if (!Array.isArray(script)) return script;
  const left = [...script];
  return () => left.shift() ?? { error: { status: 400, message: 'the script is used up' } };
}
