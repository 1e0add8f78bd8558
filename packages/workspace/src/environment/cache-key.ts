import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Git } from '../git/git.ts';
import { LISTING_LIMIT } from '../git/search-names.ts';
import type { Sandbox } from '../sandbox/sandbox.ts';

/** An upgrade of one of these on the host can break what was installed with it. */
const TOOLS = 'mise node npm pnpm yarn python3 uv go cargo java mvn gradle ruby cc'.split(' ');

/** Identifies the tools on the sandbox's `PATH`, by name, without running any. */
export async function identifyTools({ searchPath }: Sandbox): Promise<Record<string, string>> {
  async function identify(name: string): Promise<[string, string][]> {
    for (const folder of searchPath.split(':')) {
      const stats = await stat(join(folder, name)).catch(() => undefined);
      if (stats) return [[name, `${folder} ${stats.size} ${stats.mtimeMs}`]];
    }
    return [];
  }
  const found = await Promise.all(TOOLS.map(identify));
  return { ...Object.fromEntries(found.flat()), own: process.version };
}

/** Lists the object ids of a commit's files and submodules, by path. */
export async function listFileIds(git: Git, commit: string): Promise<Map<string, string>> {
  const listing = await git.text(['ls-tree', '-r', '-z', commit], { limit: LISTING_LIMIT });
  const entries = listing.matchAll(/\d+ \w+ (\w+)\t([^\0]+)\0/g);
  return new Map(entries.map(([, id = '', path = '']) => [path, id]));
}

/** Returns true if a package.json of a commit has a script that an install runs. */
export async function hasInstallScripts(git: Git, commit: string): Promise<boolean> {
  const pattern = '"(pre|post)?(install|prepare)"[[:space:]]*:';
  const args = ['grep', '-qE', pattern, commit, '--', '*package.json'];
  return (await git.attempt(args, { env: { GIT_LITERAL_PATHSPECS: '0' } })).exitCode !== 1;
}
