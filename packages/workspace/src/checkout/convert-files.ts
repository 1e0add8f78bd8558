import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { NotCarried } from '@codeforge/contract';
import { joinListing, showPath } from '../git/git-paths.ts';
import { VERBATIM_ATTRIBUTES } from '../git/init-repository.ts';
import { LFS_FILTER, WITHOUT_LFS } from '../lfs/lfs-filter.ts';
import { fingerprintAttributes, readConversions } from './attributes.ts';
import type { CheckoutState } from './checkout-state.ts';
import type { IndexEntry, IndexFile } from './index-file.ts';
import { hashFiles, type WorkTree } from './work-tree.ts';

export type Conversions = Pick<
  CheckoutState,
  'attributes' | 'converted' | 'unnormalised' | 'notCarried'
>;

/** Writes out the files that LFS manages, and tells which of them are no pointers or stay pointers. */
export type WriteLfsFiles = (
  files: IndexEntry[],
) => Promise<{ notPointers: IndexEntry[]; notCarried: NotCarried[] }>;

export interface ConversionRequest {
  index: IndexFile;
  /** The index and the conversions of the checkout that was in the folder before, if there was one. */
  earlier?: Conversions & { index: IndexFile };
  isVerbatim?: boolean;
  writeLfsFiles: WriteLfsFiles;
}

/** Writes files again from the index. Git skips a file that it believes current, so it is made to forget them. */
export async function rewriteFiles(
  { git }: WorkTree,
  files: IndexEntry[],
  config: Record<string, string> = WITHOUT_LFS,
): Promise<void> {
  if (files.length === 0) return;
  const entries = joinListing(files.map(({ mode, id, path }) => `${mode} ${id}\t${path}`));
  await git.text(['update-index', '-z', '--index-info'], { input: entries, config: WITHOUT_LFS });
  const input = joinListing(files.map(({ path }) => path));
  await git.text(['checkout-index', '--force', '--index', '-z', '--stdin'], { input, config });
}

async function rewriteVerbatim(tree: WorkTree, files: IndexEntry[]): Promise<void> {
  if (files.length === 0) return;
  const overrides = join(tree.gitDir, 'info/attributes');
  await writeFile(overrides, VERBATIM_ATTRIBUTES);
  await rewriteFiles(tree, files);
  await writeFile(overrides, '');
}

/**
 * Finishes what `git read-tree` has written. That command leaves a file alone when only its
 * attributes have changed, runs no filter, and does not say which files would not survive recording.
 */
export async function convertFiles(
  tree: WorkTree,
  { index, earlier, isVerbatim, writeLfsFiles }: ConversionRequest,
): Promise<Conversions> {
  const attributes = isVerbatim ? '' : await fingerprintAttributes(tree.root, index);
  if (!attributes && !earlier?.converted.length)
    return { attributes, converted: [], unnormalised: [], notCarried: [] };

  const isSame = earlier?.attributes === attributes;
  // A file that could not be carried before gets another try.
  const kept = isSame && !earlier.notCarried.some(({ kind }) => kind !== 'submodule') && earlier;
  const written = index.listFiles(kept ? kept.index : undefined);
  const files = attributes ? await readConversions(tree.git, written) : [];
  const converted = files.filter((file) => file.changesCheckout).map(({ path }) => path);
  if (earlier && !isSame) {
    const stale = new Set([...earlier.converted, ...converted]);
    await rewriteFiles(
      tree,
      written.filter(({ path }) => stale.has(path)),
    );
  }

  const lfs = await writeLfsFiles(files.filter(({ filter }) => filter === LFS_FILTER));
  const atRisk = files.filter(
    ({ changesRecord, filter }) => changesRecord && filter !== LFS_FILTER,
  );
  const ids = await hashFiles(
    tree.git,
    atRisk.map(({ path }) => path),
  );
  const changed = atRisk.filter(({ id }, at) => id !== ids[at]);
  await rewriteVerbatim(
    tree,
    changed.filter((file) => file.changesCheckout),
  );

  const filtered = files.filter(({ filter }) => filter && filter !== LFS_FILTER);
  const writtenPaths = new Set(written.map(({ path }) => path));
  const untouched = (paths: string[]): string[] => paths.filter((path) => !writtenPaths.has(path));
  return {
    attributes,
    converted: [...untouched(kept ? kept.converted : []), ...converted],
    unnormalised: [
      ...untouched(kept ? kept.unnormalised : []),
      ...[...changed, ...lfs.notPointers].map(({ path }) => path),
    ],
    notCarried: [
      ...lfs.notCarried,
      ...filtered.map(({ path, filter = '' }) => ({
        kind: 'filter' as const,
        path: tree.prefix + showPath(path),
        reason: `it is as committed, because its filter "${showPath(filter)}" is not run`,
        is_lost: false,
      })),
    ],
  };
}
