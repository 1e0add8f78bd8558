import { pathFromHeader, unquotePath } from './diff-paths.ts';

export interface DiffLine {
  /** An added line has no old line number. */
  oldLine?: number;
  /** A removed line has no new line number. */
  newLine?: number;
  text: string;
}

export interface Hunk {
  header: string;
  lines: DiffLine[];
}

export interface FileDiff {
  path: string;
  oldPath: string;
  status: 'added' | 'deleted' | 'modified' | 'renamed';
  content: 'text' | 'binary' | 'submodule';
  /** The change of the file's mode, if any, such as `100644 → 100755`. */
  modeChange?: string;
  hunks: Hunk[];
}

const FILE_START = 'diff --git ';
const HUNK_START = /^@@ -(\d+)(?:,\d+)? \+(\d+)(?:,\d+)? @@/;

/**
 * Splits lines into sections that each begin with a line for which `starts` is true. Lines before
 * the first section are dropped.
 */
function sections(lines: string[], starts: (line: string) => boolean): [string, ...string[]][] {
  const found: [string, ...string[]][] = [];
  for (const line of lines) {
    if (starts(line)) found.push([line]);
    else found.at(-1)?.push(line);
  }
  return found;
}

function parseHunk([header, ...body]: [string, ...string[]]): Hunk {
  const start = HUNK_START.exec(header);
  let oldLine = Number(start?.[1]);
  let newLine = Number(start?.[2]);
  const lines = body.flatMap((line): DiffLine[] => {
    const text = line.slice(1);
    if (line.startsWith('+')) return [{ newLine: newLine++, text }];
    if (line.startsWith('-')) return [{ oldLine: oldLine++, text }];
    return line.startsWith(' ') ? [{ oldLine: oldLine++, newLine: newLine++, text }] : [];
  });
  return { header, lines };
}

function parseFile([first, ...lines]: [string, ...string[]]): FileDiff {
  const firstHunk = lines.findIndex((line) => HUNK_START.test(line));
  const headers = firstHunk < 0 ? lines : lines.slice(0, firstHunk);
  const header = (name: string): string | undefined =>
    headers.find((line) => line.startsWith(name))?.slice(name.length);

  const renamedTo = header('rename to ');
  const path = renamedTo ? unquotePath(renamedTo) : pathFromHeader(first.slice(FILE_START.length));
  const file: FileDiff = {
    path,
    oldPath: renamedTo ? unquotePath(header('rename from ') ?? '') : path,
    status: renamedTo ? 'renamed' : 'modified',
    content: 'text',
    hunks: sections(lines, (line) => HUNK_START.test(line)).map(parseHunk),
  };
  if (header('new file mode ')) file.status = 'added';
  if (header('deleted file mode ')) file.status = 'deleted';
  if (header('old mode ')) file.modeChange = `${header('old mode ')} → ${header('new mode ')}`;
  if (header('Binary files ') ?? header('GIT binary ')) file.content = 'binary';
  if (headers.some((line) => /^(index \S+|\w+ file mode) 160000$/.test(line)))
    file.content = 'submodule';
  return file;
}

/**
 * Parses the output of `git diff`. Every line of content has a prefix, so no content can pose as a
 * header.
 */
export function parseDiff(diff: string): FileDiff[] {
  return sections(diff.split('\n'), (line) => line.startsWith(FILE_START)).map(parseFile);
}
