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

  const parser = createParser({ onEvent: ({ data }) => observe(tryParseJson(data)) });
  const decoder = new TextDecoder();
  response.flushHeaders();
  await pipeline(
    answer.body,
    async function* (chunks: AsyncIterable<Uint8Array>) {
      for await (const chunk of chunks) {
        parser.feed(decoder.decode(chunk, { stream: true }));
        yield chunk;
      }
    },
    response,
  );
}
