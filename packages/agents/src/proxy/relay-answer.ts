import type { ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { tryParseJson, type Mask } from '@codeforge/runtime';
import { createParser } from 'eventsource-parser';

const RELAYED_HEADERS = [
  'content-type',
  'request-id',
  'retry-after',
  'retry-after-ms',
  'x-should-retry',
];

const ESCAPE = /\\ud[89ab]\w\w\\ud[c-f]\w\w|(\\ud[89a-f]\w\w)|\\./gi;

/** Codex drops, without a word, an event that holds half a surrogate pair. */
function mendSurrogates(json: string): string {
  return json.replaceAll(ESCAPE, (escape, half?: string) => (half ? '\\ufffd' : escape));
}

async function* relayEvents(
  body: AsyncIterable<Uint8Array>,
  observe: (payload: unknown) => void,
): AsyncGenerator<string> {
  const ready: string[] = [];
  const parser = createParser({
    onComment: (comment) => ready.push(`: ${comment}\n\n`),
    onEvent({ event, data }) {
      observe(tryParseJson(data));
      const lines = mendSurrogates(data).replaceAll('\n', '\ndata: ');
      ready.push(`${event ? `event: ${event}\n` : ''}data: ${lines}\n\n`);
    },
  });
  const decoder = new TextDecoder();
  for await (const chunk of body) {
    parser.feed(decoder.decode(chunk, { stream: true }));
    yield* ready.splice(0);
  }
}

/** Passes the model's answer on as it arrives, and shows each JSON payload in it to `observe`. */
export async function relayAnswer(
  answer: Response,
  response: ServerResponse,
  mask: Mask,
  observe: (payload: unknown) => void,
): Promise<void> {
  for (const name of RELAYED_HEADERS) {
    const value = answer.headers.get(name);
    if (value) response.setHeader(name, value);
  }
  response.statusCode = answer.status;

  if (!answer.body || !answer.headers.get('content-type')?.includes('text/event-stream')) {
    const text = await answer.text();
    observe(tryParseJson(text));
    // An endpoint that refuses a key may quote it.
    response.end(mask(text));
    return;
  }

  response.flushHeaders();
  await pipeline(relayEvents(answer.body, observe), response);
}
