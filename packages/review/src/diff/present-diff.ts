import type { OmittedFile } from '@codeforge/contract';
import { isTestFile } from '../checks/test-files.ts';
import type { DiffLine, FileDiff } from './parse-diff.ts';

const PAST_THE_BUDGET = 'past the size budget of one review';

export const ONLY_ITS_START = `only its start was read; the rest is ${PAST_THE_BUDGET}`;

const LFS_POINTER = 'version https://git-lfs.github.com/spec/';
const PROSE_OR_DATA = /\.(md|mdx|rst|txt|adoc|csv|tsv|json|svg|snap|po)$/i;
/** A shorter excerpt of a file would tell the model nothing. */
const MIN_EXCERPT_CHARACTERS = 4000;

export interface PresentedDiff {
  text: string;
  /** The files that `text` contains in full. */
  shown: FileDiff[];
  omitted: OmittedFile[];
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

export function whyUnreadable({ content, hunks }: FileDiff): string | undefined {
  if (content === 'binary') return 'binary, or larger than 2 MB';
  if (content === 'submodule') return 'a submodule';
  const lines = hunks[0]?.lines ?? [];
  return lines.length < 8 && lines[0]?.text.startsWith(LFS_POINTER)
    ? 'stored in Git LFS'
    : undefined;
}

/** Source files come first, then tests, then prose and data, and deleted files last. */
function rank({ path, status }: FileDiff): number {
  if (status === 'deleted') return 3;
  return PROSE_OR_DATA.test(path) ? 2 : Number(isTestFile(path));
}

/**
 * Formats a diff for the model, with line numbers so that the model need not count. If the budget
 * is too small, whole files are taken by rank and smallest first, and then the start of one more.
 */
export function presentDiff(files: FileDiff[], budgetCharacters: number): PresentedDiff {
  const entries = files.map((file) => {
    const reason = whyUnreadable(file);
    return { file, reason, text: reason ? '' : presentFile(file) };
  });
  const ranked = entries.toSorted(
    (a, b) => rank(a.file) - rank(b.file) || a.text.length - b.text.length,
  );
  let left = budgetCharacters;
  const tooLarge = ranked.filter(({ text }) => {
    const fits = text.length <= left;
    if (fits) left -= text.length;
    return !fits;
  });
  for (const entry of tooLarge) {
    const part = entry.text.slice(0, Math.max(0, entry.text.lastIndexOf('\n', left)));
    entry.text = part.length >= MIN_EXCERPT_CHARACTERS ? part : '';
    entry.reason = entry.text ? ONLY_ITS_START : PAST_THE_BUDGET;
    left -= entry.text.length;
  }
  return {
    text: entries.flatMap(({ text }) => text || []).join('\n\n'),
    shown: entries.flatMap(({ file, reason }) => (reason ? [] : file)),
    omitted: entries.flatMap(({ file, reason }) => (reason ? { path: file.path, reason } : [])),
  };
}
