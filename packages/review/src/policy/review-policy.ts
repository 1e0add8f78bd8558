import type { CliName, Severity } from '@codeforge/contract';
import { bounded } from '@codeforge/runtime/basics';
import { z } from 'zod';
import { PolicySettings } from './policy-schema.ts';
import { readSections } from './policy-sections.ts';

const Sections = z.object({ review: PolicySettings.optional() });

export interface ReviewPolicy {
  /** These globs are added to the default ones. */
  ignore: string[];
  /** An instruction without paths is for every review. */
  instructions: { paths: string[]; text: string }[];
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
  return {
    ignore: settings.ignore,
    instructions: settings.instructions.flatMap((one) => {
      if (typeof one === 'string') return { paths: [], text: one };
      return one ? { paths: one.paths ?? [], text: one.text } : [];
    }),
    minSeverity: settings.min_severity,
    blockOn: settings.block_on,
    mayApprove: settings.approve,
    cli: settings.cli,
    model: settings.model,
    timeoutSeconds: settings.timeout_seconds,
    secondOpinion: settings.second_opinion === true ? {} : settings.second_opinion,
  };
}

export const DEFAULT_POLICY = toPolicy(PolicySettings.parse({}));

/**
 * Reads a repository's `.codeforge.yml`, and never throws. An invalid file gives the defaults for
 * everything, because half a policy may mean something that nobody intended. The problems may quote
 * text from the file.
 */
export function readPolicy(bytes: Uint8Array): { policy: ReviewPolicy; problems: string[] } {
  const { settings, problems } = readSections(bytes, Sections);
  return { policy: settings?.review ? toPolicy(settings.review) : DEFAULT_POLICY, problems };
}

export const readPolicyBounded = bounded(import.meta.url, readPolicy, {
  problem: 'it takes too much time or memory to read',
});
