import { z } from 'zod';
import { templateError } from '../template/values.ts';
import { findSeverity, parseReport, type Finding } from './finding.ts';

const Text = z.string().nullish();

const Vulnerability = z.object({
  name: Text,
  message: Text,
  description: Text,
  solution: Text,
  severity: Text,
  identifiers: z.array(z.object({ value: Text })).nullish(),
  location: z.object({ file: Text, start_line: z.int().nullish() }).nullish(),
});

const Report = z.object({
  scan: z.object({ status: Text }).nullish(),
  vulnerabilities: z.array(z.unknown()),
});

/** Reads a `gl-sast-report.json`. A vulnerability's first identifier names the scanner's rule. */
export function readGitLabReport(report: unknown): Finding[] {
  const { scan, vulnerabilities } = parseReport(Report, report);
  if (scan?.status === 'failure') throw templateError('the report says that its scan failed');
  const parsed = vulnerabilities.map((each, at) =>
    parseReport(Vulnerability, each, `vulnerabilities.${at}.`),
  );
  return parsed.map((found) => ({
    rule: found.identifiers?.[0]?.value ?? '',
    severity: findSeverity(found.severity) ?? 'unknown',
    file: found.location?.file ?? '',
    line: found.location?.start_line ?? undefined,
    title: found.name ?? found.message ?? '',
    detail: [found.description, found.solution].filter(Boolean).join('\n\n'),
  }));
}
