import { MAX_PARAMETER_CHARACTERS } from '@codeforge/contract';
import { CodeForgeError, bounded } from '@codeforge/runtime/basics';
import { rankFindings, type Finding } from './finding.ts';
import { readReport } from './read-report.ts';

/** The rest of a parameter's limit is for the text around the list. */
const MAX_CHARACTERS = MAX_PARAMETER_CHARACTERS - 100;

const isSevere = ({ severity }: Finding): boolean => severity === 'critical' || severity === 'high';
const sizeOf = (value: unknown): number => JSON.stringify(value).length + 1;

/**
 * Rewrites a report as a list of its findings that fits in a parameter. Every high or critical
 * finding is kept. The room that is left goes to their details, and then to the lesser findings.
 */
export function keepFindings(report: Uint8Array): string {
  const all = rankFindings(readReport(new TextDecoder().decode(report)));
  const findings: Finding[] = [];
  let left = MAX_CHARACTERS;
  for (const group of [all.filter(isSevere), all.filter((finding) => !isSevere(finding))]) {
    const added: [kept: Finding, detail: string][] = [];
    for (const finding of group) {
      const bare = { ...finding, detail: '' };
      if (sizeOf(bare) > left) break;
      left -= sizeOf(bare);
      added.push([bare, finding.detail]);
    }
    if (added.length < group.length && group.some(isSevere)) {
      const message = `the report has ${group.length} high or critical findings, and only ${added.length} fit; scan fewer files at a time`;
      throw new CodeForgeError('too_large', message);
    }
    for (const [kept, detail] of added) {
      if (sizeOf(detail) <= left) [kept.detail, left] = [detail, left - sizeOf(detail)];
      findings.push(kept);
    }
  }
  return JSON.stringify({ omitted: all.length - findings.length, findings });
}

export const keepFindingsBounded = bounded(import.meta.url, keepFindings, {
  problem: 'the report takes too much time or memory to read',
});
