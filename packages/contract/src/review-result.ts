import { z } from 'zod';

export const Verdict = z.enum(['approve', 'request_changes', 'comment']);
export type Verdict = z.infer<typeof Verdict>;

/** Most severe first. */
export const Severity = z.enum(['critical', 'major', 'minor', 'suggestion']);
export type Severity = z.infer<typeof Severity>;

export const Finding = z.object({
  severity: Severity,
  file: z.string(),
  line: z.int().min(0).describe('0 when unknown'),
  description: z.string(),
  suggestion: z.string().optional(),
  end_line: z.int().optional().describe('Where it covers several lines'),
  quote: z.string().optional().describe('The code that it is about'),
  replacement: z.string().optional().describe('Code to put in the place of its lines'),
  unverified: z.boolean().optional().describe('What it quotes or names is not in the code'),
  check: z.string().optional().describe('The rule, where code found it and not the model'),
});
export type Finding = z.infer<typeof Finding>;

export const ReviewResult = z.object({
  verdict: Verdict,
  score: z.int().min(0).max(10).describe('1 to 10; 0 when the reviewer gave none'),
  summary: z.string(),
  issues: z.array(Finding),
  auto_fixable: z.boolean(),
  reviewed_by: z.string().describe('`cli:model`'),
  duration_seconds: z.number(),
  parse_failed: z.boolean().optional().describe('The answer was not a review. Never a pass.'),
});
export type ReviewResult = z.infer<typeof ReviewResult>;
