import { bounded, ifTooCostly } from '@codeforge/runtime/basics';
import { DEFAULT_IGNORES } from './default-ignores.ts';
import { COSTLY_GLOB, isMatchable, matchPaths } from './match-paths.ts';
import { POLICY_FILE, POLICY_FILES } from './policy-file.ts';
import type { ReviewPolicy } from './review-policy.ts';

type PathRules = Pick<ReviewPolicy, 'ignore' | 'instructions'>;

export interface AppliedPolicy {
  ignored: Set<string>;
  /** Each instruction, with the changed files that it is for. `files` is unset if it is for all. */
  instructions: { text: string; files?: string[] }[];
  /** Notes for the review's summary. */
  notes: string[];
}

export function matchRules({ ignore, instructions }: PathRules, files: string[]): AppliedPolicy {
  const isListed = matchPaths([...DEFAULT_IGNORES, ...ignore]);
  return {
    ignored: new Set(files.filter((path) => !POLICY_FILES.includes(path) && isListed(path))),
    instructions: instructions.map(({ paths, text }) => {
      if (paths.length === 0) return { text };
      // A list that begins with an exclusion matches all other paths.
      const matches = matchPaths(paths[0]?.startsWith('!') ? ['*', ...paths] : paths);
      // A path that is too long to match gets every instruction, so that it cannot be used to avoid
      // one.
      return { text, files: files.filter((path) => !isMatchable(path) || matches(path)) };
    }),
    notes: [],
  };
}

const matchRulesBounded = bounded(import.meta.url, matchRules, { problem: COSTLY_GLOB });

/** Matches a policy's globs. If they are too costly, it errs on the side of reviewing more. */
export async function applyPolicy(
  { ignore, instructions }: PathRules,
  files: string[],
): Promise<AppliedPolicy> {
  const withoutGlobs = {
    ignore: [],
    instructions: instructions.map(({ text }) => ({ text, paths: [] })),
  };
  // Our own globs are known to be cheap, so most reviews need no helper process.
  if (ignore.length === 0 && instructions.every(({ paths }) => paths.length === 0))
    return matchRules(withoutGlobs, files);
  return matchRulesBounded({ ignore, instructions }, files).catch(
    ifTooCostly(({ message }) => ({
      ...matchRules(withoutGlobs, files),
      notes: [`${POLICY_FILE}: ${message}. Its globs were set aside for this review.`],
    })),
  );
}

/** Lists the instructions for a review of these files, in the order in which they are written. */
export function instructionsFor({ instructions }: AppliedPolicy, paths: string[]): string[] {
  const shown = new Set(paths);
  const wanted = instructions.filter(({ files }) => files?.some((path) => shown.has(path)) ?? true);
  return [...new Set(wanted.flatMap(({ text }) => text || []))];
}
