import { z } from 'zod';
import type { Reading } from '../adapter.ts';
import { ToolContent } from '../tool-content.ts';

const Block = z.discriminatedUnion('type', [
  z.object({ type: z.literal('text'), text: z.string() }),
  z.object({ type: z.literal('thinking'), thinking: z.string() }),
  z.object({ type: z.literal('tool_use'), name: z.string(), input: z.unknown() }),
  z.object({ type: z.literal('tool_result'), content: ToolContent }),
]);

const Result = z.object({
  type: z.literal('result'),
  subtype: z.string(),
  is_error: z.boolean(),
  result: z.string().nullish(),
  errors: z.array(z.string()).nullish(),
  structured_output: z.unknown().optional(),
});

const ClaudeEvent = z.discriminatedUnion('type', [
  z.object({ type: z.literal('system'), subtype: z.string() }),
  z.object({
    type: z.enum(['assistant', 'user']),
    message: z.object({ content: z.array(z.unknown()) }),
  }),
  Result,
]);

const LIMITS: Record<string, string> = {
  error_max_turns: 'the agent used up config.max_turns before it finished; raise the limit',
  error_max_budget_usd:
    'the agent used up config.max_budget_usd before it finished; raise the limit',
  error_max_structured_output_retries: 'the model did not answer in the form that was asked for',
};

function readBlock(value: unknown): Reading['outputs'] {
  const block = Block.safeParse(value).data;
  switch (block?.type) {
    case 'text':
      return [{ type: 'text', content: block.text }];
    case 'thinking':
      return [{ type: 'thinking', content: block.thinking }];
    case 'tool_use':
      return [{ type: 'tool_use', content: `${block.name} ${JSON.stringify(block.input)}` }];
    case 'tool_result':
      return [{ type: 'tool_result', content: block.content }];
    default:
      return [];
  }
}

function readResult(event: z.infer<typeof Result>): Reading {
  // A failed API call ends with the subtype "success", so only `is_error` tells.
  if (event.is_error) {
    const error =
      LIMITS[event.subtype] ?? (event.result || event.errors?.join('; ') || event.subtype);
    return { outputs: [{ type: 'error', content: error }], ending: { status: 'failed', error } };
  }
  const answer = event.structured_output
    ? JSON.stringify(event.structured_output)
    : (event.result ?? '');
  return { outputs: [{ type: 'result', content: answer }], ending: { status: 'answered', answer } };
}

export function readClaudeEvent(value: unknown): Reading | undefined {
  const event = ClaudeEvent.safeParse(value).data;
  switch (event?.type) {
    case 'system':
      return { outputs: [{ type: 'system', content: event.subtype }] };
    case 'assistant':
    case 'user':
      return { outputs: event.message.content.flatMap(readBlock) };
    case 'result':
      return readResult(event);
    default:
      return undefined;
  }
}
