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

/** A line of a diff, as both forges need it to be named. */
export interface Anchor {
  path: string;
  oldPath: string;
  newLine: number;
  /** Set when the line is unchanged. */
  oldLine?: number;
}

/** What a review looked at. Stored with the result, it lets any worker post it without the diff. */
export interface ReviewedChange {
  mergeBase: string;
  headCommit: string;
  /** For each finding in turn, its line in the diff; null if it has none. */
  anchors: (Anchor | null)[];
  /** Files that the reviewer was not shown. */
  omitted: { path: string; reason: string }[];
  /** The review was of other code, and its findings are placed here by file and line alone. */
  isOtherCode?: boolean;
}
