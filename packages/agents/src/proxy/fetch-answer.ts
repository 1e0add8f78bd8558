import {
  CodeForgeError,
  truncate,
  tryParseJson,
  type Mask,
  type OutboundInit,
} from '@codeforge/runtime';
import { z } from 'zod';
import { AnswerStream } from './answer-stream.ts';
import { NO_TOKENS, type ModelApi, type TokenCount } from './model-api.ts';
import { findConnectionFailure, readFailure, type ModelFailure } from './model-failure.ts';
import { errorReply, type Reply } from './reply.ts';
import { findRetryAfter } from './retry-after.ts';

export interface UpstreamRequest {
  url: URL;
  headers: Record<string, string>;
  body: Buffer;
}

export interface FetchAnswerOptions {
  api: ModelApi;
  fetch: typeof fetch;
  mask: Mask;
  /** The request fails when the endpoint has sent no byte for this long. */
  idleSeconds: number;
  signal: AbortSignal;
  onBytes(): void;
  /** Is called whenever the answer has grown, and never before its first output. */
  onOutput(tokens: TokenCount): void;
}

/** What one request to the endpoint came to. `reply` is what a client may be shown of it. */
export interface Attempt {
  reply: Reply;
  failure?: ModelFailure;
}

/** An answer is held in memory until it is whole, so its size needs a limit. */
const MAX_ANSWER_BYTES = 64 * 2 ** 20;
const MAX_DETAIL_CHARACTERS = 500;
/** After its last event a stream gets this long to end, so that its connection can be reused. */
const LINGER_MS = 1000;
const RELAYED_HEADERS = ['content-type', 'request-id'];

const WithError = z.object({ error: z.object({}) });

/** Reads a response as text, and calls `onBytes` as it arrives. */
async function* readPieces(answer: Response, onBytes: () => void): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let size = 0;
  for await (const bytes of answer.body ?? []) {
    size += bytes.length;
    if (size > MAX_ANSWER_BYTES)
      throw new CodeForgeError('run_failed', "the model's answer is past the limit of 64 MB", {
        taskCode: 'model_refused',
      });
    onBytes();
    yield decoder.decode(bytes, { stream: true });
  }
}

function toAttempt(answer: Response, body: string, failure: ModelFailure | undefined): Attempt {
  const headers = [...answer.headers].filter(([name]) => RELAYED_HEADERS.includes(name));
  if (failure?.kind === 'past_rate_limit') headers.push(['x-should-retry', 'false']);
  return {
    reply: { status: answer.status, headers: Object.fromEntries(headers), body },
    failure: failure && {
      ...failure,
      retryAfterSeconds: findRetryAfter(answer.headers, failure.detail),
    },
  };
}

async function readPlainAnswer(
  answer: Response,
  pieces: AsyncIterable<string>,
  { api, mask, onOutput }: FetchAnswerOptions,
): Promise<Attempt> {
  const text = (await Array.fromAsync(pieces)).join('');
  const payload = tryParseJson(text);
  if (answer.ok && !WithError.safeParse(payload).success) {
    onOutput(api.count(NO_TOKENS, payload));
    return toAttempt(answer, text, undefined);
  }
  // An endpoint that refuses a key may quote it.
  const masked = mask(text);
  return toAttempt(answer, masked, readFailure(masked, answer.ok ? undefined : answer.status));
}

async function readStreamedAnswer(
  answer: Response,
  pieces: AsyncIterable<string>,
  { api, mask, onOutput }: FetchAnswerOptions,
  onLastEvent: () => void,
): Promise<Attempt> {
  const stream = new AnswerStream(api, mask);
  const isOver = (): boolean => stream.isWhole || stream.failure !== undefined;
  try {
    for await (const piece of pieces) {
      stream.feed(piece);
      if (stream.hasOutput) onOutput(stream.tokens);
      if (isOver()) onLastEvent();
    }
  } catch (error) {
    if (!isOver()) throw error;
  }
  const cut = { kind: 'transient', detail: 'the stream ended before the answer did' } as const;
  return toAttempt(answer, stream.text, isOver() ? stream.failure : cut);
}

/**
 * Sends a request once, and reads its response to the end. It throws only if the signal aborts, or
 * for an error that the endpoint is not expected to cause.
 */
export async function fetchAnswer(
  { url, headers, body }: UpstreamRequest,
  options: FetchAnswerOptions,
): Promise<Attempt> {
  const { fetch, mask, idleSeconds, signal } = options;
  const silence = new AbortController();
  const idleTimer = setTimeout(() => silence.abort(), idleSeconds * 1000);
  let lingerTimer: NodeJS.Timeout | undefined;
  function onBytes(): void {
    idleTimer.refresh();
    options.onBytes();
  }

  async function send(): Promise<Attempt> {
    const init: OutboundInit = {
      method: 'POST',
      headers,
      body,
      redirect: 'manual',
      signal: AbortSignal.any([signal, silence.signal]),
      hasOwnTimeout: true,
    };
    const answer = await fetch(url, init);
    onBytes();
    const pieces = readPieces(answer, onBytes);
    if (!answer.ok || !answer.headers.get('content-type')?.includes('text/event-stream'))
      return readPlainAnswer(answer, pieces, options);
    return readStreamedAnswer(answer, pieces, options, () => {
      lingerTimer ??= setTimeout(() => silence.abort(), LINGER_MS);
    });
  }

  function explain(error: unknown): Attempt {
    signal.throwIfAborted();
    const failure: ModelFailure | undefined = silence.signal.aborted
      ? {
          kind: 'transient',
          detail: `it sent nothing for ${idleSeconds} s; see cli.idle_seconds`,
          silentSeconds: idleSeconds,
        }
      : findConnectionFailure(error);
    if (!failure) throw error;
    return {
      failure,
      reply: errorReply(502, mask(`cannot reach ${url.origin}: ${failure.detail}`)),
    };
  }

  try {
    const { reply, failure } = await send().catch(explain);
    if (!failure) return { reply };
    return {
      reply,
      failure: { ...failure, detail: truncate(mask(failure.detail), MAX_DETAIL_CHARACTERS) },
    };
  } finally {
    clearTimeout(idleTimer);
    clearTimeout(lingerTimer);
  }
}
