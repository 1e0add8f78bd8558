import { execFile } from 'node:child_process';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { listUnmatchedBounded } from '@codeforge/review/policy';

/** Lists the globs that match no tracked file beside or under a `.codeforge.yml`. Outside git, it lists none. */
export async function findUnmatchedProtect(policyPath: string, globs: string[]): Promise<string[]> {
  if (globs.length === 0) return [];
  // The repository may be a stranger's, and its settings could name a program for git to run.
  const args = ['-c', 'core.fsmonitor=false', 'ls-files', '-z'];
  const options = { cwd: dirname(policyPath), env: { PATH: process.env.PATH }, maxBuffer: 2 ** 26 };
  const listing = await promisify(execFile)('git', args, options).catch(() => undefined);
  return listing?.stdout ? listUnmatchedBounded(globs, listing.stdout.split('\0')) : [];
}
