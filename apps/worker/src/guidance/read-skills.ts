import { basename, dirname } from 'node:path';
import { codeSpan } from '@codeforge/review';
import { ifTooCostly, truncate } from '@codeforge/runtime';
import { findFilesUnder, readBlobs, type Git, type TreeFile } from '@codeforge/workspace';
import { decodeText } from './decode-text.ts';
import { fitFiles, type LocateFile, type GuidanceSet } from './guidance-set.ts';
import {
  MAX_HEADER_CHARACTERS,
  readSkillHeadersBounded,
  type SkillHeader,
} from './skill-header.ts';

const ROOTS = ['.agents/skills', '.claude/skills'];
const MAX_SKILLS = 100;
const LIMITS = { files: 2000, fileBytes: 2 * 2 ** 20, totalBytes: 32 * 2 ** 20 };
const MAX_NAME_CHARACTERS = 64;
const MAX_DESCRIPTION_CHARACTERS = 1024;
const ALL_DESCRIPTIONS_CHARACTERS = 24_000;

const isSkill = ({ path }: TreeFile): boolean => basename(path).toLowerCase() === 'skill.md';
const withinRoot = (path: string): string => path.split('/').slice(2).join('/');
const copyPathOf = (path: string): string => `skills/${withinRoot(path)}`;

/**
 * Both roots often hold the same skill folder, as a link or a copy. The first root's folder wins,
 * and the two are not merged.
 */
function withoutDuplicates(files: TreeFile[]): TreeFile[] {
  const folderOf = ({ path }: TreeFile): string => withinRoot(path).split('/')[0] ?? '';
  const [first = [], second = []] = ROOTS.map((root) =>
    files.filter(({ path }) => path.startsWith(`${root}/`)),
  );
  const taken = new Set(first.map(folderOf));
  return [...first, ...second.filter((file) => !taken.has(folderOf(file)))];
}

function describeSkill(
  path: string,
  header: Partial<SkillHeader>,
  maxCharacters: number,
  locate: LocateFile,
): string {
  const name = truncate(header.name ?? basename(dirname(path)), MAX_NAME_CHARACTERS, '…');
  const description = truncate(header.description ?? '', maxCharacters, '…');
  const caveat = header.isOnRequestOnly ? ', only if the request names it' : '';
  return `- ${codeSpan(name)} (${codeSpan(locate(copyPathOf(path)))}${caveat}): ${description}`;
}

/**
 * Reads a commit's skills as one prompt line each, plus copies of their files. No CLI loads the
 * copies as native skills.
 */
export async function readSkills(
  git: Git,
  commit: string,
  locate: LocateFile,
): Promise<GuidanceSet> {
  const found = await findFilesUnder(git, commit, ROOTS);
  const all = withoutDuplicates(found.files);
  const skills = all.filter(isSkill);
  const others = skills.length > 0 ? all.filter((file) => !isSkill(file)) : [];
  const { fitting, rest } = fitFiles([...skills.slice(0, MAX_SKILLS), ...others], LIMITS);
  const contents = await readBlobs(git, fitting);
  const files = fitting.map((file) => ({
    ...file,
    content: contents.get(file.path) ?? Buffer.alloc(0),
  }));
  const listed = files.filter(isSkill);
  const maxCharacters = Math.min(
    MAX_DESCRIPTION_CHARACTERS,
    Math.floor(ALL_DESCRIPTIONS_CHARACTERS / listed.length),
  );
  const texts = listed.map(({ content }) => decodeText(content).slice(0, MAX_HEADER_CHARACTERS));
  // Without its header, a skill is still listed under its folder's name.
  const headers =
    listed.length > 0 ? await readSkillHeadersBounded(texts).catch(ifTooCostly(() => [])) : [];
  return {
    entries: listed.map(({ path }, index) =>
      describeSkill(path, headers[index] ?? {}, maxCharacters, locate),
    ),
    files: files.map((file) => ({ ...file, path: copyPathOf(file.path) })),
    leftOut: [
      ...found.unfollowed,
      ...[...skills.slice(MAX_SKILLS), ...rest].map(({ path }) => path),
    ],
  };
}
