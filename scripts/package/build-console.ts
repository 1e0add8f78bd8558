import { createHash } from 'node:crypto';
import { globSync } from 'node:fs';
import { cp, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

const ROOT = join(import.meta.dirname, '../..');
const CONSOLE = 'apps/console';
const BUILT = `${CONSOLE}/dist`;
const STAMP = join(ROOT, BUILT, 'sources.sha256');
const SOURCES = [
  `${CONSOLE}/*.{html,json,ts}`,
  `{${CONSOLE},packages/contract}/src/**/*.*`,
  'pnpm-lock.yaml',
];

/** The sources are compared by content, because a checkout changes files' modification times. */
async function hashSources(): Promise<string> {
  const hash = createHash('sha256');
  for (const path of globSync(SOURCES, { cwd: ROOT, exclude: ['**/*.test.ts'] }).sort())
    hash.update(`${path}\0`).update(await readFile(join(ROOT, path)));
  return hash.digest('hex');
}

/** Builds the console, unless it was already built from the same sources. */
async function ensureConsoleBuilt(): Promise<void> {
  const sources = await hashSources();
  if (sources === (await readFile(STAMP, 'utf8').catch(() => undefined))) return;
  // With any other NODE_ENV, Vite bundles React's slow development build.
  process.env.NODE_ENV = 'production';
  const { build } = await import('vite');
  await build({ root: join(ROOT, CONSOLE), logLevel: 'warn' });
  await writeFile(STAMP, sources);
}

/** Adds the built console to the package's `dist/`, where the gateway looks for it. */
export async function packageConsole(): Promise<void> {
  await ensureConsoleBuilt();
  await cp(join(ROOT, BUILT), join(ROOT, 'dist', BUILT), { recursive: true });
}

if (import.meta.main) await ensureConsoleBuilt();
