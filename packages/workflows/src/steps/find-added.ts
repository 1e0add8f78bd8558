import { bounded } from '@codeforge/runtime/basics';

const MAX_FOUND = 50;
/** One NUL byte makes a source file binary to git, and would hide whatever else it gained. */
const UNREADABLE = 'binary content';

/**
 * Builds a regex that matches whole words with any spacing. `eslint-disable` also matches
 * `eslint-disable-line`.
 */
function toSource(pattern: string): string {
  const words = pattern.split(/\s+/).map((word) => word.replaceAll(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  const start = /^\w/.test(pattern) ? '\\b' : '';
  const end = /\w$/.test(pattern) ? '\\b(?:-[\\w-]{1,40})?' : '';
  return start + words.join('\\s*') + end;
}

/**
 * Counts how many more matches each file has after a git diff than before, keyed by `path: text`.
 */
function countGains(search: RegExp, diff: string): Map<string, number> {
  const gains = new Map<string, number>();
  let file = { path: '', isDeleted: false, isInHunks: false };
  const add = (text: string, count: number): void => {
    const key = `${file.path}: ${text}`;
    gains.set(key, (gains.get(key) ?? 0) + count);
  };
  for (const line of diff.split('\n')) {
    if (line.startsWith('diff --git ')) {
      const path = /^.* "?b\/(.*?)"?$/s.exec(line)?.[1] ?? line;
      file = { path, isDeleted: false, isInHunks: false };
    } else if (file.isInHunks) {
      if (!/^[+-]/.test(line)) continue;
      for (const [text] of line.slice(1).matchAll(search))
        add(text.toLowerCase().replaceAll(/\s+/g, ' '), line.startsWith('+') ? 1 : -1);
    } else if (line.startsWith('@@')) file.isInHunks = true;
    else if (line.startsWith('deleted file mode')) file.isDeleted = true;
    else if (/^(GIT binary patch|Binary files )/.test(line) && !file.isDeleted) add(UNREADABLE, 1);
  }
  return gains;
}

/**
 * Lists the patterns that a file contains more often after `diff` than after `earlier`, as `path:
 * text`. Both diffs must be against the same commit. Editing a line that already had a match does
 * not count.
 */
export function findAdded(patterns: string[], diff: string, earlier = ''): string[] {
  const search = new RegExp(patterns.map(toSource).join('|'), 'gi');
  const [now, before] = [countGains(search, diff), countGains(search, earlier)];
  return [...new Set([...now.keys(), ...before.keys()])]
    .filter((key) => (now.get(key) ?? 0) > (before.get(key) ?? 0))
    .slice(0, MAX_FOUND);
}

export const findAddedBounded = bounded(import.meta.url, findAdded, {
  field: 'patterns',
  problem: 'take too much time or memory to search for; give fewer',
});
