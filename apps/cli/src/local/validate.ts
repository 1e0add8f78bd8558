import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { routes, type Route } from '@codeforge/contract';
import {
  BOTH_POLICY_FILES,
  POLICY_FILES,
  readPolicyBounded,
  readTaskPolicyBounded,
} from '@codeforge/review/policy';
import {
  CodeForgeError,
  decodeDocument,
  loadConfig,
  looksLikeYaml,
  parseDocument,
  type DocumentSource,
} from '@codeforge/runtime/basics';
import {
  checkPromptTemplate,
  decodeWorkflowFile,
  parseWorkflowFileBounded,
  readWorkflowBounded,
} from '@codeforge/workflows';
import { EXIT } from '../exit-codes.ts';
import { plain, print } from '../terminal/print.ts';
import { readBytes } from '../terminal/read-input.ts';
import { findUnmatchedProtect } from './unmatched-protect.ts';
import { workingDirectory } from './working-directory.ts';

export type FileKind = 'repository' | 'settings' | 'workflow' | 'schedule' | 'trigger' | 'backlog';

export interface ValidateFlags {
  as?: FileKind;
  json?: boolean;
}

interface Findings {
  problems: string[];
  warnings: string[];
}

const KIND_NAMES: Record<FileKind, string> = {
  repository: '.codeforge.yml',
  settings: 'settings file',
  workflow: 'workflow',
  schedule: 'schedule',
  trigger: 'trigger',
  backlog: 'WORKFLOW.md',
};

/** Tells a file's kind by its name, or else by its keys. */
function guessKind(path: string, bytes: Buffer): FileKind {
  const name = basename(path).toLowerCase();
  if (POLICY_FILES.includes(name)) return 'repository';
  if (name.endsWith('.md')) return 'backlog';
  // Dropping the zero bytes lets the patterns match UTF-16 as well as UTF-8.
  const text = Buffer.from(bytes.filter(Boolean)).toString();
  if (/^\W?cron["']? *:/m.test(text)) return 'schedule';
  if (/^\W?event["']? *:/m.test(text)) return 'trigger';
  if (/^\W*(steps|name|parameters)["']? *:/m.test(text)) return 'workflow';
  const isPolicy = /^\W?(review|task|environment|verify)["']? *:/m.test(text);
  return isPolicy && !/^codeforge\.ya?ml$/.test(name) ? 'repository' : 'settings';
}

function toSource(bytes: Buffer): DocumentSource {
  const text = decodeDocument(bytes, 'the file');
  return { name: 'the file', text, isYaml: looksLikeYaml(text) };
}

function checkBody({
  body,
}: Required<Pick<Route, 'body'>>): (bytes: Buffer) => Promise<Partial<Findings>> {
  return async (bytes) => {
    parseDocument(toSource(bytes), body);
    return {};
  };
}

const CHECKS: Record<FileKind, (bytes: Buffer, path: string) => Promise<Partial<Findings>>> = {
  async repository(bytes, path) {
    const hasTwin = POLICY_FILES.every((name) => existsSync(join(dirname(path), name)));
    if (hasTwin && POLICY_FILES.includes(basename(path))) return { problems: [BOTH_POLICY_FILES] };
    const [review, task] = [await readPolicyBounded(bytes), await readTaskPolicyBounded(bytes)];
    if (task.status === 'faulty')
      return { problems: [...new Set([...review.problems, ...task.problems])] };
    const unmatched = await findUnmatchedProtect(path, task.settings.verify?.protect ?? []);
    const warnings = unmatched.map((glob) => `verify.protect: ${glob} matches no file`);
    return { problems: review.problems, warnings };
  },
  // The file is judged alone, because this shell's variables may not be the server's.
  settings: async (_, path) => ({ warnings: loadConfig({ CODEFORGE_CONFIG: path }, '/').warnings }),
  async workflow(bytes) {
    await readWorkflowBounded(toSource(bytes));
    return {};
  },
  schedule: checkBody(routes.createSchedule),
  trigger: checkBody(routes.createTrigger),
  async backlog(bytes) {
    const { template, warnings } = await parseWorkflowFileBounded(decodeWorkflowFile(bytes));
    await checkPromptTemplate(template);
    return { warnings };
  },
};

/** Checks files with the readers that the server uses. */
export async function validate(files: string[], flags: ValidateFlags): Promise<void> {
  const results = [];
  for (const file of files) {
    const [path, bytes] = [resolve(workingDirectory(), file), await readBytes(file)];
    const kind = flags.as ?? guessKind(path, bytes);
    const found = await CHECKS[kind](bytes, path).catch((error: unknown): Partial<Findings> => {
      if (!(error instanceof CodeForgeError)) throw error;
      return {
        problems: [
          error.message.replace(`${path}, `, '').replace(/^(WORKFLOW\.md|bad setting): /, ''),
        ],
      };
    });
    const { problems = [], warnings = [] } = found;
    results.push({ file, kind, valid: problems.length === 0, problems, warnings });
  }
  if (results.some(({ valid }) => !valid)) process.exitCode = EXIT.badResult;
  if (flags.json) return print(JSON.stringify({ files: results }, null, 2));
  for (const { file, kind, valid, problems, warnings } of results) {
    for (const text of [...problems, ...warnings.map((warning) => `warning: ${warning}`)])
      print(plain(`${file}: ${text}`));
    print(plain(`${file} is ${valid ? 'a' : 'not a'} valid ${KIND_NAMES[kind]}`));
  }
}
