import { createParser, type EventSourceMessage } from 'eventsource-parser';
import type { z } from 'zod';
import type { Route } from '../routes/route.ts';
import { tryParseJson } from '../try-parse-json.ts';
import { ApiError } from './api-error.ts';
import { backOff } from './back-off.ts';
import { toApiError, send, unreachable, type AnyInput, type ClientOptions } from './send.ts';

export interface StreamOptions {
  /** Begin after the event with this id. */
  after?: number;
  signal?: AbortSignal;
  /** Hears of each connection, and of each that was lost or refused. */
  onConnection?(state: { isConnected: true } | { isConnected: false; error: ApiError }): void;
  /** A connection that is silent for this long is made again. Keep it above the server's keepalive. Unset, 60. */
  silenceSeconds?: number;
}

/**
 * Yields the messages of one connection. The silence timeout counts only time spent waiting for the
 * server, so a slow reader does not trigger it.
 */
async function* readMessages(
  options: ClientOptions,
  route: Route,
  input: AnyInput,
  silenceMs: number,
): AsyncGenerator<EventSourceMessage> {
  const connection = new AbortController();
  const signal = AbortSignal.any([connection.signal, ...(input.signal ? [input.signal] : [])]);
  async function withSilenceTimeout<T>(waiting: Promise<T>): Promise<T> {
    const timer = setTimeout(() => connection.abort(new Error('it has gone silent')), silenceMs);
    try {
      return await waiting;
    } catch (error) {
      input.signal?.throwIfAborted();
      throw error instanceof ApiError ? error : unreachable(options.url, error);
    } finally {
      clearTimeout(timer);
    }
  }

  try {
    const response = await withSilenceTimeout(send(options, route, { ...input, signal }));
    if (!response.body || !response.headers.get('content-type')?.startsWith('text/event-stream'))
      throw toApiError(options, response, await withSilenceTimeout(response.text()));
    const messages: EventSourceMessage[] = [];
    const parser = createParser({ onEvent: (message) => messages.push(message) });
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    for (
      let read = await withSilenceTimeout(reader.read());
      !read.done;
      read = await withSilenceTimeout(reader.read())
    ) {
      parser.feed(read.value);
      yield* messages.splice(0);
    }
  } finally {
    connection.abort();
  }
}

/**
 * Yields each event of a log once and in order, and ends when the task or run has finished. It
 * reconnects for as long as necessary. Events that this version does not know are skipped.
 */
export async function* followStream<Event>(
  options: ClientOptions,
  route: Route,
  schema: z.ZodType<Event>,
  { after = 0, onConnection, silenceSeconds = 60, ...input }: AnyInput & StreamOptions,
): AsyncGenerator<Event & { id: number }> {
  let lastId = after;
  for (let failures = 1; ; failures++) {
    try {
      const resuming = { ...input, headers: { 'last-event-id': lastId } };
      for await (const { event: name, id, data } of readMessages(
        options,
        route,
        resuming,
        silenceSeconds * 1000,
      )) {
        if (name === 'done') return;
        if (name === 'connected') {
          failures = 1;
          onConnection?.({ isConnected: true });
        }
        if (name || !id) continue;
        lastId = Number(id);
        const event = schema.safeParse(tryParseJson(data));
        if (event.success) yield { ...event.data, id: lastId };
      }
    } catch (error) {
      if (!(error instanceof ApiError && error.isPassing)) throw error;
      onConnection?.({ isConnected: false, error });
    }
    await backOff(failures, input.signal);
  }
}
