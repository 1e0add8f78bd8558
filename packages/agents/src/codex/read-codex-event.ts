import { z } from 'zod';
import type { ParsedEvent } from '../adapter.ts';
import { ToolContent } from '../tool-content.ts';

/** Without this flag, Codex skips each hook that no person has reviewed in its terminal. */
export const TRUST_HOOKS = '--dangerously-bypass-hook-trust';

const Problem = z.object({ message: z.string() });

const Item = z.discriminatedUnion('type', [
  z.object({ type: z.enum(['agent_message', 'reasoning']), text: z.string() }),
  z.object({
    type: z.literal('command_execution'),
    command: z.string(),
    aggregated_output: z.string().default(''),
  }),
  z.object({
    type: z.literal('file_change'),
    changes: z.array(z.object({ path: z.string(), kind: z.string() })),
    status: z.string(),
  }),
  z.object({
    type: z.literal('mcp_tool_call'),
    server: z.string(),
    tool: z.string(),
    arguments: z.unknown().optional(),
    result: z.object({ content: ToolContent }).nullish(),
    error: Problem.nullish(),
  }),
  Problem.extend({ type: z.literal('error') }),
]);
type Item = z.infer<typeof Item>;

const CodexEvent = z.discriminatedUnion('type', [
  z.object({ type: z.enum(['thread.started', 'turn.started', 'turn.completed']) }),
  z.object({ type: z.enum(['item.started', 'item.completed']), item: Item }),
  z.object({ type: z.literal('turn.failed'), error: Problem }),
  Problem.extend({ type: z.literal('error') }),
]);

function readStart(item: Item): ParsedEvent['outputs'] {
  const use = (content: string): ParsedEvent['outputs'] => [{ type: 'tool_use', content }];
  switch (item.type) {
    case 'command_execution':
      return use(item.command);
    case 'file_change':
      return use(item.changes.map(({ kind, path }) => `${kind} ${path}`).join('\n'));
    case 'mcp_tool_call':
      return use(`mcp__${item.server}__${item.tool} ${JSON.stringify(item.arguments ?? {})}`);
    default:
      return [];
  }
}

function readCompletion(item: Item): ParsedEvent['outputs'][number] {
  switch (item.type) {
    case 'agent_message':
      return { type: 'text', content: item.text };
    case 'reasoning':
      return { type: 'thinking', content: item.text };
    case 'command_execution':
      return { type: 'tool_result', content: item.aggregated_output };
    case 'file_change':
      return { type: 'tool_result', content: item.status };
    case 'mcp_tool_call':
      return { type: 'tool_result', content: item.error?.message ?? item.result?.content ?? '' };
    case 'error':
      return { type: 'system', content: item.message };
  }
}

/** Codex has no result event: its answer is the last message before the turn completes. */
export function createCodexReader(): (event: unknown) => ParsedEvent | undefined {
  let answer = '';
  return (value) => {
    const event = CodexEvent.safeParse(value).data;
    switch (event?.type) {
      case 'thread.started':
      case 'turn.started':
        return { outputs: [{ type: 'system', content: event.type }] };
      case 'item.started':
        return { outputs: readStart(event.item) };
      case 'item.completed':
        // The warning about our own flag would only alarm a task's reader.
        if (event.item.type === 'error' && event.item.message.includes(TRUST_HOOKS))
          return { outputs: [] };
        if (event.item.type === 'agent_message') answer = event.item.text;
        return { outputs: [readCompletion(event.item)] };
      case 'turn.completed':
        return {
          outputs: [{ type: 'result', content: answer }],
          result: { status: 'answered', answer },
        };
      case 'turn.failed': {
        const error = event.error.message;
        return {
          outputs: [{ type: 'error', content: error }],
          result: { status: 'failed', error },
        };
      }
      // Codex also reports its retries as errors, so this event does not end the run.
      case 'error':
        return { outputs: [{ type: 'system', content: event.message }] };
      default:
        return undefined;
    }
  };
}
