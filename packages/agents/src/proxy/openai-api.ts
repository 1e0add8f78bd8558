import { z } from 'zod';
import type { ModelApi } from './model-api.ts';

const Tokens = z.int().min(0);

const WithUsage = z.object({
  usage: z.object({
    input_tokens: Tokens,
    input_tokens_details: z
      .object({ cached_tokens: Tokens.nullish(), cache_write_tokens: Tokens.nullish() })
      .nullish(),
    output_tokens: Tokens,
  }),
});

const Payload = z.union([
  WithUsage,
  z.object({ response: WithUsage }).transform((e) => e.response),
]);

/** An incomplete response was stopped on purpose, at a limit or by a filter, and was not cut. */
const LastEvent = z.object({ type: z.enum(['response.completed', 'response.incomplete']) });

export const openAiApi: ModelApi = {
  vendor: 'openai',
  defaultBaseUrl: 'https://api.openai.com/v1',
  keyVariable: 'OPENAI_API_KEY',
  routes: new Map(['/responses', '/responses/compact'].map((path) => [`/v1${path}`, { path }])),
  // Azure reads the `api-key` header instead of `authorization`.
  authorize: (key) => ({ authorization: `Bearer ${key}`, 'api-key': key }),
  outputEvent: /^response\.(?!(created|queued|in_progress|metadata)$)/,
  endsAnswer: (payload) => LastEvent.safeParse(payload).success,
  count(soFar, payload) {
    const usage = Payload.safeParse(payload).data?.usage;
    if (!usage) return soFar;
    // OpenAI counts cached tokens inside the input.
    const cacheRead = usage.input_tokens_details?.cached_tokens ?? 0;
    const cacheWrite = usage.input_tokens_details?.cache_write_tokens ?? 0;
    const input = Math.max(0, usage.input_tokens - cacheRead - cacheWrite);
    return { input, cacheRead, cacheWrite, output: usage.output_tokens };
  },
};
