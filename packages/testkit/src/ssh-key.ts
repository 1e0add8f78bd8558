import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SYSTEM_PATH, scratchDir } from './scratch.ts';

export interface SshKey {
  path: string;
  privateKey: string;
  publicKey: string;
}

/** Makes a key with OpenSSH. `args` may override its type, Ed25519, and its empty passphrase. */
export function makeSshKey(...args: string[]): SshKey {
  const path = join(scratchDir('key'), 'id');
  const defaults = ['-q', '-t', 'ed25519', '-N', '', '-C', ''];
  execFileSync('ssh-keygen', [...defaults, ...args, '-f', path], { env: { PATH: SYSTEM_PATH } });
  const publicKey = readFileSync(`${path}.pub`, 'utf8').trim();
  return { path, privateKey: readFileSync(path, 'utf8'), publicKey };
}
