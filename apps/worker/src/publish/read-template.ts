import { posix } from 'node:path';
import type { ForgeTraits } from '@codeforge/forge';
import { readFilesAt, type Git } from '@codeforge/workspace';
import { decodeText } from '../guidance/decode-text.ts';

/** Reads a commit's default pull request template, if it has one. */
export async function readTemplate(
  git: Git,
  commit: string,
  { templatePaths }: ForgeTraits,
): Promise<string | undefined> {
  const folders = new Set(templatePaths.map((path) => `${posix.dirname(path)}/`));
  const listing = await git.text(['ls-tree', '-z', '--name-only', commit, '--', ...folders]);
  const present = new Map(listing.split('\0').map((path) => [path.toLowerCase(), path]));
  const paths = templatePaths.flatMap((path) => present.get(path) ?? []);
  const [bytes] = (await readFilesAt(git, commit, paths)).values();
  return (bytes && decodeText(bytes).trim()) || undefined;
}
