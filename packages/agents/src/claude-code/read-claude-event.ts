import { z } from 'zod';
import type { ParsedEvent } from '../adapter.ts';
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

function readBlock(block: z.infer<typeof Block>): ParsedEvent['outputs'][number] {
  switch (block.type) {
    case 'text':
      return { type: 'text', content: block.text };
    case 'thinking':
      return { type: 'thinking', content: block.thinking };
    case 'tool_use':
      return { type: 'tool_use', content: `${block.name} ${JSON.stringify(block.input)}` };
    case 'tool_result':
      return { type: 'tool_result', content: block.content };
  }
}

function readResult(event: z.infer<typeof Result>): ParsedEvent {
  // A failed API call ends with the subtype "success", so only `is_error` shows the failure.
  if (event.is_error) {
    const error = event.result || event.errors?.join('; ') || event.subtype;
    return { outputs: [{ type: 'error', content: error }], result: { status: 'failed', error } };
  }
  const answer = event.structured_output
    ? JSON.stringify(event.structured_output)
    : (event.result ?? '');
  return { outputs: [{ type: 'result', content: answer }], result: { status: 'answered', answer } };
}

export function createClaudeReader(): (event: unknown) => ParsedEvent | undefined {
  let lastStructuredOutput: unknown;
  return (value) => {
    const event = ClaudeEvent.safeParse(value).data;
    switch (event?.type) {
      case 'system':
        return { outputs: [{ type: 'system', content: event.subtype }] };
      case 'assistant':
      case 'user': {
        const blocks = event.message.content.flatMap((block) => Block.safeParse(block).data ?? []);
        for (const block of blocks) {
          if (block.type === 'tool_use' && block.name === 'StructuredOutput')
            lastStructuredOutput = block.input;
        }
        return { outputs: blocks.map(readBlock) };
      }
      case 'result':
        // Use the rejected output: our parser is more lenient than the CLI's, and flags what it
        // cannot read.
        return event.subtype === 'error_max_structured_output_retries'
          ? readResult({ ...event, is_error: false, structured_output: lastStructuredOutput })
          : readResult(event);
      default:
        return undefined;
    }
  };
}
