import { spawnSync } from 'node:child_process';
import {
  BOT,
  STRANGER,
  SYSTEM_PATH,
  scratchDir,
  serveOnLoopback,
  startFakeForge,
} from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { fetchBranch, getDefaultBranch, openMirror } from '../index.ts';

let forge;
beforeAll(async () => void (forge = await startFakeForge('github')));
afterAll(() => forge.close());

const dataDir = scratchDir('data');

function open(url, token, teamId = 'team') {
  const remote = { url, login: token && { username: 'x', token } };
  return openMirror({
    dataDir,
    teamId,
    remote,
    searchPath: SYSTEM_PATH,
    signal: new AbortController().signal,
  });
}

test('a warm mirror grants nothing to a task without the credential, and stores no token', async () => {
  const { cloneUrl } = forge.createRepo({ a: '1' });
  await fetchBranch(await open(cloneUrl, BOT.token), 'main');
  await expect(fetchBranch(await open(cloneUrl), 'main')).rejects.toThrow(
    'is private or does not exist',
  );
  await expect(fetchBranch(await open(cloneUrl, 'wrong-token'), 'main')).rejects.toThrow(
    'refused the token',
  );
  await expect(fetchBranch(await open(cloneUrl, STRANGER.token), 'main')).rejects.toThrow(
    'there is no repository',
  );
  expect(spawnSync('grep', ['-r', BOT.token, dataDir]).status).toBe(1);
});

test('spellings of one repository share a mirror, and teams do not', async () => {
  const { cloneUrl, webUrl } = forge.createRepo({ a: '1' });
  const { dir } = await open(cloneUrl);
  expect((await open(webUrl)).dir).toBe(dir);
  expect((await open(cloneUrl, undefined, 'other')).dir).not.toBe(dir);
});

test('fetches that race, a force-push and an odd branch name all give the right commit', async () => {
  const repo = forge.createRepo({ a: '1' });
  const branch = '기능/a+b#c';
  const first = repo.commit(branch, { a: '2' });
  const fetch = async () => fetchBranch(await open(repo.cloneUrl, BOT.token), branch);
  expect(await Promise.all([fetch(), fetch(), fetch()])).toEqual([first, first, first]);
  const forced = repo.commit(branch, { a: '3' }, 'main');
  expect(await fetch()).toBe(forced);
});

test("the default branch is the remote's own", async () => {
  const repo = forge.createRepo({ a: '1' });
  repo.commit('trunk', { a: '2' });
  repo.git('symbolic-ref', 'HEAD', 'refs/heads/trunk');
  expect(await getDefaultBranch(await open(repo.cloneUrl, BOT.token))).toBe('trunk');
});

test('a redirect is not followed, so the token goes nowhere else', async () => {
  const { cloneUrl } = forge.createRepo({ a: '1' });
  const mover = await serveOnLoopback((_, response) =>
    response.writeHead(301, { location: `${cloneUrl}/info/refs?service=git-upload-pack` }).end(),
  );
  forge.requests.length = 0;
  await expect(fetchBranch(await open(`${mover.url}/a/b`, BOT.token), 'main')).rejects.toThrow(
    'redirects elsewhere',
  );
  await mover.close();
  expect(forge.requests).toEqual([]);
});
