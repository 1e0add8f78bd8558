import type { Git } from './git.ts';

const LIMIT = {
  bytes: 512 * 2 ** 20,
  message: 'the changes are too large to be searched for secrets',
};
const LOG = [
  'log',
  '--patch',
  '--text',
  '--unified=0',
  '--no-renames',
  '--no-ext-diff',
  '--format=%ncommit %B',
];

/**
 * Returns where a range of commits adds one of these strings, if it does. Every commit is searched,
 * because every commit is pushed. Removing a secret from a file does not count.
 */
export async function findAddedSecret(
  git: Git,
  range: string | string[],
  encodings: string[],
): Promise<string | undefined> {
  const readLog = (merges: string): Promise<Buffer> =>
    git.bytes([...LOG, `--diff-merges=${merges}`, ...[range].flat()], { limit: LIMIT });
  // A merge adds only what git's own merge would not have. Before 2.36, git cannot show that.
  const log = await readLog('remerge').catch(() => readLog('first-parent'));
  for (const encoding of encodings) {
    for (let at = log.indexOf(encoding); at >= 0; at = log.indexOf(encoding, at + 1)) {
      const line = log.toString('utf8', log.lastIndexOf('\n', at) + 1, at);
      if (/^(-|@@ )/.test(line)) continue;
      if (!line.startsWith('+') || line.startsWith('+++ '))
        return "a file's name or a commit's message";
      const header = log.lastIndexOf('\n+++ ', at) + '\n+++ '.length;
      return log.toString('utf8', header, log.indexOf('\n', header)).replace('b/', '').trim();
    }
  }
  return undefined;
}
