import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, isAbsolute, resolve } from 'node:path';
import { settingOf, type Cli } from '@codeforge/agents';
import { CodeForgeError, nameSetting } from '@codeforge/runtime';
import { removeFolder } from '@codeforge/workspace';
import type { Environment } from './local-review.ts';

export const SCRATCH_PREFIX = 'codeforge-local-';

/** Drops the relative entries of `PATH`, which could find a program inside the repository. */
export function searchPathOf({ PATH = '/usr/bin:/bin' }: Environment): string {
  return PATH.split(delimiter).filter(isAbsolute).join(delimiter) || '/usr/bin:/bin';
}

/** Creates a private temporary folder for everything that a command writes. */
export async function createTempDir(): Promise<{ dir: string } & AsyncDisposable> {
  const dir = await mkdtemp(resolve(tmpdir(), SCRATCH_PREFIX)).catch((cause: unknown) => {
    const message = `cannot write in ${tmpdir()}; set TMPDIR to a folder of your own`;
    throw new CodeForgeError('bad_config', message, { cause });
  });
  return { dir, [Symbol.asyncDispose]: () => removeFolder(dir) };
}

export function keySourceOf(cli: Cli): string {
  return `${cli.adapter.api.keyVariable} or ${nameSetting(settingOf(cli, 'api_key'))}`;
}

export function remedyForMissing(cli: Cli): string {
  return cli.settings.path
    ? `correct ${nameSetting(settingOf(cli, 'path'))}, or unset it to use the pinned one`
    : 'install CodeForge again, with its optional dependencies';
}
