import { execFileSync } from 'node:child_process';
import { SYSTEM_PATH, makeSshKey } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import { normalizeSshKey, openSshSigner } from './ssh-signer.ts';

const keygen = (args, input) =>
  execFileSync('ssh-keygen', args, { env: { PATH: SYSTEM_PATH }, input, stdio: 'pipe' }).toString();

test.each([
  ['-t', 'ed25519'],
  ['-t', 'rsa', '-b', '2048'],
  ['-t', 'rsa', '-b', '2048', '-m', 'PEM'],
])("a pasted key (%s %s) gives the very signature of OpenSSH's own", async (...args) => {
  const { path, privateKey, publicKey } = makeSshKey(...args);
  const signer = await openSshSigner(normalizeSshKey(privateKey.replaceAll('\n', '\r\n  ')));
  const payload = Buffer.from('tree 1\n\nA message, é\n');
  expect(signer.sign(payload)).toBe(
    keygen(['-Y', 'sign', '-n', 'git', '-f', path], payload).trim(),
  );
  expect(signer.publicKey).toBe(publicKey);
});

test.each([
  [
    'has a passphrase',
    () => makeSshKey('-t', 'ed25519', '-N', 'open sesame', '-a', '1').privateKey,
  ],
  ['must be Ed25519', () => makeSshKey('-t', 'ecdsa').privateKey],
  ['must be Ed25519', () => makeSshKey('-t', 'rsa', '-b', '1024').privateKey],
  ['not the .pub', () => makeSshKey('-t', 'ed25519').publicKey],
])('a key is refused: %s', async (problem, make) => {
  await expect(openSshSigner(make())).rejects.toThrow(problem);
});
