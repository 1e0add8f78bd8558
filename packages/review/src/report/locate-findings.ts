import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { Finding } from '@codeforge/contract';

/** Both formats' readers refuse a finding that has no path, so it is put on the repository. */
export const REPOSITORY_ROOT = '.';

export const NOT_REVIEWED =
  "The reviewer's answer was not a review, so this code is unreviewed. Run the review again.";

export interface LocatedFinding extends Finding {
  rule: string;
  /** Relative to the repository. */
  path: string;
  lines?: { first: number; last: number };
  /** Unique within a review, and the same in the next one. */
  fingerprint: string;
}

export function fingerprintOf(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex');
}

/** A model may name anything, and a fix must never point outside the repository. */
function pathOf({ file }: Finding): string {
  const path = posix.normalize(file.toWellFormed());
  return /^(\/|\.\.?\/|\.\.$|\s*$)/.test(path) ? REPOSITORY_ROOT : path;
}

/** Lines move and models reword, so the quoted code names a finding where there is any. */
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
  // Readers keep one finding per fingerprint. Twins are numbered down the file, not as listed.
  for (const twins of Map.groupBy(located, ({ fingerprint }) => fingerprint).values()) {
    for (const [index, twin] of twins.toSorted((a, b) => a.line - b.line).entries()) {
      twin.fingerprint = fingerprintOf(twin.fingerprint, index);
    }
  }
  return located;
}

/** The finding as text, with whatever its location cannot say. */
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
