import { describeError } from '@codeforge/runtime/basics';
import { ApiError } from '@codeforge/contract/client';
import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';

/** A tool's answer. A failure is marked as one, and has our own words for the calling agent. */
export async function answer(work: () => Promise<object | string>): Promise<CallToolResult> {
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
