import { listProblems } from '@codeforge/contract';
import {
  CodeForgeError,
  YamlError,
  decodeDocument,
  readYaml,
  truncate,
  type YamlDocument,
} from '@codeforge/runtime/basics';
import { z } from 'zod';
import { MAX_POLICY_BYTES } from './policy-file.ts';
import { PolicyFile } from './policy-schema.ts';

const MAX_PROBLEMS = 10;
const WHERE = 'under "review:", "task:", "environment:" or "verify:"';

export interface ParsedSections<Settings> {
  /** The settings are undefined if they are invalid. */
  settings?: Settings;
  problems: string[];
}

interface Problem {
  line: number;
  path: PropertyKey[];
  message: string;
}

function describeProblem({ line, path, message }: Problem): string {
  const key = path
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${truncate(String(step), 60)}`))
    .join('')
    .slice(1)
    .replaceAll(/\s/g, ' ');
  return `line ${line}: ${key ? `${key}: ` : ''}${message}`;
}

function firstUndecodableLine(bytes: Uint8Array): number {
  const [decoded = ''] = new TextDecoder().decode(bytes).split('\uFFFD');
  return decoded.split('\n').length;
}

/** Returns the document, or the reason that it cannot be read. */
function readDocument(bytes: Uint8Array): YamlDocument | string {
  if (bytes.length > MAX_POLICY_BYTES) return 'line 1: is larger than 64 KB; shorten it';
  try {
    return readYaml(decodeDocument(bytes, 'the file'), PolicyFile);
  } catch (error) {
    if (error instanceof YamlError) return error.message;
    if (!(error instanceof CodeForgeError)) throw error;
    return `line ${firstUndecodableLine(bytes)}: ${error.message}`;
  }
}

/**
 * Reads the sections of the file that a schema names. The problems may quote text from the file.
 */
export function readSections<Settings>(
  bytes: Uint8Array,
  schema: z.ZodType<Settings>,
): ParsedSections<Settings> {
  const document = readDocument(bytes);
  if (typeof document === 'string') return { problems: [document] };
  const at = (path: PropertyKey[], message: string): Problem => ({
    line: document.lineOf(path),
    path,
    message,
  });
  const top = z.record(z.string(), z.unknown()).safeParse(document.value).data;
  if (!top)
    return { problems: [describeProblem(at([], `the file must hold its settings ${WHERE}`))] };

  const { data, error } = schema.safeParse(top);
  const errors = listProblems(error?.issues ?? []).map(({ path, issue }) =>
    at(path, issue.message),
  );
  const unknown = Object.keys(top)
    .filter((key) => !Object.hasOwn(PolicyFile.shape, key))
    .map((key) => at([key], `unknown key; settings go ${WHERE}`));
  // Errors come before unknown sections, because they are why the file was rejected and must not be
  // cut from the list.
  const problems = [...errors.toSorted((a, b) => a.line - b.line), ...unknown];
  return { settings: data, problems: problems.slice(0, MAX_PROBLEMS).map(describeProblem) };
}
