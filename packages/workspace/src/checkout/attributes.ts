import { constants } from 'node:fs';
import { open } from 'node:fs/promises';
import { sha256 } from '@codeforge/runtime';
import { hostPath, joinListing, quotePath, splitListing } from '../git/git-paths.ts';
import type { GitCommands } from '../git/with-defaults.ts';
import type { IndexEntry, IndexFile } from './index-file.ts';

const MAX_FILE_BYTES = 2 ** 20;

/** How git converts a file between the repository and the disk. */
export interface Conversion {
  /** The file on disk may differ from its blob. */
  changesCheckout: boolean;
  /** Recording the file may change it, even if nobody has edited it. */
  changesRecord: boolean;
  filter: string | undefined;
  hasEncoding: boolean;
}

/** An agent may put a link or a pipe in the file's place. Returns undefined if it is too large. */
async function readAttributeFile(path: Buffer): Promise<string | undefined> {
  const flags = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;
  await using file = await open(path, flags).catch(() => undefined);
  const stats = await file?.stat();
  if (!file || !stats?.isFile()) return '';
  return stats.size > MAX_FILE_BYTES ? undefined : await file.readFile('latin1');
}

/** Most repositories have only `text=auto`, which converts nothing that is already committed. */
function asksForConversion(line: string): boolean {
  if (line.trimStart().startsWith('#')) return false;
  if (/\s(text|ident|crlf|eol=crlf)(\s|$)|\s(filter|crlf|working-tree-encoding)=/.test(line))
    return true;
  return /\s(eol=|text=input)/.test(line) && !/\stext=auto/.test(line);
}

/** Returns a fingerprint of a checkout's attribute files, or '' if they ask for no conversion. */
export async function fingerprintAttributes(root: string, index: IndexFile): Promise<string> {
  const files = index.listAttributeFiles();
  for (const { path } of files) {
    const text = await readAttributeFile(hostPath(root, path));
    if (text === undefined || text.split('\n').some(asksForConversion))
      return sha256(files.map((file) => `${file.id} ${file.path}`).join('\0'));
  }
  return '';
}

function toConversion(attributes: Map<string, string>): Conversion {
  const valueOf = (name: string): string | undefined => {
    const value = attributes.get(name);
    return value === 'set' || value === 'unset' ? undefined : value;
  };
  const text = attributes.get('text') ?? attributes.get('crlf');
  const eol = text === 'unset' ? undefined : valueOf('eol');
  const filter = valueOf('filter');
  const hasEncoding = valueOf('working-tree-encoding') !== undefined;
  const isRewritten = hasEncoding || attributes.get('ident') === 'set';
  const isAlwaysText = text === 'set' || text === 'input' || (eol !== undefined && text !== 'auto');
  return {
    changesCheckout: isRewritten || eol === 'crlf' || filter !== undefined,
    changesRecord: isRewritten || isAlwaysText,
    filter,
    hasEncoding,
  };
}

/** Asks git how each file is converted, and leaves out the files that have no attributes. */
export async function readConversions<File extends Pick<IndexEntry, 'path'>>(
  git: GitCommands,
  files: File[],
): Promise<(File & Conversion)[]> {
  if (files.length === 0) return [];
  const fields = splitListing(
    await git.bytes(['check-attr', '--all', '-z', '--stdin'], {
      input: joinListing(files.map(({ path }) => path)),
      limit: {
        bytes: 256 * 2 ** 20,
        message: "the files' attributes are past the limit of 256 MB",
      },
    }),
  );
  const byPath = new Map<string, Map<string, string>>();
  for (let at = 0; at < fields.length; at += 3) {
    const [path = '', name = '', value = ''] = fields.slice(at, at + 3);
    byPath.set(path, (byPath.get(path) ?? new Map<string, string>()).set(name, value));
  }
  return files.flatMap((file) => {
    const attributes = byPath.get(file.path);
    return attributes ? [{ ...file, ...toConversion(attributes) }] : [];
  });
}

/** Writes the lines of an attributes file that give exactly these paths some attributes. */
export function writeAttributeLines(paths: string[], attributes: string): string {
  const toPattern = (path: string): string => `/${path.replaceAll(/[\\*?[]/g, String.raw`\$&`)}`;
  return paths.map((path) => `${quotePath(toPattern(path))} ${attributes}\n`).join('');
}
