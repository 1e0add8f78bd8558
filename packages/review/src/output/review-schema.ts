import { Severity, Verdict } from '@codeforge/contract';
import { z } from 'zod';

/** Drops `$schema`, because Claude Code refuses a schema that names its draft. */
export function toOutputSchema(schema: z.ZodType): object {
  const { $schema: _draft, ...rest } = z.toJSONSchema(schema, { target: 'draft-7', io: 'input' });
  return rest;
}

/** The schema in which the CLIs are asked to answer. The prompts explain its fields. */
export const REVIEW_OUTPUT_SCHEMA = toOutputSchema(
  z.object({
    verdict: Verdict,
    score: z.number(),
    summary: z.string(),
    issues: z.array(
      z.object({
        severity: Severity,
        file: z.string(),
        line: z.number(),
        end_line: z.number().optional(),
        quote: z.string().optional(),
        description: z.string(),
        suggestion: z.string().optional(),
        replacement: z.string().optional(),
        repeats: z.number().optional(),
      }),
    ),
    fixed: z.array(z.number()).optional(),
    auto_fixable: z.boolean().optional(),
  }),
);

const SEVERITY_SYNONYMS = new Map([
  ['blocker', 'critical'],
  ['high', 'major'],
  ['error', 'major'],
  ['nit', 'suggestion'],
  ['info', 'suggestion'],
]);

const Word = z.string().transform((text) => text.trim().toLowerCase().replaceAll(/[ -]/g, '_'));
const MaybeText = z.string().min(1).optional().catch(undefined);

/** Also accepts a number in a string, such as "12" or "12-14". */
function wholeNumber(max = 2 ** 31 - 1): z.ZodType<number> {
  return z
    .union([z.number(), z.string().transform((text) => Number.parseInt(text, 10))])
    .transform((value) => Math.min(max, Math.max(0, Math.round(value) || 0)))
    .catch(0);
}

const MaybeNumber = wholeNumber()
  .transform((value) => value || undefined)
  .optional();

/**
 * A lenient version of `REVIEW_OUTPUT_SCHEMA`, which accepts the mistakes whose meaning is clear.
 */
export const ModelReview = z.object({
  verdict: Word.pipe(Verdict),
  score: wholeNumber(10),
  summary: z.string(),
  issues: z
    .array(
      z.object({
        severity: Word.transform((word) => SEVERITY_SYNONYMS.get(word) ?? word)
          .pipe(Severity)
          .catch('minor'),
        file: z.string().catch(''),
        line: wholeNumber(),
        end_line: MaybeNumber,
        quote: MaybeText,
        description: z.string(),
        suggestion: z.string().optional().catch(undefined),
        replacement: MaybeText,
        repeats: MaybeNumber,
      }),
    )
    .nullish()
    .transform((issues) => issues ?? []),
  fixed: z.array(wholeNumber()).optional().catch(undefined),
  auto_fixable: z.boolean().catch(false),
});
export type ModelReview = z.infer<typeof ModelReview>;
