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
 * Where a range of commits brings in one of these texts, if it does. Every commit counts, as each
 * is pushed; taking a secret out of a file does not.
 */
export async function findAddedSecret(
  git: Git,
  range: string,
  spellings: string[],
): Promise<string | undefined> {
  const log = await git.bytes([...LOG, range], { limit: LIMIT });
  for (const spelling of spellings) {
    for (let at = log.indexOf(spelling); at >= 0; at = log.indexOf(spelling, at + 1)) {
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
