import { z } from 'zod';

const Block = z.object({
  id: z.string().optional(),
  tool_use_id: z.string().optional(),
  is_error: z.boolean().nullish(),
});
const ClaudeEvent = z.object({ message: z.object({ content: z.tuple([Block]) }) });
const CodexEvent = z.object({ item: z.object({ id: z.string(), status: z.string().optional() }) });

/** Only the CLI's raw event says which call a result belongs to, and whether the call failed. */
export function readCallMetadata(raw: unknown): { callId?: string; hasFailed: boolean } {
  if (raw === undefined) return { hasFailed: false };
  const [block] = ClaudeEvent.safeParse(raw).data?.message.content ?? [];
  if (block) return { callId: block.tool_use_id ?? block.id, hasFailed: block.is_error === true };
  const item = CodexEvent.safeParse(raw).data?.item;
  return { callId: item?.id, hasFailed: item?.status === 'failed' };
}

export function parseObject(text: string): Record<string, unknown> | undefined {
  if (!text.startsWith('{')) return undefined;
  try {
    return z.record(z.string(), z.unknown()).parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

const PREVIEW_FIELDS = ['command', 'file_path', 'pattern', 'path', 'url', 'query', 'summary'];

/**
 * A call's text is a tool's name and its JSON input. From Codex it can also be a command or a list
 * of changed files.
 */
export function describeCall(call: string): { name: string; preview: string; input: string } {
  const [, name, json = ''] = /^([\w.-]+) (\{[^]*)$/.exec(call) ?? [];
  if (!name) {
    const isEdit = /^(add|update|delete) /.test(call);
    return { name: isEdit ? 'Edit' : 'Shell', preview: call, input: call };
  }
  const fields = parseObject(json) ?? {};
  const preview = PREVIEW_FIELDS.map((field) => fields[field]).find(
    (each) => typeof each === 'string',
  );
  const lines = Object.entries(fields).map(
    ([field, value]) =>
      `${field}: ${typeof value === 'string' ? value : JSON.stringify(value, undefined, 2)}`,
  );
  return {
    name: name.replace(/^StructuredOutput$/, 'Answer'),
    preview: preview ?? json,
    input: lines.join('\n') || json,
  };
}
