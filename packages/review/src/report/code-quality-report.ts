import type { CodeQualityIssue, ReviewResult, Severity } from '@codeforge/contract';
import {
  NOT_REVIEWED,
  REPOSITORY_ROOT,
  describeFinding,
  fingerprintOf,
  locateFindings,
} from './locate-findings.ts';

const SEVERITIES: Record<Severity, CodeQualityIssue['severity']> = {
  critical: 'critical',
  major: 'major',
  minor: 'minor',
  suggestion: 'info',
};

export function toCodeQuality(review: ReviewResult): CodeQualityIssue[] {
  const issues = locateFindings(review.issues).map((finding) => ({
    description: describeFinding(finding),
    check_name: finding.rule,
    fingerprint: finding.fingerprint,
    severity: SEVERITIES[finding.severity],
    location: {
      path: finding.path,
      lines: { begin: finding.lines?.first ?? 1, end: finding.lines?.last },
    },
  }));
  if (!review.parse_failed) return issues;
  // The format cannot say that a tool failed, and GitLab shows only the issues that the target
  // branch's report lacks. So the failure is reported as an issue, with a new fingerprint each
  // time.
  const failure: CodeQualityIssue = {
    description: NOT_REVIEWED,
    check_name: 'review-failed',
    fingerprint: fingerprintOf(review.summary, review.duration_seconds),
    severity: 'blocker',
    location: { path: REPOSITORY_ROOT, lines: { begin: 1 } },
  };
  return [failure, ...issues];
}
