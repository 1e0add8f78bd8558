import type { CliName, Severity } from '@codeforge/contract';
import { truncate } from '@codeforge/runtime';
import { z } from 'zod';
import { DEFAULT_IGNORES } from './default-ignores.ts';
import { isMatchable, matchPaths } from './match-paths.ts';
import { POLICY_FILE, readPolicyDocument } from './policy-document.ts';
import type { Problem } from './policy-document.ts';
import { PolicySettings } from './policy-schema.ts';

export { MAX_POLICY_BYTES, POLICY_FILE } from './policy-document.ts';

const MAX_PROBLEMS = 10;

export interface ReviewPolicy {
  isIgnored(path: string): boolean;
  /** What the repository asks of a review of these files, in the order written. */
  instructionsFor(paths: string[]): string[];
  minSeverity: Severity;
  /** Unset, the model's verdict decides. */
  blockOn: Severity | 'never' | undefined;
  mayApprove: boolean;
  cli?: CliName;
  model?: string;
  /** Unset where the file does not say. */
  secondOpinion?: { cli?: CliName; model?: string } | false;
}

function toPolicy(settings: PolicySettings): ReviewPolicy {
  const isListed = matchPaths([...DEFAULT_IGNORES, ...settings.ignore]);
  const instructions = settings.instructions.map(({ paths = [], text }) => {
    // A list that begins by leaving paths out means all the others.
    const matches = matchPaths(paths[0]?.startsWith('!') ? ['*', ...paths] : paths);
    // An absurd name must not be a way round an instruction.
    const covers = (path: string): boolean => !isMatchable(path) || matches(path);
    return { text, appliesTo: (files: string[]) => paths.length === 0 || files.some(covers) };
  });
  return {
    isIgnored: (path) => path !== POLICY_FILE && isListed(path),
    instructionsFor: (paths) => [
      ...new Set(
        instructions.flatMap(({ text, appliesTo }) => (text && appliesTo(paths) ? text : [])),
      ),
    ],
    minSeverity: settings.min_severity,
    blockOn: settings.block_on,
    mayApprove: settings.approve,
    cli: settings.cli,
    model: settings.model,
    secondOpinion: settings.second_opinion === null ? false : settings.second_opinion,
  };
}

function describeProblem({ line, path, message }: Problem): string {
  const key = path
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${truncate(String(step), 60)}`))
    .join('')
    .slice(1)
    .replaceAll(/\s/g, ' ');
  return `line ${line}: ${key ? `${key}: ` : ''}${message}`;
}

function readSettings(bytes: Uint8Array): { settings?: PolicySettings; problems: Problem[] } {
  const document = readPolicyDocument(bytes);
  if (document.status === 'unreadable') return document;
  const at = (path: PropertyKey[], message: string): Problem => ({
    line: document.lineOf(path),
    path,
    message,
  });
  const top = z.record(z.string(), z.unknown()).safeParse(document.value).data;
  if (!top) return { problems: [at([], 'the file must hold its settings under "review:"')] };

  const { review = {}, ...others } = top;
  const { data, error } = PolicySettings.safeParse(review);
  const faults = (error?.issues ?? []).flatMap((issue) => {
    const paths = issue.code === 'unrecognized_keys' ? issue.keys.map((key) => [key]) : [[]];
    return paths.map((key) => at(['review', ...issue.path, ...key], issue.message));
  });
  const unknown = Object.keys(others).map((key) =>
    at([key], 'unknown key; settings go under "review:"'),
  );
  // Faults come first: they are why the file was set aside, and must not be among those cut.
  return { settings: data, problems: [...faults.toSorted((a, b) => a.line - b.line), ...unknown] };
}

/**
 * Reads a repository's `.codeforge.yml`, and never throws. A faulty file gives the defaults for
 * everything, as half a policy may mean what nobody intended. Problems hold text from the file.
 */
export function readPolicy(bytes: Uint8Array | undefined): {
  policy: ReviewPolicy;
  problems: string[];
} {
  const { settings, problems } = readSettings(bytes ?? new Uint8Array());
  return {
    policy: toPolicy(settings ?? PolicySettings.parse({})),
    problems: problems.slice(0, MAX_PROBLEMS).map(describeProblem),
  };
}
