import { describeError } from '@codeforge/runtime/basics';
import { ApiError } from '@codeforge/contract/client';
import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';

/**
 * Runs a tool and wraps its result for MCP. A failure becomes an error result with our message for
 * the calling agent.
 */
export async function toolResult(work: () => Promise<object | string>): Promise<CallToolResult> {
  try {
    const value = await work();
    if (typeof value === 'string') return { content: [{ type: 'text', text: value }] };
    return {
      content: [{ type: 'text', text: JSON.stringify(value) }],
      structuredContent: { ...value },
    };
  } catch (error) {
    const text = error instanceof ApiError ? error.message : describeError(error);
    return { isError: true, content: [{ type: 'text', text }] };
  }
}
