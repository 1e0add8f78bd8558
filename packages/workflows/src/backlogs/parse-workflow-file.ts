import { parseExplained } from '@codeforge/contract';
import {
  CodeForgeError,
  YamlError,
  bounded,
  decodeDocument,
  readYaml,
  type YamlDocument,
} from '@codeforge/runtime/basics';
import { isRecord } from '../template/values.ts';
import { BacklogSettings, SECTIONS } from './backlog-settings.ts';
import { listWarnings } from './list-warnings.ts';

export const WORKFLOW_FILE = 'WORKFLOW.md';
const MAX_FILE_BYTES = 128 * 1024;

/** A tracker's own keys may also be nested under `tracker.provider`. */
const FrontMatter = BacklogSettings.extend({
  tracker: SECTIONS.tracker.extend({ provider: SECTIONS.tracker }),
});

export interface WorkflowFile {
  settings: BacklogSettings;
  /** The prompt, as a Liquid template. It may be empty. */
  template: string;
  warnings: string[];
}

const fileError = (problem: string): CodeForgeError =>
  new CodeForgeError('invalid_input', `${WORKFLOW_FILE}: ${problem}`);

/**
 * Decodes the file and converts its line endings to LF, because a carriage return would break each
 * line of a hook.
 */
export function decodeWorkflowFile(bytes: Uint8Array): string {
  if (bytes.length > MAX_FILE_BYTES) throw fileError('it is larger than the limit of 128 KB');
  return decodeDocument(bytes, WORKFLOW_FILE).replaceAll(/\r\n?/g, '\n');
}

function split(text: string): { yaml: string; body: string } {
  const lines = text.split('\n');
  const isFence = (line: string): boolean => line.trimEnd() === '---';
  const start = lines.findIndex((line) => line.trim() !== '');
  if (!isFence(lines[start] ?? ''))
    throw fileError(
      'it must begin with front matter between two lines of ---, which sets tracker.kind',
    );
  const end = lines.findIndex((line, index) => index > start && isFence(line));
  if (end < 0) throw fileError('the front matter has no closing line of ---');
  // The opening `---` is valid YAML, so it is kept to preserve the line numbers in errors.
  return { yaml: `${lines.slice(0, end).join('\n')}\n`, body: lines.slice(end + 1).join('\n') };
}

function readFrontMatter(yaml: string): YamlDocument {
  try {
    return readYaml(yaml, FrontMatter);
  } catch (error) {
    throw error instanceof YamlError ? fileError(error.message) : error;
  }
}

function liftProvider(frontMatter: Record<string, unknown>): Record<string, unknown> {
  if (!isRecord(frontMatter.tracker)) return frontMatter;
  const { provider, ...tracker } = frontMatter.tracker;
  return isRecord(provider)
    ? { ...frontMatter, tracker: { ...tracker, ...provider } }
    : frontMatter;
}

/**
 * Parses the settings and returns the template unchecked. `checkPromptTemplate` checks the
 * template.
 */
export function parseWorkflowFile(text: string): WorkflowFile {
  const { yaml, body } = split(text);
  const { value, lineOf } = readFrontMatter(yaml);
  if (!isRecord(value)) throw fileError('the front matter must be a map of keys');
  const frontMatter = liftProvider(value);
  const parsed = parseExplained(BacklogSettings, frontMatter, 'front matter', lineOf);
  if (!parsed.ok) throw fileError(parsed.message);
  const settings = parsed.value;
  return { settings, template: body.trim(), warnings: listWarnings(frontMatter, settings) };
}

export const parseWorkflowFileBounded = bounded(import.meta.url, parseWorkflowFile, {
  problem: `${WORKFLOW_FILE}: it takes too much time or memory to read`,
});
