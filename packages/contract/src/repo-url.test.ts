import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { parseRepoUrl, repoIdentity } from './repo-url.ts';

test.each([
  'https://github.com/acme/app',
  'https://github.com/acme/app.git',
  'https://github.com/acme/app/',
  'https://github.com/acme/app.git/',
  ' HTTPS://GitHub.com:443/acme/app?tab=readme#top\n',
  'git@github.com:acme/app.git',
  'ssh://git@github.com:22/acme/app.git',
])('%j names the same repository as every other spelling', (text) => {
  const address = parseRepoUrl(text);
  expect(repoIdentity(address.url)).toBe('https://github.com/acme/app');
  expect(address.login).toBeUndefined();
});

test.each([
  '',
  'acme/app',
  '/srv/app',
  'ext::sh -c id',
  '--upload-pack=id',
  'ftp://host/a',
  'https://host',
  'https://host/a\nb',
])('%j is refused', (text) => expect(parseRepoUrl(text)).toBeUndefined());

test('credentials come out of the URL whole, whatever they hold', async () => {
  const part = fc.string({ minLength: 1 });
  await fc.assert(
    fc.property(part, part, (username, token) => {
      const text = `https://${encodeURIComponent(username)}:${encodeURIComponent(token)}@host/a/b`;
      expect(parseRepoUrl(text)).toEqual({ url: 'https://host/a/b', login: { username, token } });
    }),
  );
  expect(parseRepoUrl('https://only-a-token@host/a/b').login).toEqual({ token: 'only-a-token' });
});
