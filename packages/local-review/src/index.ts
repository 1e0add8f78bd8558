// The installed package exports this module as `codeforge/review`.
export type { Finding, ReviewResult, Severity, Usage, Verdict } from '@codeforge/contract/client';
export { parseDiff, type DiffLine, type FileDiff, type Hunk } from '@codeforge/review/diff';
export { parseReview, type ParsedReview } from '@codeforge/review/parse';
export { formatReport } from '@codeforge/review/report';
export type * from './local-review.ts';
export * from './review-local-changes.ts';
