import type { ServerResponse } from 'node:http';
import { pause } from '@codeforge/runtime';
import type { LedgerEntry } from './ledger.ts';
import { CUT_TEXT, type ModelRequest, type Turn } from './turn.ts';
import type { JsonResponse, StreamEvent, Wire } from './wire.ts';

const DEFAULT_USAGE = { input: 100, cached: 0, output: 20 };

export function sendJson(
  response: ServerResponse,
  { status, body }: JsonResponse,
  headers?: Record<string, string>,
): void {
  response.writeHead(status, { 'content-type': 'application/json', ...headers });
  response.end(JSON.stringify(body));
}

function sendEvents(response: ServerResponse, events: StreamEvent[], onSent?: () => void): void {
  if (!response.headersSent) response.writeHead(200, { 'content-type': 'text/event-stream' });
  const frames = events.map((event) => `event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`);
  response.write(frames.join(''), onSent);
}

/** Responds to a request as its turn says, and returns what the model would bill for it. */
export async function playTurn(
  wire: Wire,
  request: ModelRequest,
  turn: Turn,
  response: ServerResponse,
): Promise<LedgerEntry> {
  const leaving = new AbortController();
  const left = new Promise((resolve) => response.once('close', resolve)).then(() =>
    leaving.abort(),
  );
  if (turn.after) await Promise.race([turn.after, left]);
  if (turn.delayMs) await pause(turn.delayMs, leaving.signal);
  if (response.destroyed) return { outcome: 'abandoned' };

  const { error, trouble, retryAfterSeconds } = turn;
  if (error) {
    const { status, message = `scripted ${status}`, headers } = error;
    sendJson(response, wire.refuse(status, message), headers);
    return { outcome: 'refused' };
  }

  const usage = { ...DEFAULT_USAGE, ...turn.usage };
  const events = wire.answer(request, trouble ? { text: CUT_TEXT } : turn, usage);
  const begun = [...events.preamble, ...events.output];
  const cut: LedgerEntry = {
    outcome: 'cut',
    tokens: { ...usage, output: events.outputTokensBeforeEnding },
  };
  switch (trouble) {
    case undefined:
      sendEvents(response, begun);
      if (turn.beforeEnd) await Promise.race([turn.beforeEnd, left]);
      if (response.destroyed) return cut;
      sendEvents(response, events.ending);
      response.end();
      return { outcome: 'answered', tokens: usage };
    case 'dropped':
      response.destroy();
      return { outcome: 'refused' };
    case 'dropped_mid_stream':
      // Closing the socket gracefully makes sure that the output arrives before the loss does.
      sendEvents(response, begun, () => response.socket?.end());
      return cut;
    case 'error_mid_stream':
      sendEvents(response, [...begun, ...wire.streamError]);
      response.end();
      return cut;
    default: {
      const failure = trouble === 'error_in_stream' ? wire.streamError : wire.troubles[trouble];
      if (Array.isArray(failure)) {
        sendEvents(response, [...events.preamble, ...failure]);
        response.end();
      } else {
        const hasWait = retryAfterSeconds !== undefined;
        sendJson(response, failure, hasWait ? { 'retry-after': `${retryAfterSeconds}` } : {});
      }
      return { outcome: 'refused' };
    }
  }
}
