import { z } from 'zod';
import type { ModelApi } from './model-api.ts';

const Tokens = z.int().min(0).nullish();

const WithUsage = z.object({
  usage: z.object({
    input_tokens: Tokens,
    cache_read_input_tokens: Tokens,
    cache_creation_input_tokens: Tokens,
    output_tokens: Tokens,
  }),
});

const Payload = z.union([WithUsage, z.object({ message: WithUsage }).transform((e) => e.message)]);

/** Some gateways leave out `message_stop`, and an answer is whole once it has its stop reason. */
const LastEvent = z.union([
  z.object({ type: z.literal('message_stop') }),
  z.object({ type: z.literal('message_delta'), delta: z.object({ stop_reason: z.string() }) }),
]);

export const anthropicApi: ModelApi = {
  vendor: 'anthropic',
  defaultBaseUrl: 'https://api.anthropic.com',
  keyVariable: 'ANTHROPIC_API_KEY',
  routes: new Map([
    ['/v1/messages', { path: '/v1/messages' }],
    ['/v1/messages/count_tokens', { path: '/v1/messages/count_tokens', isFree: true }],
  ]),
  authorize: (key) => ({ 'x-api-key': key }),
  outputEvent: /^(content_block_|message_(delta|stop)$)/,
  endsAnswer: (payload) => LastEvent.safeParse(payload).success,
  // `message_start` gives the input, and each `message_delta` the running totals.
  count(soFar, payload) {
    const usage = Payload.safeParse(payload).data?.usage;
    return {
      input: usage?.input_tokens ?? soFar.input,
      cacheRead: usage?.cache_read_input_tokens ?? soFar.cacheRead,
      cacheWrite: usage?.cache_creation_input_tokens ?? soFar.cacheWrite,
      output: usage?.output_tokens ?? soFar.output,
    };
  },
};
