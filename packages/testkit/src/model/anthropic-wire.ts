import { newId, sendEvents, type Turn, type Wire } from './turn.ts';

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

  answer(response, { model }, turn, { input, cached, output }) {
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
    sendEvents(response, [
      { type: 'message_start', message },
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
      {
        type: 'message_delta',
        delta: { stop_reason: call ? 'tool_use' : 'end_turn', stop_sequence: null },
        usage: { output_tokens: output },
      },
      { type: 'message_stop' },
    ]);
  },
};
