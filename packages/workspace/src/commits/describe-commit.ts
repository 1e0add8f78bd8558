import { posix } from 'node:path';
import type { FileChange } from '@codeforge/contract';
import { truncate } from '@codeforge/runtime';
import type { Git } from '../git/git.ts';
import { findCommit } from './commit-object.ts';

const RECENT_COMMITS = 15;
const MAX_SUBJECT_CHARACTERS = 62;
const MAX_LISTED_FILES = 20;
const MAX_PATH_CHARACTERS = 80;
const VERBS = { added: 'Add', deleted: 'Remove', renamed: 'Move', modified: 'Update' } as const;

const CONVENTIONAL = /^[a-z]+(\([^)]*\))?!?: \S/;
const TYPES: [string, RegExp][] = [
  ['ci', /^\.github\/workflows\/|^\.gitlab-ci\.yml$/],
  ['test', /(^|\/)(tests?|spec|__tests__)\/|[._-](test|spec)\.\w+$|(^|\/)test_[^/]+$/],
  ['docs', /^docs?\/|\.(md|mdx|rst|adoc)$/i],
];

function findCommonFolder(paths: string[]): string {
  const [first = [], ...others] = paths.map((path) => path.split('/').slice(0, -1));
  const end = first.findIndex((part, index) => others.some((other) => other[index] !== part));
  return first.slice(0, end < 0 ? undefined : end).join('/');
}

/** Returns the most exact subject that fits, and whether it names every file. */
function chooseSubject(files: FileChange[]): { subject: string; namesAll: boolean } {
  const verbs = new Set(files.map(({ status }) => VERBS[status]));
  const [verb] = verbs.size === 1 ? verbs : [VERBS.modified];
  const paths = files.map(({ path }) => path);
  const list = new Intl.ListFormat('en-GB');
  const fits = (subject: string): boolean => subject.length <= MAX_SUBJECT_CHARACTERS;
  const names = files.length > 4 ? [] : [paths, paths.map((path) => posix.basename(path))];
  const named = names.map((each) => `${verb} ${list.format(new Set(each))}`).find(fits);
  if (named) return { subject: named, namesAll: files.length === 1 };
  const counted = `${verb} ${files.length} ${files.length === 1 ? 'file' : 'files'}`;
  const folder = findCommonFolder(paths);
  const placed = `${counted} in ${folder}`;
  return { subject: folder && fits(placed) ? placed : counted, namesAll: false };
}

/** Returns true if most of a repository's recent subjects follow Conventional Commits. */
export async function usesConventionalCommits(git: Git, head: string): Promise<boolean> {
  const subjects: string[] = [];
  let id: string | undefined = head;
  for (let count = 0; id && count < RECENT_COMMITS; count++) {
    const commit = await findCommit(git, id);
    if (commit && commit.parents.length < 2) subjects.push(commit.message);
    // A merged branch's commits show the convention, where the merge's own subject does not.
    id = commit?.parents.at(-1);
  }
  return subjects.filter((subject) => CONVENTIONAL.test(subject)).length * 2 > subjects.length;
}

/** Writes a commit message from the changed files alone, for work that nobody has described. */
export function describeCommit(files: FileChange[], isConventional: boolean): string {
  const { subject, namesAll } = chooseSubject(files);
  const [type = 'chore'] =
    TYPES.find(([, pattern]) => files.every(({ path }) => pattern.test(path))) ?? [];
  const first = isConventional
    ? `${type}: ${subject.replace(/^./, (letter) => letter.toLowerCase())}`
    : subject;
  if (namesAll) return first;
  const items = files
    .slice(0, MAX_LISTED_FILES)
    .map(({ status, path }) => `- ${VERBS[status]} ${truncate(path, MAX_PATH_CHARACTERS, '…')}`);
  if (files.length > items.length) items.push(`- … and ${files.length - items.length} more`);
  return `${first}\n\n${items.join('\n')}`;
}
