import type { Finding, ReviewResult, ReviewedChange, Verdict } from '@codeforge/contract';
import { truncate } from '@codeforge/runtime';
import { codeSpan, inertMarkdown } from './inert-markdown.ts';

// Together these keep a summary under GitHub's 65,536 characters, the lower of the forges' limits.
const MAX_SUMMARY_CHARACTERS = 12_000;
const MAX_FINDINGS_CHARACTERS = 44_000;
const MAX_OMITTED_CHARACTERS = 6000;
const MAX_FIELD_CHARACTERS = 8000;
const MAX_PATH_CHARACTERS = 300;

const VERDICTS: Record<Verdict, string> = {
  approve: 'Approve',
  request_changes: 'Request changes',
  comment: 'Comment',
};

const label = ({ severity }: Finding): string => `**[${severity.toUpperCase()}]**`;

const path = (name: string, line = 0): string =>
  codeSpan(truncate(name, MAX_PATH_CHARACTERS) + (line > 0 ? `:${line}` : ''));

/** Puts text after a lead-in. A fence, which starts with a line break, stays on a line of its own. */
const leadInto = (lead: string, text: string, max: number): string =>
  `${lead} ${inertMarkdown(text, max)}`;

function describe(lead: string, finding: Finding, max = MAX_FIELD_CHARACTERS): string {
  const mend = finding.suggestion?.trim() && leadInto('**Suggestion:**', finding.suggestion, max);
  return [leadInto(lead, finding.description, max), mend || []].flat().join('\n\n');
}

export function formatComment(finding: Finding): string {
  return describe(label(finding), finding);
}

function takeWithin(items: string[], budget: number, separator: string): string {
  let left = budget;
  const kept = items.filter((item) => (left -= item.length + separator.length) >= 0);
  const rest = items.length - kept.length;
  const notice = rest > 0 ? [`_… and ${rest} more, which do not fit here._`] : [];
  return [kept.join(separator), ...notice].join('\n\n');
}

function formatFindings(findings: Finding[]): string[] {
  if (findings.length === 0) return [];
  // Shortening each keeps every finding's place in the list for as long as that is possible.
  const share = Math.floor(MAX_FINDINGS_CHARACTERS / findings.length / 3);
  const max = Math.min(MAX_FIELD_CHARACTERS, Math.max(120, share));
  const items = findings.map((finding) => {
    const place = finding.file ? ` ${path(finding.file, finding.line)}` : '';
    return describe(label(finding) + place, finding, max);
  });
  return ['### Other findings', takeWithin(items, MAX_FINDINGS_CHARACTERS, '\n\n')];
}

function formatOmitted(omitted: ReviewedChange['omitted']): string[] {
  if (omitted.length === 0) return [];
  const items = omitted.map((file) => `- ${path(file.path)}: ${file.reason}`);
  return ['### Not reviewed', takeWithin(items, MAX_OMITTED_CHARACTERS, '\n')];
}

type Coverage = Pick<ReviewedChange, 'headCommit' | 'omitted' | 'isOtherCode'>;

function formatHeading({ parse_failed, verdict, score }: ReviewResult, change: Coverage): string[] {
  if (parse_failed) {
    return [
      '## The review did not finish',
      "The reviewer's answer could not be read as a review, so this is not a pass. It began:",
    ];
  }
  const scored = score > 0 ? ` · **Score:** ${score}/10` : '';
  return [
    change.omitted.length > 0 ? '## Code review of part of the change' : '## Code review',
    `**Verdict:** ${VERDICTS[verdict]}${scored}`,
    ...(change.isOtherCode
      ? ['This review was made of another version of the code, so its lines may be off.']
      : []),
  ];
}

/** `findings` are those that have no line comment. */
export function formatSummary(review: ReviewResult, change: Coverage, findings: Finding[]): string {
  return [
    ...formatHeading(review, change),
    inertMarkdown(review.summary, MAX_SUMMARY_CHARACTERS),
    ...formatFindings(findings),
    ...formatOmitted(change.omitted),
    '---',
    `Reviewed by CodeForge with ${path(review.reviewed_by)} at ${change.headCommit}`,
  ].join('\n\n');
}
