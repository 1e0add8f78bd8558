import { Severity, Verdict } from '@codeforge/contract';
import { z } from 'zod';

const Asked = z.strictObject({
  verdict: Verdict,
  score: z.number().describe('A whole number from 1 (unusable) to 10 (nothing to improve)'),
  summary: z.string(),
  issues: z.array(
    z.strictObject({
      severity: Severity,
      file: z.string().describe("The path from the repository's root; empty for a general remark"),
      line: z.number().describe('The line in the new version of the file; 0 if there is none'),
      description: z.string().describe('What goes wrong, and when'),
      suggestion: z.string().describe('How to mend it; may be empty'),
    }),
  ),
  auto_fixable: z.boolean(),
});

// Claude Code refuses a schema that names its draft. OpenAI wants every key required, as here.
const { $schema: _draft, ...jsonSchema } = z.toJSONSchema(Asked, { target: 'draft-7' });

/** The form in which the CLIs are asked to answer. */
export const REVIEW_OUTPUT_SCHEMA: object = jsonSchema;

const SEVERITY_SYNONYMS = new Map([
  ['blocker', 'critical'],
  ['high', 'major'],
  ['error', 'major'],
  ['nit', 'suggestion'],
  ['info', 'suggestion'],
]);

const Word = z.string().transform((text) => text.trim().toLowerCase().replaceAll(/[ -]/g, '_'));

/** Also reads "12" and "12-14". */
function wholeNumber(max: number): z.ZodType<number> {
  return z
    .union([z.number(), z.string().transform((text) => Number.parseInt(text, 10))])
    .transform((value) => Math.min(max, Math.max(0, Math.round(value) || 0)))
    .catch(0);
}

/** What is accepted: the same form, with the slips that leave no doubt about the meaning. */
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
        line: wholeNumber(2 ** 31 - 1),
        description: z.string(),
        suggestion: z.string().optional().catch(undefined),
      }),
    )
    .nullish()
    .transform((issues) => issues ?? []),
  auto_fixable: z.boolean().catch(false),
});
export type ModelReview = z.infer<typeof ModelReview>;
