import type { z } from 'zod';

export type Explained<Value> =
  { ok: true; value: Value } | { ok: false; message: string; fields: Record<string, string> };

export interface Problem {
  path: PropertyKey[];
  issue: z.core.$ZodIssue;
}

const MAX_FIELDS = 10;
const MAX_NAME_CHARACTERS = 100;

function reword(issue: z.core.$ZodRawIssue): string | undefined {
  const isMissing = issue.input === undefined && issue.code !== 'custom';
  return isMissing ? 'field is required' : undefined;
}

/** Of a union's options, this picks the only one that has the value's type, if there is one. */
function findMeantOption({ errors }: z.core.$ZodIssueInvalidUnion): z.core.$ZodIssue[] | undefined {
  const meant = errors.filter(([first]) => first?.code !== 'invalid_type' || first.path.length > 0);
  return meant.length === 1 &&
    meant[0]?.every(({ path, code }) => path.length > 0 || code === 'unrecognized_keys')
    ? meant[0]
    : undefined;
}

/**
 * Lists a parse's problems, each with the path of the key that it is about. If a list is too long,
 * that alone is reported, and not the faults of its items.
 */
export function listProblems(issues: z.core.$ZodIssue[], parent: PropertyKey[] = []): Problem[] {
  const tooLong = issues.filter((issue) => issue.code === 'too_big' && issue.origin === 'array');
  return (tooLong.length > 0 ? tooLong : issues).flatMap((issue) => {
    const path = [...parent, ...issue.path];
    if (issue.code === 'unrecognized_keys')
      return issue.keys.map((key) => ({ path: [...path, key], issue }));
    const meant = issue.code === 'invalid_union' ? findMeantOption(issue) : undefined;
    return meant ? listProblems(meant, path) : [{ path, issue }];
  });
}

/**
 * Parses a value, and describes any problems by field. The messages never quote the value. For a
 * value from a file, `findLine` gives the line that a problem is on.
 */
export function parseExplained<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  rootName: string,
  findLine?: (path: PropertyKey[]) => number | undefined,
): Explained<z.output<Schema>> {
  const result = schema.safeParse(input, { error: reword });
  if (result.success) return { ok: true, value: result.data };

  const fields = new Map<string, string>();
  const sentences: string[] = [];
  for (const { path, issue } of listProblems(result.error.issues).slice(0, MAX_FIELDS)) {
    const name = path.join('.').slice(0, MAX_NAME_CHARACTERS) || rootName;
    if (fields.has(name)) continue;
    const problem = issue.code === 'unrecognized_keys' ? 'is not known' : issue.message;
    const line = findLine?.(path);
    fields.set(name, problem);
    sentences.push(`${name}: ${problem}${line ? ` (line ${line})` : ''}`);
  }
  return { ok: false, message: sentences.join('; '), fields: Object.fromEntries(fields) };
}
