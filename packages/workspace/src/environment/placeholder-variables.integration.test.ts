import { SYSTEM_PATH, TestRepo } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { createGit } from '../git/git.ts';
import { listCredentialVariables, listPlaceholderVariables } from './placeholder-variables.ts';

test('every folder of a commit is searched, and only credentials get a value', async () => {
  const repo = new TestRepo();
  const git = createGit(
    ({ argv, env }) => ({ argv, env: { ...env, PATH: SYSTEM_PATH }, cwd: repo.dir }),
    new AbortController().signal,
  );
  expect(await listPlaceholderVariables(git, repo.commit('main', { a: '' }))).toEqual({});
  const commit = repo.commit('main', {
    '.npmrc': '\uFEFF_auth=${NPM_AUTH}\r\nregistry=${REGISTRY}\r\n',
    'web/.yarnrc.yml': 'npmScopes:\n  acme:\n    npmAuthToken: "${YARN_TOKEN}"\n',
    'notes.txt': '_authToken=${OTHER}',
  });
  const variables = await listPlaceholderVariables(git, commit);
  expect(Object.keys(variables).toSorted()).toEqual(['NPM_AUTH', 'YARN_TOKEN']);
  expect(atob(variables.NPM_AUTH)).toBe('unused:placeholder');
});

test.each([
  ['//r.test:4873/npm/:_authToken=${A}', ['A']],
  ['//r.test/:_authToken = "${A?}"', ['A']],
  ['//r.test/:username=${A}\n//r.test/:_password=${B}', ['A', 'B']],
  ['@acme:registry=https://${A}:${B}@r.test/${PREFIX}', ['A', 'B']],
  ["npmAuthIdent: '${A}:${B:-none}'", ['A', 'B']],
  ['acme: { npmAuthToken: "${A-}", npmRegistryServer: "${URL}" }', ['A']],
  ['# _authToken=${A}\n ; _auth=${B}', []],
  ['cache=${HOME}/.cache\n_authToken=${PATH}${LD_PRELOAD}', []],
])('%j names %j', (text, names) => {
  expect(listCredentialVariables(text)).toEqual(names);
});

test('a token is found among any other lines, and only valid names come out', async () => {
  const lines = fc.array(fc.string()).map((all) => all.join('\n'));
  await fc.assert(
    fc.property(lines, fc.stringMatching(/^T_\w{1,20}$/), lines, (before, name, after) => {
      const names = listCredentialVariables(`${before}\n//h/:_authToken=\${${name}}\n${after}`);
      expect(names).toContain(name);
      expect(names.filter((found) => !/^[a-z_]\w*$/i.test(found))).toEqual([]);
    }),
  );
});
