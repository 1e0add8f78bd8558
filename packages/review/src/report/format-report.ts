import type { ReportFormat, ReviewResult } from '@codeforge/contract';
import { toCodeQuality } from './code-quality-report.ts';
import { toMarkdown } from './markdown-report.ts';
import { toSarif } from './sarif-report.ts';

/** Formats a review as a file for other tools. A failed review never looks clean in any format. */
export function formatReport(review: ReviewResult, format: ReportFormat): string {
  if (format === 'markdown') return toMarkdown(review);
  const report = format === 'sarif' ? toSarif(review) : toCodeQuality(review);
  return `${JSON.stringify(report, undefined, 2)}\n`;
}
