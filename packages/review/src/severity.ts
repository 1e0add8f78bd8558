import { Severity, type Finding } from '@codeforge/contract';

export function isAtLeast(severity: Severity, minimum: Severity): boolean {
  return Severity.options.indexOf(severity) <= Severity.options.indexOf(minimum);
}

export function bySeverity(a: { finding: Finding }, b: { finding: Finding }): number {
  return (
    Severity.options.indexOf(a.finding.severity) - Severity.options.indexOf(b.finding.severity)
  );
}
