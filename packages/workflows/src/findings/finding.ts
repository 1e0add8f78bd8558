import { parseExplained } from '@codeforge/contract';
import type { z } from 'zod';
import { lookUp, templateError, toText } from '../template/values.ts';

/** The severities are ordered from most to least severe. */
export const SEVERITIES = ['critical', 'high', 'medium', 'low', 'info', 'unknown'] as const;
export type Severity = (typeof SEVERITIES)[number];

export interface Finding {
  rule: string;
  severity: Severity;
  /** The file is empty if the report names none. */
  file: string;
  line?: number;
  title: string;
  detail: string;
}

export function findSeverity(word: unknown): Severity | undefined {
  return SEVERITIES.find((severity) => severity === toText(word).trim().toLowerCase());
}

/** Parses a part of a report. Long lists are parsed item by item, which stops at the first fault. */
export function parseReport<Schema extends z.ZodType>(
  schema: Schema,
  report: unknown,
  place = '',
): z.output<Schema> {
  const parsed = parseExplained(schema, report, 'report');
  if (!parsed.ok) throw templateError(`the report is faulty: ${place}${parsed.message}`);
  return parsed.value;
}

/**
 * Sorts findings by severity, worst first. Of the findings with the same location and rule (or
 * title, if there is no rule), only the worst is kept.
 */
export function rankFindings<Item>(findings: Item[]): Item[] {
  const read = (finding: Item, field: string): string => toText(lookUp(finding, [field]));
  const rankOf = (finding: Item): number =>
    SEVERITIES.indexOf(findSeverity(read(finding, 'severity')) ?? 'unknown');
  const seen = new Set<string>();
  return findings
    .toSorted((a, b) => rankOf(a) - rankOf(b))
    .filter((finding) => {
      const what = read(finding, 'rule') || read(finding, 'title').toLowerCase();
      const key = JSON.stringify([read(finding, 'file'), read(finding, 'line'), what]);
      return !seen.has(key) && seen.add(key);
    });
}
