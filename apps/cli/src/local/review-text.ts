import type { Finding, LocalReview, Verdict } from '@codeforge/local-review';
import { oneLine, paint, plain } from '../terminal/print.ts';

const VERDICTS: Record<Verdict, string> = {
  approve: 'Approved',
  request_changes: 'Changes requested',
  comment: 'Comments',
};

const COLOURS = { critical: 'red', major: 'red', minor: 'yellow', suggestion: 'cyan' } as const;

/**
 * Escapes `::` and `##[`, which GitHub's runner treats as workflow commands wherever they appear in
 * a job's output.
 */
export function escapeWorkflowCommands(text: string): string {
  if (!process.env.GITHUB_ACTIONS) return text;
  return text.replaceAll(/^([^\S\n]*):(?=:)/gm, '$1: ').replaceAll('##[', '## [');
}

const indent = (text: string, lead = '  '): string => plain(text).trimEnd().replaceAll(/^/gm, lead);

function describeFinding(finding: Finding, colour: typeof paint): string {
  const { severity, file, line, quote, description, suggestion, replacement, unverified } = finding;
  const place = file ? oneLine(line > 0 ? `${file}:${line}` : file, 1000) : 'the whole change';
  const doubt = unverified ? ' (unverified: it matches nothing in the code)' : '';
  return [
    `${colour(COLOURS[severity], severity)} ${colour('bold', place)}${doubt}`,
    quote && colour('dim', indent(quote, '  | ')),
    indent(description),
    suggestion && indent(`Suggestion: ${suggestion}`),
    replacement && colour('green', indent(replacement, '  + ')),
  ]
    .filter(Boolean)
    .join('\n');
}

function describeOutcome({ verdict, score, issues, reviewed_by, usage }: LocalReview): string {
  const count = `${issues.length || 'no'} ${issues.length === 1 ? 'finding' : 'findings'}`;
  const outcome = `${VERDICTS[verdict]}${score > 0 ? ` (${score}/10)` : ''}, ${count}.`;
  if (!reviewed_by) return outcome;
  const tokens = (usage.input_tokens + usage.output_tokens).toLocaleString('en-US');
  const cost = usage.cost_usd === undefined ? '' : `, about ${usage.cost_usd.toFixed(4)} USD`;
  return `${outcome} ${plain(reviewed_by)}, ${tokens} tokens${cost}.`;
}

/**
 * Formats a review for a person. The verdict comes last, so that it stays visible in a terminal.
 */
export function formatText(review: LocalReview, isForStdout: boolean): string {
  const colour: typeof paint = isForStdout ? paint : (_, text) => text;
  const { status, summary, issues, omitted, notes } = review;
  return [
    plain(summary).trim(),
    ...issues.map((finding) => describeFinding(finding, colour)),
    omitted
      .filter(
        ({ path }) => !issues.some(({ check, file }) => check === 'not-reviewed' && file === path),
      )
      .map(({ path, reason }) => `Not reviewed: ${oneLine(path, 1000)} (${reason})`)
      .join('\n'),
    notes.map(plain).join('\n'),
    status === 'reviewed' && colour('bold', describeOutcome(review)),
  ]
    .filter(Boolean)
    .join('\n\n');
}
