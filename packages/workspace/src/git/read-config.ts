import type { GitCommands } from './with-defaults.ts';

/**
 * Reads a committed file in git's configuration format, such as `.gitmodules`. Includes are not
 * followed. A file that is missing or malformed has no settings.
 */
export async function readConfigAt(
  git: GitCommands,
  commit: string,
  path: string,
): Promise<Map<string, string>> {
  const args = ['config', '-z', '--no-includes', '--list', `--blob=${commit}:${path}`];
  const { exitCode, output } = await git.attempt(args);
  const settings = exitCode === 0 ? output.toString().matchAll(/([^\n\0]+)\n([^\0]*)\0/g) : [];
  return new Map([...settings].map(([, key = '', value = '']) => [key, value]));
}
