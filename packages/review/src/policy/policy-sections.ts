import { truncate } from '@codeforge/runtime';
import { z } from 'zod';
import { readPolicyDocument, type Problem } from './policy-document.ts';

const SECTIONS = ['review', 'task', 'verify'];
const MAX_PROBLEMS = 10;

export interface ParsedSections<Settings> {
  /** The settings are undefined if they are invalid. */
  settings?: Settings;
  problems: string[];
}

function describeProblem({ line, path, message }: Problem): string {
  const key = path
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${truncate(String(step), 60)}`))
    .join('')
    .slice(1)
    .replaceAll(/\s/g, ' ');
  return `line ${line}: ${key ? `${key}: ` : ''}${message}`;
}

const describe = (problems: Problem[]): string[] =>
  problems.slice(0, MAX_PROBLEMS).map(describeProblem);

/**
 * Reads the sections of the file that a schema names. The problems may quote text from the file.
 */
export function readSections<Settings>(
  bytes: Uint8Array,
  schema: z.ZodType<Settings>,
): ParsedSections<Settings> {
  const document = readPolicyDocument(bytes);
  if (document.status === 'unreadable') return { problems: describe(document.problems) };
  const at = (path: PropertyKey[], message: string): Problem => ({
    line: document.lineOf(path),
    path,
    message,
  });
  const where = 'under "review:", "task:" or "verify:"';
  const top = z.record(z.string(), z.unknown()).safeParse(document.value).data;
  if (!top) return { problems: describe([at([], `the file must hold its settings ${where}`)]) };

  const { data, error } = schema.safeParse(top);
  const errors = (error?.issues ?? []).flatMap((issue) => {
    const paths = issue.code === 'unrecognized_keys' ? issue.keys.map((key) => [key]) : [[]];
    return paths.map((key) => at([...issue.path, ...key], issue.message));
  });
  const unknown = Object.keys(top)
    .filter((key) => !SECTIONS.includes(key))
    .map((key) => at([key], `unknown key; settings go ${where}`));
  // Errors come before unknown sections, because they are why the file was rejected and must not be
  // cut from the list.
  const problems = describe([...errors.toSorted((a, b) => a.line - b.line), ...unknown]);
  return { settings: data, problems };
}
