import { randomBytes } from 'node:crypto';
import { access, constants, mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import {
  CodeForgeError,
  describeError,
  findSystemCode,
  nameSetting,
} from '@codeforge/runtime/basics';

export async function ensureDataDir(dir: string): Promise<void> {
  try {
    // Other users may enter the folder but not list it, because Postgres runs as another user when
    // we run as root.
    await mkdir(dir, { recursive: true, mode: 0o711 });
    await access(dir, constants.W_OK);
  } catch (cause) {
    const message = `cannot write to ${dir} (${describeError(cause)}); change ${nameSetting('data_dir')}`;
    throw new CodeForgeError('bad_config', message, { cause });
  }
}

export function tokenFileIn(dataDir: string): string {
  return join(dataDir, 'auth-token');
}

export function keyFileIn(dataDir: string): string {
  return join(dataDir, 'encryption-key');
}

export async function findSecretFile(path: string): Promise<string | undefined> {
  try {
    return (await readFile(path, 'utf8')).trim();
  } catch (error) {
    if (findSystemCode(error) === 'ENOENT') return undefined;
    throw error;
  }
}

export function makeSecret(encoding: 'hex' | 'base64'): string {
  return randomBytes(32).toString(encoding);
}

/** Reads a secret from its file. If there is no file, it creates one that holds `fresh`. */
export async function ensureSecretFile(path: string, fresh: string): Promise<string> {
  try {
    await writeFile(path, `${fresh}\n`, {
      flag: 'wx',
      mode: 0o600,
      flush: true,
    });
  } catch (error) {
    if (findSystemCode(error) !== 'EEXIST') throw error;
  }
  const secret = await findSecretFile(path);
  if (!secret)
    throw new CodeForgeError(
      'bad_config',
      `${path} is empty; restore it, or delete it to get a new one`,
    );
  return secret;
}
