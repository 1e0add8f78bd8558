import { APP_BOT, BOT, numberedLines, startFakeForge } from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import { connectGitHub } from './github.ts';

let fake;
beforeAll(async () => {
  fake = await startFakeForge('github');
});
afterAll(() => fake.close());
afterEach(() => expect(fake.violations).toEqual([]));

/** The pull request has hunks at lines 10 and 40. */
function openPull({ token } = BOT) {
  const lines = numberedLines(50).split('\n');
  const changed = lines.with(9, 'changed').with(39, 'changed too');
  const pull = fake.createRepo({ a: lines.join('\n') }).openPull({ a: changed.join('\n') });
  const access = { host: fake.host, token, fetch, signal: new AbortController().signal };
  const github = connectGitHub(access, pull.repo.path);
  const review = (event, comments = []) =>
    github.reviews.create(1, { commit: pull.headCommit, event, body: 'b', comments });
  return { pull, github, review };
}

test('a range lies in one hunk, and a range of one line is sent as a line', async () => {
  const { pull, github, review } = openPull();
  const range = (startLine, line) => ({ path: 'a', body: 'b', startLine, line });
  await review('COMMENT', [range(8, 11), range(10, 10)]);
  await github.reviews.createComment(1, pull.headCommit, range(39, 40));
  await expect(review('COMMENT', [range(10, 40)])).rejects.toThrow('same hunk');
  await expect(review('COMMENT', [range(11, 8)])).rejects.toThrow('must precede');
  expect(pull.comments.map(({ startLine }) => startLine)).toEqual([8, undefined, 39]);
});

test('a block outlasts a comment, and is lifted by a dismissal', async () => {
  const { pull, github, review } = openPull();
  await review('REQUEST_CHANGES');
  await review('COMMENT');
  expect(pull.isBlocked).toBe(true);
  const [block, comment] = await github.reviews.list(1);
  expect(block).toMatchObject({
    author: BOT.login,
    state: 'CHANGES_REQUESTED',
    commit: pull.headCommit,
  });
  await expect(github.reviews.dismiss(1, comment.id, 'm')).rejects.toMatchObject({ status: 422 });
  await github.reviews.update(1, block.id, 'edited');
  await github.reviews.dismiss(1, block.id, 'fixed');
  expect([pull.isBlocked, pull.isApproved]).toEqual([false, false]);
  expect(pull.summaries[0]).toMatchObject({ body: 'edited', state: 'DISMISSED' });
  await review('APPROVE');
  expect(pull.isApproved).toBe(true);
});

test("an App's name is spelt alike everywhere", async () => {
  const { github, review } = openPull(APP_BOT);
  await review('COMMENT', [{ path: 'a', line: 10, body: 'b' }]);
  const posts = [
    await github.createNote(1, 'b'),
    ...(await github.listThreads(1)),
    ...(await github.reviews.list(1)),
  ];
  expect(await github.whoAmI()).toBe('codeforge-app[bot]');
  expect(posts.map(({ author }) => author)).toEqual(Array(3).fill('codeforge-app[bot]'));
});

test.each([
  ['RATE_LIMITED', { code: 'provider_unavailable', retryAfterSeconds: 60 }],
  ['FORBIDDEN', { code: 'provider_refused', status: 403 }],
  ['NOT_FOUND', { code: 'provider_refused', status: 404 }],
])("GraphQL's %s is the error that REST would have given", async (type, error) => {
  fake.graphQlFaults.push(type);
  await expect(openPull().github.listThreads(1)).rejects.toMatchObject(error);
});
