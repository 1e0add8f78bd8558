import type { ReviewedChange } from '@codeforge/contract';
import type { DiffLine, FileDiff } from './parse-diff.ts';

/** About 100,000 tokens, and well under the million characters that Codex takes as a prompt. */
export const DIFF_BUDGET_CHARACTERS = 350_000;

/** The reason for leaving out text that a review should have covered. */
export const PAST_THE_BUDGET = 'past the size budget of one review';

const LFS_POINTER = 'version https://git-lfs.github.com/spec/';

export interface PresentedDiff {
  text: string;
  omitted: ReviewedChange['omitted'];
}

function presentLine({ oldLine, newLine, text }: DiffLine): string {
  if (newLine === undefined) return `${''.padStart(5)} -${text}`;
  return `${String(newLine).padStart(5)} ${oldLine === undefined ? '+' : ' '}${text}`;
}

function presentFile({ path, oldPath, status, modeChange, hunks }: FileDiff): string {
  const what = status === 'renamed' ? `renamed from ${oldPath}` : status;
  const title = `### ${path} (${what}${modeChange ? `, mode ${modeChange}` : ''})`;
  const body = hunks.flatMap(({ header, lines }) => [header, ...lines.map(presentLine)]);
  return [title, ...body].join('\n');
}

function whyUnreadable({ content, hunks }: FileDiff): string | undefined {
  if (content === 'binary') return 'binary, or larger than 2 MB';
  if (content === 'submodule') return 'a submodule';
  const lines = hunks[0]?.lines ?? [];
  return lines.length < 8 && lines[0]?.text.startsWith(LFS_POINTER)
    ? 'stored in Git LFS'
    : undefined;
}

/**
 * Lays out a diff for the model, with line numbers so that it need not count. Where the budget is
 * short the largest files are left out, whole and by name.
 */
export function presentDiff(files: FileDiff[], budget = DIFF_BUDGET_CHARACTERS): PresentedDiff {
  const entries = files.map((file) => {
    const reason = whyUnreadable(file);
    return { path: file.path, reason, text: reason ? '' : presentFile(file) };
  });
  let left = budget;
  for (const entry of entries.toSorted((a, b) => a.text.length - b.text.length)) {
    left -= entry.text.length;
    if (left < 0) entry.reason ??= PAST_THE_BUDGET;
  }
  return {
    text: entries.flatMap(({ reason, text }) => (reason ? [] : text)).join('\n\n'),
    omitted: entries.flatMap(({ path, reason }) => (reason ? { path, reason } : [])),
  };
}
