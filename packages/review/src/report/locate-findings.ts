import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { Finding } from '@codeforge/contract';

/**
 * SARIF and Code Quality readers refuse a finding without a path, so such a finding gets the
 * repository's root.
 */
export const REPOSITORY_ROOT = '.';

export const NOT_REVIEWED =
  "The reviewer's answer was not a review, so this code is unreviewed. Run the review again.";

export interface LocatedFinding extends Finding {
  rule: string;
  /** The path is relative to the repository's root. */
  path: string;
  lines?: { first: number; last: number };
  /** The fingerprint is unique within a review, and stays the same in the next review. */
  fingerprint: string;
}

export function fingerprintOf(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex');
}

/** A model may name any path, and a suggested fix must never point outside the repository. */
function pathOf({ file }: Finding): string {
  const path = posix.normalize(file.toWellFormed());
  return /^(\/|\.\.?\/|\.\.$|\s*$)/.test(path) ? REPOSITORY_ROOT : path;
}

/** Lines move and models reword, so a finding is identified by its quoted code if it has any. */
function identityOf(finding: Finding): string {
  const code = finding.quote?.replaceAll(/\s+/g, ' ').trim();
  const subject = code || (finding.check ? '' : finding.description);
  return fingerprintOf(finding.check, pathOf(finding), subject);
}

export function locateFindings(findings: Finding[]): LocatedFinding[] {
  const located = findings.map((finding): LocatedFinding => {
    const { check, severity, line, end_line = line } = finding;
    const path = pathOf(finding);
    const hasLine = path !== REPOSITORY_ROOT && line > 0;
    return {
      ...finding,
      rule: check || `review-${severity}`,
      path,
      lines: hasLine ? { first: line, last: Math.max(line, end_line) } : undefined,
      fingerprint: identityOf(finding),
    };
  });
  // Readers keep one finding per fingerprint, so duplicates are numbered, by line rather than by
  // their order in the review.
  for (const duplicates of Map.groupBy(located, ({ fingerprint }) => fingerprint).values()) {
    for (const [index, duplicate] of duplicates.toSorted((a, b) => a.line - b.line).entries()) {
      duplicate.fingerprint = fingerprintOf(duplicate.fingerprint, index);
    }
  }
  return located;
}

/** Formats a finding as text, including the details that its location cannot express. */
export function describeFinding(finding: LocatedFinding): string {
  const { description, suggestion, unverified, file, path } = finding;
  return [
    description.trim() || 'The reviewer gave no description.',
    path === REPOSITORY_ROOT && file.trim() && `The reviewer named the file ${file}.`,
    unverified && 'Unverified: what it quotes or names is not in the code.',
    suggestion && `Suggestion: ${suggestion}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}
