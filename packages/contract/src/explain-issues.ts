import type { z } from 'zod';

export type Explained<Value> =
  { ok: true; value: Value } | { ok: false; message: string; fields: Record<string, string> };

const MAX_FIELDS = 10;
const MAX_NAME_CHARACTERS = 100;

function reword(issue: z.core.$ZodRawIssue): string | undefined {
  const isMissing = issue.input === undefined && issue.code !== 'custom';
  return isMissing ? 'field is required' : undefined;
}

/** Parses a value, and describes any problems by field. The messages never quote the value. */
export function parseExplained<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  rootName: string,
): Explained<z.output<Schema>> {
  const result = schema.safeParse(input, { error: reword });
  if (result.success) return { ok: true, value: result.data };

  const problems = result.error.issues.flatMap((issue) =>
    issue.code === 'unrecognized_keys'
      ? issue.keys.map((key) => ({ path: [...issue.path, key], problem: 'is not known' }))
      : [{ path: issue.path, problem: issue.message }],
  );
  const fields = new Map<string, string>();
  for (const { path, problem } of problems.slice(0, MAX_FIELDS)) {
    const name = path.join('.').slice(0, MAX_NAME_CHARACTERS) || rootName;
    if (!fields.has(name)) fields.set(name, problem);
  }
  const message = [...fields].map(([name, problem]) => `${name}: ${problem}`).join('; ');
  return { ok: false, message, fields: Object.fromEntries(fields) };
}
