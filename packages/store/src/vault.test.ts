import { randomBytes } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { createVault } from './vault.ts';

const newVault = () => createVault(randomBytes(32).toString('base64'));

test('a secret opens only with its key, for its row, and untouched', () => {
  const vault = newVault();
  const sealed = vault.seal('the secret', 'row-1');
  expect(vault.open(sealed, 'row-1')).toBe('the secret');
  expect(vault.seal('the secret', 'row-1')).not.toBe(sealed);
  expect(() => vault.open(sealed, 'row-2')).toThrow('authenticate');
  expect(() => vault.open(`${sealed.slice(0, -8)}AAAAAAAA`, 'row-1')).toThrow('authenticate');
  expect(() => newVault().open(sealed, 'row-1')).toThrow('encryption.key');
});
