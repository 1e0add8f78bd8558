import type { Finding } from '@codeforge/contract/client';
import parseDiff from 'parse-diff';

export interface Line {
  kind: 'add' | 'del' | 'normal' | 'note';
  before?: number;
  after?: number;
  text: string;
  findings: Finding[];
}

export interface FileLayout {
  path: string;
  /** A short remark on the file, such as "new" or the path that it was moved from. */
  note?: string;
  added: number;
  removed: number;
  lines: Line[];
}

const ESCAPES: Record<string, string> = { t: '\t', n: '\n', r: '\r' };

/** Git writes a path's unusual bytes as C escapes. */
function unescapePath(path = ''): string {
  return path.replaceAll(/((?:\\[0-7]{3})+)|\\(.)/g, (_, octal?: string, letter: string = '') => {
    if (!octal) return ESCAPES[letter] ?? letter;
    const bytes = octal.split('\\').slice(1);
    return new TextDecoder().decode(Uint8Array.from(bytes, (byte) => Number.parseInt(byte, 8)));
  });
}

/**
 * Makes bidirectional control characters visible, because they can make a line look different from
 * how it runs.
 */
function showDirectionMarks(text: string): string {
  return text.replaceAll(
    /[\u202a-\u202e\u2066-\u2069]/g,
    (mark) => `<U+${mark.charCodeAt(0).toString(16).toUpperCase()}>`,
  );
}

function toLine(change: parseDiff.Change): Line {
  if (change.content.startsWith('\\')) return { kind: 'note', text: change.content, findings: [] };
  const text = showDirectionMarks(change.content.slice(1).replace(/\r$/, ''));
  const line = { kind: change.type, text, findings: [] };
  if (change.type === 'normal') return { ...line, before: change.ln1, after: change.ln2 };
  return change.type === 'add' ? { ...line, after: change.ln } : { ...line, before: change.ln };
}

function noteOn(file: parseDiff.File): string | undefined {
  if (file.new) return 'new';
  if (file.deleted) return 'deleted';
  if (file.from !== file.to) return `was ${unescapePath(file.from)}`;
  return file.oldMode === file.newMode ? undefined : `mode ${file.oldMode} to ${file.newMode}`;
}

/**
 * Puts each finding under the last of its lines that the patch shows, and sorts files with findings
 * first. The remaining findings are returned in `elsewhere`.
 */
export function layOutDiff(
  patch: string,
  findings: Finding[],
): { files: FileLayout[]; elsewhere: Finding[] } {
  const files = parseDiff(patch).map((file) => ({
    path: unescapePath(file.deleted ? file.from : file.to),
    note: noteOn(file),
    added: file.additions,
    removed: file.deletions,
    lines: file.chunks.flatMap(({ content, changes }): Line[] => [
      { kind: 'note', text: content, findings: [] },
      ...changes.map(toLine),
    ]),
  }));
  const elsewhere: Finding[] = [];
  for (const finding of findings) {
    const last = Math.max(finding.line, finding.end_line ?? 0);
    const line = files
      .findLast(({ path }) => path === finding.file)
      ?.lines.findLast(
        ({ after = -1 }) => finding.line > 0 && after >= finding.line && after <= last,
      );
    (line?.findings ?? elsewhere).push(finding);
  }
  const rank = ({ lines }: FileLayout): number =>
    lines.some((line) => line.findings.length > 0) ? 0 : 1;
  return { files: files.toSorted((a, b) => rank(a) - rank(b)), elsewhere };
}
