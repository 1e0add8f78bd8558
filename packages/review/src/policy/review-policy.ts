import type { CliName, Severity } from '@codeforge/contract';
import { z } from 'zod';
import { DEFAULT_IGNORES } from './default-ignores.ts';
import { isMatchable, matchPaths } from './match-paths.ts';
import { POLICY_FILE } from './policy-document.ts';
import { PolicySettings } from './policy-schema.ts';
import { readSections } from './policy-sections.ts';

export { MAX_POLICY_BYTES, POLICY_FILE } from './policy-document.ts';

const Sections = z.object({ review: PolicySettings.optional() });

export interface ReviewPolicy {
  isIgnored(path: string): boolean;
  /**
   * Returns the repository's instructions for a review of these files, in the order in which they
   * are written.
   */
  instructionsFor(paths: string[]): string[];
  minSeverity: Severity;
  /** If `blockOn` is undefined, the model's verdict decides whether the review blocks. */
  blockOn: Severity | 'never' | undefined;
  mayApprove: boolean;
  cli?: CliName;
  model?: string;
  timeoutSeconds?: number;
  /** `secondOpinion` is undefined if the file does not set it. */
  secondOpinion?: { cli?: CliName; model?: string } | false;
}

function toPolicy(settings: PolicySettings): ReviewPolicy {
  const isListed = matchPaths([...DEFAULT_IGNORES, ...settings.ignore]);
  const instructions = settings.instructions.map(({ paths = [], text }) => {
    // A list that begins with an exclusion matches all other paths.
    const matches = matchPaths(paths[0]?.startsWith('!') ? ['*', ...paths] : paths);
    // A path that is too long to match gets every instruction, so that it cannot be used to avoid
    // one.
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
    timeoutSeconds: settings.timeout_seconds,
    secondOpinion: settings.second_opinion === null ? false : settings.second_opinion,
  };
}

/**
 * Reads a repository's `.codeforge.yml`, and never throws. An invalid file gives the defaults for
 * everything, because half a policy may mean something that nobody intended. The problems may quote
 * text from the file.
 */
export function readPolicy(bytes: Uint8Array | undefined): {
  policy: ReviewPolicy;
  problems: string[];
} {
  const { settings, problems } = readSections(bytes ?? new Uint8Array(), Sections);
  return {
    policy: toPolicy(settings?.review ?? PolicySettings.parse({})),
    problems,
  };
}
