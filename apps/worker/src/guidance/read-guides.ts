import { dirname, join } from 'node:path';
import { codeBlock, codeSpan } from '@codeforge/review';
import { truncate } from '@codeforge/runtime';
import { findFilesNamed, readBlobs, type Git, type TreeFile } from '@codeforge/workspace';
import { decodeText } from './decode-text.ts';
import { fitFiles, type Locate, type GuidanceSet } from './guidance-set.ts';

const NAMES = ['AGENTS.md', 'AGENTS.override.md'];
const LIMITS = { files: 100, fileBytes: 2 ** 20, totalBytes: 8 * 2 ** 20 };
const MAX_GUIDE_CHARACTERS = 32_000;
/** A shorter piece of a file is not worth quoting. */
const LEAST_CHARACTERS = 200;

export interface GuideSource {
  git: Git;
  commit: string;
  /** Set for an extra repository. */
  name?: string;
}

const isOverride = ({ path }: TreeFile): boolean => /\.override\.md$/i.test(path);

function withoutOverridden(files: TreeFile[]): TreeFile[] {
  const overridden = new Set(files.filter(isOverride).map(({ path }) => dirname(path)));
  return files.filter((file) => isOverride(file) || !overridden.has(dirname(file.path)));
}

/** A commit's AGENTS.md files, the outermost first. One that is not quoted whole is there as a copy. */
export async function readGuides(
  { git, commit, name }: GuideSource,
  budgetCharacters: number,
  locate: Locate,
): Promise<GuidanceSet> {
  const found = await findFilesNamed(git, commit, NAMES);
  const { fitting, rest } = fitFiles(withoutOverridden(found.files), LIMITS);
  const shown = (path: string): string => (name ? `../${name}/${path}` : path);
  const leftOut = [...found.unfollowed, ...rest.map(({ path }) => path)].map(shown);
  const guides: GuidanceSet = { entries: [], files: [], leftOut };
  let left = budgetCharacters;
  for (const [path, content] of await readBlobs(git, fitting)) {
    const text = decodeText(content).trim();
    if (text === '') continue;
    const room = Math.min(left, MAX_GUIDE_CHARACTERS);
    const quoted = text.length <= room || room >= LEAST_CHARACTERS ? truncate(text, room) : '';
    left -= quoted.length;
    const parts = [`### ${codeSpan(shown(path))}`, ...(quoted ? [codeBlock(quoted)] : [])];
    if (quoted !== text) {
      const copy = join(name ? `guides-${name}` : 'guides', path);
      guides.files.push({ path: copy, content: Buffer.from(text) });
      parts.push(`Where it applies, read all of it in ${codeSpan(locate(copy))}.`);
    }
    guides.entries.push(parts.join('\n\n'));
  }
  return guides;
}
