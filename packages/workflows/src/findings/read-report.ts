import { cleanText, truncate, tryParseJson } from '@codeforge/runtime/basics';
import { z } from 'zod';
import { isRecord, templateError } from '../template/values.ts';
import { SEVERITIES, parseReport, type Finding } from './finding.ts';
import { readGitLabReport } from './read-gitlab-report.ts';
import { readSarif } from './read-sarif.ts';

const MAX_NAME_CHARACTERS = 300;
const MAX_PATH_CHARACTERS = 1000;
const MAX_DETAIL_CHARACTERS = 2000;

export const NOT_JSON = 'the report is not JSON, or is cut short';

/** This is a finding in a report that `keepFindings` has rewritten. */
const KeptFinding = z.object({
  rule: z.string(),
  severity: z.enum(SEVERITIES),
  file: z.string(),
  line: z.int().optional(),
  title: z.string(),
  detail: z.string(),
});

function readFindings(report: unknown): Finding[] {
  if (report === undefined) throw templateError(NOT_JSON);
  if (isRecord(report) && 'runs' in report) return readSarif(report);
  if (isRecord(report) && 'vulnerabilities' in report) return readGitLabReport(report);
  if (isRecord(report) && 'omitted' in report && Array.isArray(report.findings))
    return report.findings.map((each, at) => parseReport(KeptFinding, each, `findings.${at}.`));
  throw templateError(
    'the report is neither SARIF, with "runs", nor GitLab\'s, with "vulnerabilities"',
  );
}

const shorten = (text: string, max: number): string => cleanText(truncate(text, max, '…'));

/**
 * Reads the findings in a scanner's report. A malformed report or a failed scan throws, so neither
 * can be mistaken for a clean scan.
 */
export function readReport(text: string): Finding[] {
  // `trim` also removes a byte order mark.
  return readFindings(tryParseJson(text.trim())).map(({ rule, file, title, detail, ...rest }) => ({
    ...rest,
    rule: shorten(rule, MAX_NAME_CHARACTERS),
    file: shorten(file.replaceAll('\\', '/').replace(/^(\.\/)+/, ''), MAX_PATH_CHARACTERS),
    title: shorten(title || rule || 'A finding without a name', MAX_NAME_CHARACTERS),
    detail: shorten(detail, MAX_DETAIL_CHARACTERS),
  }));
}
