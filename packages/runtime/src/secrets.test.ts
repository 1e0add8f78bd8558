import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { createMask } from './secrets.ts';

test('a secret is masked as it is, in JSON, in a URL, and at any place in base64', async () => {
  const secret = fc.string({ minLength: 12, maxLength: 60 }).filter((text) => !text.includes('*'));
  await fc.assert(
    fc.property(secret, fc.string(), (token, before) => {
      const texts = [
        token,
        JSON.stringify(token),
        encodeURIComponent(token),
        btoa(`${before}${token}\n`),
      ];
      expect(texts.map(createMask([token])).filter((masked) => !masked.includes('***'))).toEqual(
        [],
      );
    }),
  );
});

test('a long secret is masked in wrapped base64, and a key in each of its lines', () => {
  const token = `github_pat_${'x7Kq'.repeat(20)}`;
  expect(createMask([token])(btoa(token).replaceAll(/.{76}/g, '$&\n'))).toContain('***');
  const line = 'MIIEvQIBADANBgkqhkiG9w0BAQEFAASC';
  expect(createMask([`-----BEGIN KEY-----\n${line}\n`])(`BEGIN KEY ${line}`)).toBe('BEGIN KEY ***');
});
