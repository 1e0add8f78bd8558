import {
  BOT,
  MAINTAINER,
  STRANGER,
  gitHubExamples,
  signGitHubDelivery,
  startFakeForge,
} from '@codeforge/testkit';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { connectForge, webhookReaders } from './connect-forge.ts';

const received = ({ headers, body }) => ({
  header: (name) => headers[name],
  body: Buffer.from(body),
});

describe.each(['github', 'gitlab'])('%s', (type) => {
  let fake, pull;
  beforeAll(async () => {
    fake = await startFakeForge(type);
    pull = fake
      .createRepo({ a: '1' })
      .openPull({ a: '2' }, { isFork: true, headBranch: 'main', title: 'T' });
  });
  afterAll(() => fake.close());

  const connect = (token = BOT.token) =>
    connectForge(
      { host: fake.host, path: pull.repo.path },
      { token, fetch, signal: new AbortController().signal },
    );

  test('reads a pull request, and asks who may write', async () => {
    expect(await connect().getPullRequest(1)).toMatchObject({
      url: pull.url,
      title: 'T',
      description: '',
      author: { id: STRANGER.id, login: STRANGER.login },
      headCommit: pull.headCommit,
      baseBranch: 'main',
    });
    expect([await connect().canWrite(MAINTAINER), await connect().canWrite(STRANGER)]).toEqual([
      true,
      false,
    ]);
    expect(fake.violations).toEqual([]);
  });

  test('a wrong token is a refusal that names the remedy', async () => {
    await expect(connect('wrong').getPullRequest(1)).rejects.toMatchObject({
      code: 'provider_refused',
      message: expect.stringContaining('the token is wrong or has expired'),
    });
  });

  test.each([
    [502, {}, undefined],
    [429, { 'retry-after': '7' }, 7],
    [403, { 'retry-after': '9' }, 9],
  ])('a %i is sent once, and reported as passing', async (status, headers, retryAfterSeconds) => {
    fake.requests.length = 0;
    fake.faults.push({ match: /./, status, headers });
    await expect(connect().getPullRequest(1)).rejects.toMatchObject({
      code: 'provider_unavailable',
      retryAfterSeconds,
    });
    expect(fake.requests).toHaveLength(1);
  });

  test("a fork's webhook names the base repository, and holds for its secret only", () => {
    const delivery = received(fake.delivery(pull, 'opened', 'right'));
    const { verify, read } = webhookReaders[type];
    expect([verify(delivery, 'right'), verify(delivery, 'wrong')]).toEqual([true, false]);
    expect(read(delivery)).toMatchObject({
      kind: 'pull_request',
      repoUrl: pull.repo.cloneUrl,
      number: 1,
      headCommit: pull.headCommit,
    });
  });
});

test("of GitHub's published payloads, exactly those that bring code ask for a review", () => {
  const taken = new Set();
  for (const { name, examples } of gitHubExamples()) {
    for (const example of examples) {
      const event = webhookReaders.github.read(
        received(signGitHubDelivery(name, JSON.stringify(example), 's')),
      );
      if (event.kind === 'pull_request') taken.add(`${name}.${String(example.action)}`);
    }
  }
  expect(taken).toEqual(
    new Set(
      ['opened', 'ready_for_review', 'reopened', 'synchronize'].map(
        (action) => `pull_request.${action}`,
      ),
    ),
  );
});
