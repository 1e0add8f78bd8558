import type { ServerResponse } from 'node:http';
import { WakeSignal, type Config } from '@codeforge/runtime';
import { isTokenLive, readEvents, revocationTopic, type Store } from '@codeforge/store';
import type { Caller } from '../http/authenticate.ts';
import { SseWriter } from './sse-writer.ts';

const PAGE_SIZE = 100;
/** The stream also polls, because signals can be lost and there are none while Redis is down. */
const POLL_INTERVAL_MS = 5000;

export type StreamSettings = Pick<
  Config['server'],
  'stream_keepalive_seconds' | 'stream_stall_seconds' | 'stream_max_seconds'
>;

export interface LogState {
  lastEvent: number;
  isFinished: boolean;
  /** The data of the `connected` and `done` events. */
  summary: object;
}

export interface LogSource {
  streamId: string;
  /** If the reader's token is revoked, the stream ends without `done`. */
  reader: Caller;
  afterSeq: number;
  getState(): Promise<LogState>;
}

export interface StreamHost {
  store: Pick<Store, 'db' | 'signals'>;
  settings: StreamSettings;
  /**
   * When this signal aborts, the stream ends without `done`, so that the client resumes on another
   * gateway.
   */
  closing: AbortSignal;
}

function describeSpan(seconds: number): string {
  return seconds % 60 === 0 ? `${seconds / 60} minutes` : `${seconds} seconds`;
}

async function follow(
  host: StreamHost,
  source: LogSource,
  response: ServerResponse,
  wakeSignal: WakeSignal,
): Promise<void> {
  const { store, settings, closing } = host;
  const keepaliveMs = settings.stream_keepalive_seconds * 1000;
  const endsAt = performance.now() + settings.stream_max_seconds * 1000;
  let keepaliveAt = performance.now() + keepaliveMs;
  let cursor = source.afterSeq;
  const { isAdmin, tokenId } = source.reader;
  const isRevoked = async (): Promise<boolean> =>
    !isAdmin && !(await isTokenLive(store.db, tokenId));

  let state = await source.getState();
  const writer = new SseWriter(response, settings.stream_stall_seconds);
  await writer.named('connected', state.summary);

  while (writer.isOpen && !closing.aborted) {
    // A state is committed with its events, so every event up to `lastEvent` can be read.
    while (cursor < state.lastEvent && writer.isOpen) {
      const page = await readEvents(store.db, source.streamId, cursor, PAGE_SIZE);
      for (const event of page) await writer.logged(event);
      cursor = page.at(-1)?.seq ?? state.lastEvent;
      if (cursor < state.lastEvent && (await isRevoked())) return;
    }
    if (state.isFinished) return writer.named('done', state.summary);
    if (performance.now() >= endsAt) {
      const message = `stream closed after ${describeSpan(settings.stream_max_seconds)}`;
      return writer.named('timeout', { message });
    }
    if (performance.now() >= keepaliveAt) {
      await writer.keepalive();
      keepaliveAt = performance.now() + keepaliveMs;
    }
    await wakeSignal.wait(
      Math.min(POLL_INTERVAL_MS, Math.min(keepaliveAt, endsAt) - performance.now()),
    );
    state = await source.getState();
    if (await isRevoked()) return;
  }
}

/** Streams an event log from a cursor, so that any gateway can serve or resume any stream. */
export async function streamLog(
  host: StreamHost,
  source: LogSource,
  response: ServerResponse,
): Promise<undefined> {
  const wakeSignal = new WakeSignal();
  const topics = [source.streamId, revocationTopic(source.reader.tokenId)];
  const subscriptions = topics.map((topic) => host.store.signals.subscribe(topic, wakeSignal.wake));
  host.closing.addEventListener('abort', wakeSignal.wake);
  response.on('close', wakeSignal.wake);
  try {
    await follow(host, source, response, wakeSignal);
    response.end();
  } finally {
    for (const unsubscribe of subscriptions) unsubscribe();
    host.closing.removeEventListener('abort', wakeSignal.wake);
  }
}
