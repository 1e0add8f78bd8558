import { z } from 'zod';
import type { Route } from './route.ts';
import { TaskParams } from './tasks.ts';

export const ReportFormat = z.enum(['markdown', 'sarif', 'codequality']);
export type ReportFormat = z.infer<typeof ReportFormat>;

export const REPORT_MEDIA_TYPES = {
  markdown: 'text/markdown',
  sarif: 'application/sarif+json',
  codequality: 'application/json',
} as const satisfies Record<ReportFormat, string>;

/** An entry of GitLab's Code Quality report. */
export const CodeQualityIssue = z.object({
  description: z.string(),
  check_name: z.string(),
  fingerprint: z.string(),
  severity: z.enum(['info', 'minor', 'major', 'critical', 'blocker']),
  location: z.object({
    path: z.string().min(1),
    lines: z.object({ begin: z.int().min(1), end: z.int().min(1).optional() }),
  }),
});
export type CodeQualityIssue = z.infer<typeof CodeQualityIssue>;

export const reportRoutes = {
  getReviewReport: {
    method: 'get',
    path: '/api/v1/tasks/:taskID/review',
    summary: "The task's review as Markdown, SARIF or a GitLab Code Quality report",
    access: 'read',
    params: TaskParams,
    query: z.object({ format: ReportFormat.default('markdown') }),
    answers: {
      200: {
        mediaType: REPORT_MEDIA_TYPES.markdown,
        alternatives: {
          [REPORT_MEDIA_TYPES.sarif]: z.looseObject({}).describe('A SARIF 2.1.0 log'),
          [REPORT_MEDIA_TYPES.codequality]: z.array(CodeQualityIssue),
        },
      },
    },
  },
} as const satisfies Record<string, Route>;
