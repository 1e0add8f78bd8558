import type {
  LatestRound,
  RememberedFinding,
  ReviewMemory,
  RoundKind,
  Usage,
  Verdict,
} from '@codeforge/contract';
import { openFindings, verdictOf } from '../memory/review-status.ts';
import { MAX_FIELD_CHARACTERS, formatListed, formatPath } from './format-finding.ts';
import { inertMarkdown } from './inert-markdown.ts';

// Together these keep a summary under GitHub's 65,536 characters, the lower of the forges' limits.
const MAX_SUMMARY_CHARACTERS = 10_000;
const MAX_FAILURE_CHARACTERS = 3000;
const MAX_FINDINGS_CHARACTERS = 32_000;
const MAX_UNVERIFIED_CHARACTERS = 8000;
const MAX_OMITTED_CHARACTERS = 6000;
const MAX_NOTES_CHARACTERS = 4000;

const VERDICTS: Record<Verdict, string> = {
  approve: 'Approve',
  request_changes: 'Request changes',
  comment: 'Comment',
};

const KINDS: Record<RoundKind, string[]> = {
  full: [],
  incremental: [
    'This round read only what had changed since the last. Earlier findings stay open until they are mended.',
  ],
  unchanged: ['This commit brought nothing new for a model to read, so none was asked.'],
  other_code: ['This review was made of another version of the code.'],
};

function takeWithin(items: string[], budget: number, separator: string): string {
  let left = budget;
  const kept = items.filter((item) => (left -= item.length + separator.length) >= 0);
  const rest = items.length - kept.length;
  const notice = rest > 0 ? [`_… and ${rest} more, which do not fit here._`] : [];
  return [kept.join(separator), ...notice].join('\n\n');
}

function section(title: string, items: string[], budget: number, separator: string): string[] {
  return items.length > 0 ? [`### ${title}`, takeWithin(items, budget, separator)] : [];
}

function listFindings(title: string, findings: RememberedFinding[], budget: number): string[] {
  // Each finding is shortened so that as many as possible fit in the list.
  const max = Math.min(
    MAX_FIELD_CHARACTERS,
    Math.max(120, Math.floor(budget / findings.length / 4)),
  );
  return section(
    title,
    findings.map(({ finding }) => formatListed(finding, max)),
    budget,
    '\n\n',
  );
}

function formatTally(memory: ReviewMemory, inlineCount: number): string[] {
  const count = (wanted: string): number =>
    memory.findings.filter(({ status }) => status === wanted).length;
  const tally: [string, number][] = [
    ['Open line comments', inlineCount],
    ['Fixed', count('fixed') + memory.closedCount],
    ['Resolved by a person', count('dismissed')],
  ];
  const line = tally
    .flatMap(([name, number]) => (number > 0 ? `**${name}:** ${number}` : []))
    .join(' · ');
  return line ? [line] : [];
}

function formatRound(
  memory: ReviewMemory,
  latest: LatestRound,
  hasThread: (id: number) => boolean,
): string[] {
  const { review, omitted, notes } = latest;
  const open = openFindings(memory);
  const listed = open.filter(({ id }) => !hasThread(id));
  const isPartial = omitted.some(({ isIgnored }) => !isIgnored);
  const title = memory.failure
    ? 'The last review that finished'
    : isPartial
      ? 'Code review of part of the change'
      : 'Code review';
  return [
    `## ${title}`,
    `**Verdict:** ${VERDICTS[verdictOf(memory)]}${review.score > 0 ? ` · **Score:** ${review.score}/10` : ''}`,
    inertMarkdown(review.summary, MAX_SUMMARY_CHARACTERS),
    ...formatTally(memory, open.length - listed.length),
    ...KINDS[latest.kind],
    ...listFindings(
      'Other findings',
      listed.filter(({ finding }) => !finding.unverified),
      MAX_FINDINGS_CHARACTERS,
    ),
    ...listFindings(
      'Unverified: these match nothing in the code',
      listed.filter(({ finding }) => finding.unverified),
      MAX_UNVERIFIED_CHARACTERS,
    ),
    ...section(
      'Not reviewed',
      omitted.map(({ path, reason }) => `- ${formatPath(path)}: ${reason}`),
      MAX_OMITTED_CHARACTERS,
      '\n',
    ),
    ...section(
      'Notes',
      notes.map((note) => `- ${inertMarkdown(note.replaceAll(/\s+/g, ' '), 600)}`),
      MAX_NOTES_CHARACTERS,
      '\n',
    ),
  ];
}

function formatUsage({ input_tokens, output_tokens, cost_usd }: Usage): string {
  const tokens = `${(input_tokens + output_tokens).toLocaleString('en-US')} tokens`;
  return cost_usd === undefined
    ? tokens
    : `${tokens}, about ${cost_usd.toFixed(cost_usd < 0.1 ? 4 : 2)} USD`;
}

function formatFooter({ latest, usage }: ReviewMemory): string {
  const by = latest?.review.reviewed_by ? ` with ${formatPath(latest.review.reviewed_by)}` : '';
  const at = latest && latest.kind !== 'other_code' ? ` at ${latest.headCommit}` : '';
  const isOnlyRound = usage?.total.turns === usage?.last.turns;
  const cost = usage
    ? ` Cost: ${formatUsage(usage.last)}${isOnlyRound ? '' : `; in all, ${formatUsage(usage.total)}`}.`
    : '';
  return `${latest ? 'Reviewed by CodeForge' : 'CodeForge'}${by}${at}.${cost}`;
}

/** Formats a pull request's single summary, which lists every open finding that has no thread. */
export function formatSummary(memory: ReviewMemory, hasThread: (id: number) => boolean): string {
  const { failure, latest } = memory;
  const failed = failure && [
    '## The review did not finish',
    `Commit ${failure.commit} has not been reviewed, so this is not a pass. To try again, comment \`/codeforge review\`.`,
    inertMarkdown(failure.reason, MAX_FAILURE_CHARACTERS),
  ];
  const round = latest && formatRound(memory, latest, hasThread);
  return [...(failed ?? []), ...(round ?? []), '---', formatFooter(memory)].join('\n\n');
}
