import { z } from 'zod';
import { newId, sendEvents, type Turn, type Wire } from './turn.ts';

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

function outputItem({ shell, write, structured, tool, text = '' }: Turn): object {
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
  const content = [{ type: 'output_text', text: structured ? JSON.stringify(structured) : text }];
  return { type: 'message', id: newId('msg'), role: 'assistant', content };
}

export const openAiWire: Wire = {
  keyOf: (headers) => headers.authorization?.replace(/^Bearer /, ''),

  findProblem({ body }) {
    const schema = StrictFormat.safeParse(body.text).data?.format.schema;
    return isStrict(schema) ? undefined : 'Invalid schema for response_format';
  },

  answer(response, _, turn, { input, cached, output }) {
    const id = newId('resp');
    const usage = {
      input_tokens: input + cached,
      input_tokens_details: { cached_tokens: cached },
      output_tokens: output,
      output_tokens_details: { reasoning_tokens: 0 },
      total_tokens: input + cached + output,
    };
    sendEvents(response, [
      { type: 'response.created', response: { id } },
      { type: 'response.output_item.done', output_index: 0, item: outputItem(turn) },
      { type: 'response.completed', response: { id, usage } },
    ]);
  },
};
