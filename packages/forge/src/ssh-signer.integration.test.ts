import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SYSTEM_PATH, scratchDir } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import { normalizeSshKey, openSshSigner } from './ssh-signer.ts';

const keygen = (args, input) =>
  execFileSync('ssh-keygen', args, { env: { PATH: SYSTEM_PATH }, input, stdio: 'pipe' }).toString();

function makeKey(...args) {
  const path = join(scratchDir('key'), 'id');
  keygen(['-q', '-N', '', '-C', '', ...args, '-f', path]);
  return { path, text: readFileSync(path, 'utf8'), pub: readFileSync(`${path}.pub`, 'utf8') };
}

test.each([
  ['-t', 'ed25519'],
  ['-t', 'rsa', '-b', '2048'],
  ['-t', 'rsa', '-b', '2048', '-m', 'PEM'],
])("a pasted key (%s %s) gives the very signature of OpenSSH's own", async (...args) => {
  const { path, text, pub } = makeKey(...args);
  const signer = await openSshSigner(normalizeSshKey(text.replaceAll('\n', '\r\n  ')));
  const payload = Buffer.from('tree 1\n\nA message, é\n');
  expect(signer.sign(payload)).toBe(
    keygen(['-Y', 'sign', '-n', 'git', '-f', path], payload).trim(),
  );
  expect(signer.publicKey).toBe(pub.trim());
});

test.each([
  ['has a passphrase', () => makeKey('-t', 'ed25519', '-N', 'open sesame', '-a', '1').text],
  ['must be Ed25519', () => makeKey('-t', 'ecdsa').text],
  ['must be Ed25519', () => makeKey('-t', 'rsa', '-b', '1024').text],
  ['not the .pub', () => makeKey('-t', 'ed25519').pub],
])('a key is refused: %s', async (problem, make) => {
  await expect(openSshSigner(make())).rejects.toThrow(problem);
});
