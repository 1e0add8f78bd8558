import type { ReportFormat, ReviewResult } from '@codeforge/contract';
import { toCodeQuality } from './code-quality-report.ts';
import { toMarkdown } from './markdown-report.ts';
import { toSarif } from './sarif-report.ts';

/** A review as a file for other tools. In none of the formats does a failed review look clean. */
export function formatReport(review: ReviewResult, format: ReportFormat): string {
  if (format === 'markdown') return toMarkdown(review);
  const report = format === 'sarif' ? toSarif(review) : toCodeQuality(review);
  return `${JSON.stringify(report, undefined, 2)}\n`;
}
