import type { ServerResponse } from 'node:http';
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

/** Codex silently drops an event that holds half a surrogate pair. */
function replaceLoneSurrogates(json: string): string {
  return json.replaceAll(ESCAPE, (escape, half?: string) => (half ? '\\ufffd' : escape));
}

/**
 * Streams the model's response to the client, and passes each JSON payload to `observe`. The
 * response is read to the end even if the client disconnects, because the token count comes last.
 */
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
    response.end(answer.ok ? text : mask(text));
    return;
  }

  const parser = createParser({
    onComment: (comment) => response.write(`: ${comment}\n\n`),
    onEvent({ event, data }) {
      observe(tryParseJson(data));
      const shown = /error|failed/.test(event ?? '') ? mask(data) : data;
      const lines = replaceLoneSurrogates(shown).replaceAll('\n', '\ndata: ');
      response.write(`${event ? `event: ${event}\n` : ''}data: ${lines}\n\n`);
    },
  });
  response.flushHeaders();
  for await (const text of answer.body.pipeThrough(new TextDecoderStream())) parser.feed(text);
  response.end();
}
