import { Severity } from '@codeforge/contract';
import type { Finding, ReviewResult, Verdict } from '@codeforge/contract';
import { codeBlock, codeSpan, inertMarkdown } from '../format/inert-markdown.ts';
import { NOT_REVIEWED } from './locate-findings.ts';

const MAX_TEXT_CHARACTERS = 60_000;

const VERDICTS: Record<Verdict, string> = {
  approve: 'approved',
  request_changes: 'changes requested',
  comment: 'comments',
};

function placeOf({ file, line, end_line = line }: Finding): string {
  if (!file.trim()) return 'the change as a whole';
  const lines = end_line > line ? `${line}-${end_line}` : line;
  return codeSpan(line > 0 ? `${file}:${lines}` : file);
}

function describe(finding: Finding): string[] {
  const { severity, check, unverified, description, quote, suggestion, replacement } = finding;
  const notes = [check && `check ${codeSpan(check)}`, unverified && 'unverified'].filter(Boolean);
  const parts = [
    `## ${severity}: ${placeOf(finding)}${notes.length > 0 ? ` (${notes.join(', ')})` : ''}`,
    inertMarkdown(description, MAX_TEXT_CHARACTERS),
  ];
  if (quote) parts.push(codeBlock(quote));
  if (suggestion) parts.push('**Suggestion**', inertMarkdown(suggestion, MAX_TEXT_CHARACTERS));
  if (replacement) parts.push('**Replace with**', codeBlock(replacement));
  if (replacement === '') parts.push('**Remove these lines.**');
  return parts;
}

export function toMarkdown(review: ReviewResult): string {
  const { verdict, score, summary, issues, parse_failed, reviewed_by } = review;
  const opening = parse_failed
    ? ['# Review failed', NOT_REVIEWED]
    : [`# Review: ${VERDICTS[verdict]}${score > 0 ? ` (${score}/10)` : ''}`];
  const findings = Severity.options.flatMap((severity) =>
    issues.filter((finding) => finding.severity === severity),
  );
  const parts = [
    ...opening,
    `Reviewer: ${codeSpan(reviewed_by)}`,
    inertMarkdown(summary, MAX_TEXT_CHARACTERS),
    ...(findings.length > 0 || parse_failed ? findings.flatMap(describe) : ['No findings.']),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
