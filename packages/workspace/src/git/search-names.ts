import { readFile, writeFile } from 'node:fs/promises';
import { tryParseJson } from '@codeforge/runtime';
import { z } from 'zod';
import { CommitTree } from './commit-tree.ts';
import type { Git } from './git.ts';

const EMPTY_TREE = '4b825dc642cb6eb9a060e54bf8d69288fbee4904';
/** Comparing more folders than this takes longer than a new search. */
const MAX_COMPARED_FOLDERS = 40;

export const LISTING_LIMIT = {
  bytes: 8 * 2 ** 20,
  message: 'the list of its files is past the limit of 8 MB',
};

const Search = z.object({
  commit: z.string(),
  names: z.array(z.string()),
  paths: z.array(z.string()),
});
type Search = z.infer<typeof Search>;

async function searchWholeTree(git: Git, commit: string, names: string[]): Promise<string[]> {
  // Unlike ls-tree, diff-tree accepts patterns, so its output stays small in a large repository.
  const patterns = names.map((name) => `:(glob,icase)**/${name}`);
  const listing = await git.text(
    ['diff-tree', '-r', '-z', '--name-only', EMPTY_TREE, commit, '--', ...patterns],
    { env: { GIT_LITERAL_PATHSPECS: '0' }, limit: LISTING_LIMIT },
  );
  return listing.split('\0').filter(Boolean);
}

/** Returns true if an earlier search would find the same paths in `commit`. */
async function isStillRight(
  git: Git,
  earlier: Search,
  commit: string,
  names: string[],
): Promise<boolean> {
  if (earlier.names.join('/') !== names.join('/')) return false;
  await using tree = new CommitTree(git, commit);
  const changed = await tree.listNamesAddedOrRemoved(earlier.commit, MAX_COMPARED_FOLDERS);
  const wanted = new Set(names.map((name) => name.toLowerCase()));
  return changed?.every((name) => !wanted.has(name.toLowerCase())) ?? false;
}

/**
 * Lists the paths of a commit's files that have one of these names, ignoring case. A branch moves by
 * a few files at a time, so with a `memoFile` only the folders that changed since the last search
 * are read. The file is a cache: it may be missing, damaged or unwritable.
 */
export async function searchNames(
  git: Git,
  commit: string,
  names: string[],
  memoFile?: string,
): Promise<string[]> {
  if (!memoFile) return searchWholeTree(git, commit, names);
  const memo = await readFile(memoFile, 'utf8').catch(() => '');
  const earlier = Search.safeParse(tryParseJson(memo)).data;
  const isReusable =
    earlier && (await isStillRight(git, earlier, commit, names).catch(() => false));
  const paths = isReusable ? earlier.paths : await searchWholeTree(git, commit, names);
  await writeFile(memoFile, JSON.stringify({ commit, names, paths })).catch(() => undefined);
  return paths;
}
