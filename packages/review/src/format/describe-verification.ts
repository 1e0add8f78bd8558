import type { Verification } from '@codeforge/contract';
import { truncate } from '@codeforge/runtime';
import { findTestingEnd } from './fill-template.ts';
import { codeSpan } from './inert-markdown.ts';

const HEADING = '## Verification';
const START = '<!-- codeforge:verification -->';
const END = '<!-- /codeforge:verification -->';

// These limits keep the total under GitHub's 65,536 characters, even if the description is at its
// own limit of 60,000.
const MAX_COMMAND_CHARACTERS = 80;
const MAX_PROBLEM_CHARACTERS = 300;
const MAX_OUTPUT_CHARACTERS = 1800;
const MAX_OUTPUT_LINES = 40;

/**
 * The output is indented instead of fenced, because a fence that the description above left open
 * would cancel ours.
 */
function indentTail(output: string): string {
  const tail = output
    // oxlint-disable-next-line no-control-regex -- these are a terminal's colours
    .replaceAll(/\u001B\[[\d;]*[a-zA-Z]/g, '')
    .trimEnd()
    .slice(-MAX_OUTPUT_CHARACTERS)
    .toWellFormed();
  const lines = tail.split(/\r\n?|\n/).slice(-MAX_OUTPUT_LINES);
  return lines.map((line) => `    ${line}`).join('\n');
}

/**
 * Writes a pull request's verification section. `problem` is the reason why its files do not count
 * as verified.
 */
export function describeVerification(
  { attempts, tree, commands }: Verification,
  problem: string | undefined,
): string {
  const verdict = problem
    ? `**Not verified:** ${codeSpan(truncate(problem, MAX_PROBLEM_CHARACTERS))}`
    : '**Passed.**';
  const items = commands.map(({ command, exit_code }) => {
    const shown = codeSpan(truncate(command, MAX_COMMAND_CHARACTERS, '…'));
    return `- ${shown}: exit code ${exit_code}`;
  });
  const output = commands.at(-1)?.output ?? '';
  return [
    HEADING,
    verdict,
    ...(attempts > 0 ? [`CodeForge checked the tree \`${tree}\` on attempt ${attempts}.`] : []),
    ...(items.length > 0 ? [items.join('\n')] : []),
    ...(output.trim() ? ["The end of the last command's output:", indentTail(output)] : []),
  ].join('\n\n');
}

/**
 * Removes a section that we added to a description. The markers count only on lines of their own.
 */
export function withoutSection(description: string, start: string, end: string): string {
  const section = new RegExp(`(?:^|\\r?\\n)(?:\\r?\\n)?${start}\\r?\\n[^]*?\\n${end}`);
  return description.replace(section, '');
}

export function withoutVerificationSection(description: string): string {
  return withoutSection(description, START, END);
}

/** Adds the evidence at the end, or with `usesTestingHeading` under the description's own heading for it. */
export function withVerificationSection(
  description: string,
  evidence: string | undefined,
  { usesTestingHeading = false } = {},
): string {
  if (!evidence) return description;
  const text = withoutVerificationSection(description);
  const end = usesTestingHeading ? findTestingEnd(text) : undefined;
  if (end === undefined) return `${text}\n\n${START}\n\n${evidence}\n\n${END}`.replace(/^\n+/, '');
  const body = evidence.replace(`${HEADING}\n\n`, '');
  return `${text.slice(0, end)}\n\n${START}\n\n${body}\n\n${END}${text.slice(end)}`;
}
