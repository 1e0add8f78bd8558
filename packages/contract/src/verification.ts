import { z } from 'zod';
import { findShellMistake } from './find-shell-mistake.ts';
import { requestObject } from './fields.ts';

export const DEFAULT_MAX_REPAIRS = 2;

export const ShellScript = z
  .string({ error: 'must be a command; quote one that holds ": " or begins with a bracket' })
  .max(16_384, 'is longer than 16,384 characters; put it in a script')
  .refine((text) => text.trim() !== '', 'field is required')
  .refine((text) => !text.includes('\0'), 'may not hold a NUL character');

export const Glob = z
  .string({ error: 'must be a glob, such as "docs/**"' })
  .max(1024, 'is longer than 1024 characters')
  .regex(/^(?![“”„‘’])/, 'begins with a curly quote; use straight ones')
  .refine((glob) => !/(?<!\\)\{[^{},]*,/.test(glob), 'braces are not expanded; list each glob');

/** This splits at a line break, and at a comma that is not escaped and not in braces or brackets. */
const GLOB_IN_LIST = /(?:\\.|\{[^{}\n]*\}|\[[^[\]\n]*\]|[^,\n])+/g;

function splitGlobs(item: unknown): unknown[] {
  // A dash with nothing after it is what remains of an item that was commented out.
  if (item === null) return [];
  if (typeof item !== 'string' || !/[,\n]/.test(item)) return [item];
  return (item.match(GLOB_IN_LIST) ?? [item]).flatMap((glob) => glob.trim() || []);
}

/** Builds the schema of globs as people write them: in a list, on lines, or with commas between. */
export function globList(list: z.ZodArray<typeof Glob>): z.ZodPreprocess<z.ZodArray<typeof Glob>> {
  return z.preprocess((value) => [value].flat().flatMap(splitGlobs), list);
}

export const VerifyPlan = z.object({
  setup: z.array(ShellScript).max(10).optional().describe('Run first, such as `npm ci`'),
  commands: z
    .array(ShellScript)
    .min(1, 'needs a command')
    .max(10)
    .describe('Each must exit with 0'),
  max_repairs: z.int().min(0).max(5).optional().describe(`Unset, ${DEFAULT_MAX_REPAIRS}`),
  protect: z.array(Glob).max(100).optional().describe('Paths that may not change'),
});
export type VerifyPlan = z.infer<typeof VerifyPlan>;

const Check = ShellScript.superRefine((script, context) => {
  const mistake = findShellMistake(script);
  if (mistake) context.addIssue(mistake);
});

/** A plan as a user writes it. A stored plan is not judged by these rules again. */
export const VerifyRequest = requestObject({
  ...VerifyPlan.shape,
  commands: z.array(Check).min(1, 'needs a command').max(10).describe('Each must exit with 0'),
  protect: globList(VerifyPlan.shape.protect.unwrap())
    .optional()
    .describe('Paths that may not change'),
});

export const Verification = z.object({
  passed: z.boolean(),
  attempts: z.int().describe('How often the files were checked in this iteration'),
  tree: z.string().describe('The git tree that was checked'),
  commit: z.string().describe("The task's commit with that tree"),
  extra_repos: z
    .array(z.object({ name: z.string(), tree: z.string(), commit: z.string() }))
    .optional()
    .describe('The same, for the changed repositories that lay beside it'),
  commands: z
    .array(z.object({ command: z.string(), exit_code: z.int(), output: z.string() }))
    .describe(
      'Those of the last attempt, up to the first that failed, with the end of their output',
    ),
  protected_changes: z
    .object({ paths: z.array(z.string()), since: z.string() })
    .optional()
    .describe('Protected paths that differ from the commit `since`'),
  unmatched_protect: z
    .array(z.string())
    .optional()
    .describe('The patterns of `protect` that match no file, and may be mistyped'),
  error: z.string().optional().describe('Why it did not pass'),
});
export type Verification = z.infer<typeof Verification>;

/**
 * Returns the reason that a commit may not be published as verified. Returns undefined if the
 * commit passed, or if the task has no verification.
 */
export function findVerificationProblem(
  verification: Verification | null,
  headCommit: string,
): string | undefined {
  if (!verification) return undefined;
  if (!verification.passed) return verification.error ?? 'it failed';
  return verification.commit === headCommit ? undefined : 'other files were verified';
}
