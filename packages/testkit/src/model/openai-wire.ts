import { z } from 'zod';
import type { Turn } from './turn.ts';
import { newId, type JsonResponse, type StreamEvent, type Wire } from './wire.ts';

const ObjectSchema = z.object({
  properties: z.record(z.string(), z.unknown()),
  required: z.array(z.string()).default([]),
  additionalProperties: z.unknown().optional(),
});

const StrictFormat = z.object({
  format: z.object({ strict: z.literal(true), schema: z.unknown() }),
});

/**
 * OpenAI's strict mode requires every object to forbid extra keys and to require all of its own.
 */
function isStrict(schema: unknown): boolean {
  if (typeof schema !== 'object' || schema === null) return true;
  const object = ObjectSchema.safeParse(schema).data;
  if (!object) return Object.values(schema).every(isStrict);
  return (
    object.additionalProperties === false &&
    Object.entries(object.properties).every(
      ([key, inner]) => object.required.includes(key) && isStrict(inner),
    )
  );
}

/** Codex applies a patch in this form by itself, whatever tools the model was offered. */
function patchCommand({ path, content }: NonNullable<Turn['write']>): string {
  const added = content.replace(/\n$/, '').replaceAll(/^/gm, '+');
  return `apply_patch <<'PATCH'\n*** Begin Patch\n*** Add File: ${path}\n${added}\n*** End Patch\nPATCH`;
}

type OutputItem = { id: string } & (
  | { type: 'function_call'; call_id: string; name: string; namespace?: string; arguments: string }
  | { type: 'custom_tool_call'; call_id: string; name: string; input: string }
  | { type: 'message'; role: 'assistant'; content: [{ type: 'output_text'; text: string }] }
);

function outputItem({ shell, write, structured, tool, customTool, text = '' }: Turn): OutputItem {
  if (customTool)
    return { type: 'custom_tool_call', id: newId('ctc'), call_id: newId('call'), ...customTool };
  const cmd = write ? patchCommand(write) : shell;
  const call: Turn['tool'] = cmd ? { name: 'exec_command', input: { cmd } } : tool;
  if (call) {
    const { name, namespace, input } = call;
    return {
      type: 'function_call',
      id: newId('fc'),
      call_id: newId('call'),
      name,
      namespace,
      arguments: JSON.stringify(input),
    };
  }
  const part = {
    type: 'output_text',
    text: structured ? JSON.stringify(structured) : text,
  } as const;
  return { type: 'message', id: newId('msg'), role: 'assistant', content: [part] };
}

/** The events that announce an item empty, and then fill it. */
function streamItem(item: OutputItem): StreamEvent[] {
  const added = (empty: object): StreamEvent => ({
    type: 'response.output_item.added',
    output_index: 0,
    item: { ...item, ...empty },
  });
  const place = { output_index: 0, item_id: item.id };
  switch (item.type) {
    case 'message':
      return [
        added({ content: [] }),
        {
          type: 'response.output_text.delta',
          ...place,
          content_index: 0,
          delta: item.content[0].text,
        },
      ];
    case 'function_call':
      return [
        added({ arguments: '' }),
        { type: 'response.function_call_arguments.delta', ...place, delta: item.arguments },
      ];
    case 'custom_tool_call':
      return [
        added({ input: '' }),
        { type: 'response.custom_tool_call_input.delta', ...place, delta: item.input },
      ];
  }
}

function refuseWith(
  status: number,
  type: string,
  code: string | null,
  message: string,
): JsonResponse {
  return { status, body: { error: { message, type, param: null, code } } };
}

function refuse(status: number, message: string): JsonResponse {
  if (status === 429) return refuseWith(status, 'tokens', 'rate_limit_exceeded', message);
  const type = status >= 500 ? 'server_error' : 'invalid_request_error';
  return refuseWith(status, type, status === 401 ? 'invalid_api_key' : null, message);
}

/** A stream reports its failure twice: as an event of its own, and as the state of the response. */
function failStream(type: string, code: string, message: string): StreamEvent[] {
  const response = { id: newId('resp'), status: 'failed', error: { code, message }, usage: null };
  return [
    { type: 'error', error: { type, code, message, param: null } },
    { type: 'response.failed', response },
  ];
}

const OVERLOADED = [
  'service_unavailable_error',
  'server_is_overloaded',
  'Our servers are currently overloaded. Please try again later.',
] as const;

export const openAiWire: Wire = {
  keyOf: (headers) => headers.authorization?.replace(/^Bearer /, ''),

  findProblem({ body }) {
    const schema = StrictFormat.safeParse(body.text).data?.format.schema;
    return isStrict(schema) ? undefined : 'Invalid schema for response_format';
  },

  answer(_, turn, { input, cached, output }) {
    const id = newId('resp');
    const usage = {
      input_tokens: input + cached,
      input_tokens_details: { cached_tokens: cached },
      output_tokens: output,
      output_tokens_details: { reasoning_tokens: 0 },
      total_tokens: input + cached + output,
    };
    const item = outputItem(turn);
    return {
      preamble: [
        { type: 'response.created', response: { id } },
        { type: 'response.in_progress', response: { id } },
      ],
      output: [...streamItem(item), { type: 'response.output_item.done', output_index: 0, item }],
      ending: [{ type: 'response.completed', response: { id, usage } }],
      outputTokensBeforeEnding: 1,
    };
  },

  refuse,
  troubles: {
    overloaded: refuseWith(503, ...OVERLOADED),
    rate_limited: refuse(
      429,
      'Rate limit reached on tokens per min (TPM): Limit 30000, Used 29000, Requested 2000.',
    ),
    server_error: refuse(500, 'The server had an error while processing your request.'),
    out_of_credit: refuseWith(
      429,
      'insufficient_quota',
      'insufficient_quota',
      'You exceeded your current quota, please check your plan and billing details.',
    ),
    context_full: failStream(
      'invalid_request_error',
      'context_length_exceeded',
      'Your input exceeds the context window of this model. Please adjust your input and try again.',
    ),
  },
  streamError: failStream(...OVERLOADED),
};
