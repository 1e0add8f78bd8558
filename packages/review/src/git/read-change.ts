import { posix } from 'node:path';
import type { LatestRound } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import { readDiff, readFilesAt, type Git, type Revision } from '@codeforge/workspace';
import { parseDiff, type FileDiff } from '../diff/parse-diff.ts';
import type { Change } from '../review-change.ts';

const GUIDE_NAMES = ['AGENTS.md', 'CLAUDE.md'];

/** After a force-push the last reviewed commit may be gone. Changed files are then read whole. */
async function readSinceLast(
  git: Git,
  last: LatestRound,
  { baseCommit, headCommit }: Revision,
): Promise<FileDiff[]> {
  try {
    const [diffSinceLast, baseChanges] = await Promise.all([
      readDiff(git, last.headCommit, headCommit),
      last.mergeBase === baseCommit
        ? ''
        : git.text(['diff', '--name-only', '--no-renames', '-z', last.mergeBase, baseCommit]),
    ]);
    const changedByBase = new Set(baseChanges.split('\0'));
    return parseDiff(diffSinceLast).filter(
      ({ path, oldPath }) => !changedByBase.has(path) && !changedByBase.has(oldPath),
    );
  } catch (error) {
    if (error instanceof CodeForgeError) return [];
    throw error;
  }
}

export interface ReadChangeOptions {
  /** The round that last reviewed the pull request. */
  last?: LatestRound;
  /** Reads whole files, within size limits. */
  filesGit?: Git;
  /** The revision's diff, where the caller has read it already. */
  diff?: string;
}

/**
 * Reads everything that the review library needs to know about a change. A diff can take any amount
 * of memory, so `git` should be sandboxed.
 */
export async function readChange(
  git: Git,
  revision: Revision,
  { last, filesGit = git, diff: knownDiff }: ReadChangeOptions = {},
): Promise<Omit<Change, 'request' | 'description'>> {
  const { baseCommit: mergeBase, headCommit } = revision;
  const [diff, sinceLast] = await Promise.all([
    knownDiff ?? readDiff(git, mergeBase, headCommit),
    last ? readSinceLast(git, last, revision) : [],
  ]);
  return {
    mergeBase,
    headCommit,
    files: parseDiff(diff),
    sinceLast,
    async readFiles(paths) {
      const files = await readFilesAt(filesGit, headCommit, paths);
      return new Map(
        [...files].map(([path, bytes]) => [path, bytes.toString().replace(/\n$/, '').split('\n')]),
      );
    },
  };
}

/** Lists the instruction files that could apply to a path, nearest first. */
function guideCandidates(path: string): string[] {
  const folder = posix.dirname(path);
  const here = GUIDE_NAMES.map((name) => posix.join(folder, name));
  return folder === '.' ? here : [...here, ...guideCandidates(folder)];
}

/** Reads the nearest AGENTS.md or CLAUDE.md of each path from the base commit. */
export async function readGuides(git: Git, baseCommit: string, paths: string[]): Promise<string[]> {
  const candidates = paths.map(guideCandidates);
  const found = await readFilesAt(git, baseCommit, [...GUIDE_NAMES, ...candidates.flat()]);
  const nearest = new Set(
    candidates.flatMap((names) => names.find((name) => found.has(name)) ?? []),
  );
  return [...nearest].map((name) => `From ${name}:\n\n${found.get(name)?.toString()}`);
}
