import { expect, test } from '@jest/globals';
import { gitHubApiUrl } from './github/create-octokit.ts';
import { findKeyMismatch, findRepo } from './locate-repo.ts';

const forges = [
  { name: 'github', type: 'github', url: 'https://github.com' },
  { name: 'root', type: 'gitlab', url: 'https://corp.example' },
  { name: 'nested', type: 'gitlab', url: 'https://corp.example/gitlab' },
];

test.each([
  ['https://github.com/acme/app.git', 'github acme/app'],
  ['https://corp.example/gitlab/a/b/c', 'nested a/b/c'],
  ['https://corp.example/gitlab-two/app', 'root gitlab-two/app'],
  ['https://github.com.example/acme/app', undefined],
  ['https://github.com:8443/acme/app', undefined],
  ['http://github.com/acme/app', undefined],
  ['https://github.com/acme/app/pull/1', undefined],
  ['https://corp.example/gitlab/..%2Fother/app', undefined],
])('%s is at %s', (url, expected) => {
  const repo = findRepo(forges, url);
  expect(repo && `${repo.host.name} ${repo.path}`).toBe(expected);
});

test('a key goes only to its own forge', () => {
  const repo = findRepo(forges, 'https://corp.example/gitlab/a/b');
  const key = { name: 'k', provider: 'gitlab' };
  expect(findKeyMismatch({ ...key, forge: 'nested' }, repo)).toBeUndefined();
  expect(findKeyMismatch({ ...key, forge: null }, repo)).toContain('belongs to "gitlab"');
  expect(findKeyMismatch({ ...key, forge: 'nested' }, undefined)).toContain('no configured forge');
});

test("GitHub's API has a host of its own in the cloud, and a path on a server", () => {
  expect(
    ['https://github.com', 'https://acme.ghe.com', 'https://corp.example:8443'].map(gitHubApiUrl),
  ).toEqual([
    'https://api.github.com',
    'https://api.acme.ghe.com',
    'https://corp.example:8443/api/v3',
  ]);
});
