import type { Turn } from './turn.ts';
import { newId, type JsonResponse, type Wire } from './wire.ts';

const ERROR_TYPES: Record<number, string> = {
  400: 'invalid_request_error',
  401: 'authentication_error',
  402: 'billing_error',
  403: 'permission_error',
  404: 'not_found_error',
  413: 'request_too_large',
  429: 'rate_limit_error',
  529: 'overloaded_error',
};

function refuse(status: number, message: string): JsonResponse {
  const error = { type: ERROR_TYPES[status] ?? 'api_error', message };
  return { status, body: { type: 'error', error, request_id: newId('req') } };
}

function findToolCall({
  shell,
  write,
  structured,
  tool,
}: Turn): { name: string; input: object } | undefined {
  if (shell) return { name: 'Bash', input: { command: shell } };
  if (write) return { name: 'Write', input: { file_path: write.path, content: write.content } };
  if (structured) return { name: 'StructuredOutput', input: structured };
  return (
    tool && {
      name: tool.namespace ? `${tool.namespace}__${tool.name}` : tool.name,
      input: tool.input,
    }
  );
}

export const anthropicWire: Wire = {
  keyOf: (headers) => headers['x-api-key']?.toString(),

  findProblem({ headers, body }) {
    if (!headers['anthropic-version']) return 'anthropic-version: header is required';
    return typeof body.max_tokens === 'number' ? undefined : 'max_tokens: Field required';
  },

  answer({ model }, turn, { input, cached, output }) {
    const call = findToolCall(turn);
    const usage = {
      input_tokens: input,
      cache_read_input_tokens: cached,
      cache_creation_input_tokens: 0,
      output_tokens: 1,
    };
    const message = {
      id: newId('msg'),
      type: 'message',
      role: 'assistant',
      model,
      content: [],
      usage,
    };
    return {
      preamble: [{ type: 'message_start', message }, { type: 'ping' }],
      output: [
        {
          type: 'content_block_start',
          index: 0,
          content_block: call
            ? { type: 'tool_use', id: newId('toolu'), name: call.name, input: {} }
            : { type: 'text', text: '' },
        },
        {
          type: 'content_block_delta',
          index: 0,
          delta: call
            ? { type: 'input_json_delta', partial_json: JSON.stringify(call.input) }
            : { type: 'text_delta', text: turn.text ?? '' },
        },
        { type: 'content_block_stop', index: 0 },
      ],
      ending: [
        {
          type: 'message_delta',
          delta: { stop_reason: call ? 'tool_use' : 'end_turn', stop_sequence: null },
          usage: { output_tokens: output },
        },
        { type: 'message_stop' },
      ],
      outputTokensBeforeEnding: usage.output_tokens + 1,
    };
  },

  refuse,
  troubles: {
    overloaded: refuse(529, 'Overloaded'),
    rate_limited: refuse(
      429,
      'This request would exceed the rate limit for your organization of 20,000 input tokens per minute.',
    ),
    server_error: refuse(500, 'Internal server error'),
    out_of_credit: refuse(
      400,
      'Your credit balance is too low to access the Anthropic API. Please go to Plans & Billing to upgrade or purchase credits.',
    ),
    context_full: refuse(400, 'prompt is too long: 1036683 tokens > 1000000 maximum'),
  },
  streamError: [{ type: 'error', error: { type: 'overloaded_error', message: 'Overloaded' } }],
};
