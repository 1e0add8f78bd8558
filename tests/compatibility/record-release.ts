// Records what a release offers and what it stores, as a new folder under releases/.
// Usage: npx node tests/compatibility/record-release.ts CHECKOUT NAME
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { startEmbeddedPostgres } from '@codeforge/store';
import { CHECKOUT, GIT_ENV, ownScratch, scratchDir } from '@codeforge/testkit';
import { listInterface } from './interface/list-interface.ts';
import { releasePath } from './releases.ts';
import { unpackBinaries } from './storage/dump-database.ts';
import { recordStorage } from './storage/record-storage.ts';

function readCommit(checkout: string): string {
  const git = (...args: string[]): string =>
    execFileSync('git', args, { cwd: checkout, env: GIT_ENV, encoding: 'utf8' }).trim();
  if (git('status', '--porcelain', '--untracked-files=no'))
    throw new Error(`${checkout} has uncommitted changes, so it is not a release`);
  return git('rev-parse', 'HEAD');
}

function findLocalPaths(texts: string[], paths: string[]): string[] {
  const searched = texts.flatMap((text) => [text, ...unpackBinaries(text)]);
  return paths.filter((path) => searched.some((text) => text.includes(path)));
}

async function record(checkout: string, name: string): Promise<void> {
  const folder = releasePath(name);
  if (existsSync(folder)) throw new Error(`${folder} exists, and a release is recorded only once`);
  if (!existsSync(join(checkout, 'node_modules')))
    throw new Error(`${checkout} is not an installed checkout; run "npm run setup" in one`);
  const commit = readCommit(checkout);

  await using resources = new AsyncDisposableStack();
  const scratch = resources.use(ownScratch('codeforge-release'));
  const postgres = await startEmbeddedPostgres(scratchDir('postgres'), { fsync: 'off' });
  resources.defer(() => postgres.stop());
  process.env.TEST_POSTGRES_URL = postgres.url;

  const files = {
    'interface.txt': `${(await listInterface(checkout)).join('\n')}\n`,
    ...(await recordStorage(checkout, commit)),
  };
  mkdirSync(folder, { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  const local = findLocalPaths(Object.values(files), [checkout, CHECKOUT, scratch.dir]);
  if (local.length > 0)
    throw new Error(`do not commit ${folder}: it names ${local.join(' and ')}. Is the sandbox on?`);
  console.log(`Recorded ${commit} in ${folder}`);
}

const [checkout, name] = process.argv.slice(2);
if (checkout && name && /^\w[\w.-]*$/.test(name)) {
  await record(resolve(checkout), name);
} else {
  console.error('Usage: record-release.ts CHECKOUT NAME, with a name such as format-2');
  process.exitCode = 2;
}
