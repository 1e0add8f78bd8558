import { dirname, join } from 'node:path';
import { codeBlock, codeSpan } from '@codeforge/review';
import { truncate } from '@codeforge/runtime';
import { findFilesNamed, readBlobs, type Git, type TreeFile } from '@codeforge/workspace';
import { decodeText } from './decode-text.ts';
import { fitFiles, type LocateFile, type GuidanceSet } from './guidance-set.ts';

const NAMES = ['AGENTS.md', 'AGENTS.override.md'];
const LIMITS = { files: 100, fileBytes: 2 ** 20, totalBytes: 8 * 2 ** 20 };
const MAX_GUIDE_CHARACTERS = 32_000;
/** An excerpt shorter than this is not worth quoting. */
const MIN_QUOTE_CHARACTERS = 200;

export interface GuideSource {
  git: Git;
  commit: string;
  /** The folder in which the last search for guides is remembered. */
  memoDir?: string;
  /** The name of the extra repository. Undefined for the task's main repository. */
  name?: string;
}

const isOverride = ({ path }: TreeFile): boolean => /\.override\.md$/i.test(path);

function withoutOverridden(files: TreeFile[]): TreeFile[] {
  const overridden = new Set(files.filter(isOverride).map(({ path }) => dirname(path)));
  return files.filter((file) => isOverride(file) || !overridden.has(dirname(file.path)));
}

/**
 * Reads a commit's AGENTS.md files, outermost first. A file that is not quoted in full is copied
 * for the agent to open.
 */
export async function readGuides(
  { git, commit, memoDir, name }: GuideSource,
  budgetCharacters: number,
  locate: LocateFile,
): Promise<GuidanceSet> {
  const found = await findFilesNamed(git, commit, NAMES, memoDir && join(memoDir, 'guides.json'));
  const { fitting, rest } = fitFiles(withoutOverridden(found.files), LIMITS);
  const displayPath = (path: string): string => (name ? `../${name}/${path}` : path);
  const leftOut = [...found.unfollowed, ...rest.map(({ path }) => path)].map(displayPath);
  const guides: GuidanceSet = { entries: [], files: [], leftOut };
  let remaining = budgetCharacters;
  for (const [path, content] of await readBlobs(git, fitting)) {
    const text = decodeText(content).trim();
    if (text === '') continue;
    const room = Math.min(remaining, MAX_GUIDE_CHARACTERS);
    const quoted = text.length <= room || room >= MIN_QUOTE_CHARACTERS ? truncate(text, room) : '';
    remaining -= quoted.length;
    const parts = [`### ${codeSpan(displayPath(path))}`, ...(quoted ? [codeBlock(quoted)] : [])];
    if (quoted !== text) {
      const copy = join(name ? `guides-${name}` : 'guides', path);
      guides.files.push({ path: copy, content: Buffer.from(text) });
      parts.push(`Where it applies, read all of it in ${codeSpan(locate(copy))}.`);
    }
    guides.entries.push(parts.join('\n\n'));
  }
  return guides;
}
