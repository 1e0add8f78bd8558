import {
  BOT,
  MAINTAINER,
  OTHER_BOT,
  STRANGER,
  gitHubExamples,
  signGitHubDelivery,
  startFakeForge,
} from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { connectForge } from './connect-forge.ts';
import { webhookReaders } from './read-delivery.ts';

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

  afterEach(() => expect(fake.violations).toEqual([]));

  const connect = (token = BOT.token, { repo } = pull) =>
    connectForge(
      { host: fake.host, path: repo.path },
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

  const openPull = () => fake.createRepo({ a: '1' }).openPull({ a: '2' });
  const read = (delivery) => webhookReaders[type].read(received(delivery));

  test('asks once who we are, and again after an outage', async () => {
    const forge = connect();
    fake.requests.length = 0;
    fake.faults.push({ match: /user/, status: 502 });
    await expect(forge.whoAmI()).rejects.toMatchObject({ code: 'provider_unavailable' });
    expect([await forge.whoAmI(), await forge.whoAmI()]).toEqual([BOT.login, BOT.login]);
    expect(fake.requests).toHaveLength(2);
    expect(await connect('').whoAmI()).toBeUndefined();
    expect(await forge.getDefaultBranch()).toBe('main');
  });

  test("sets a status on a fork's commit, with any description, and twice", async () => {
    const forge = connect();
    const request = await forge.getPullRequest(1);
    for (const state of ['pending', 'pending', 'error', 'pending', 'failure', 'success']) {
      await forge.setStatus(request, pull.headCommit, { state, description: 'é🙂'.repeat(200) });
    }
    const start = type === 'github' ? ['pending', 'pending', 'error'] : ['pending', 'failure'];
    expect(pull.statusesOf(pull.headCommit)).toEqual([...start, 'pending', 'failure', 'success']);
    expect(pull.repo.statuses[0].context).toBe('codeforge/review');
    await expect(
      forge.setStatus(request, 'f'.repeat(40), { state: 'pending', description: '' }),
    ).rejects.toMatchObject({ code: 'provider_refused' });
  });

  test("lists every note in order, without line comments or the forge's own, and edits one", async () => {
    const busy = openPull();
    const forge = connect(BOT.token, busy);
    for (let count = 0; count < 120; count++) busy.comment(MAINTAINER, `note ${count}`);
    busy.comments.push({ id: fake.nextId(), author: BOT, body: 'line', isResolved: false });
    busy.push({ a: '3' });
    const note = await forge.createNote(1, 'first');
    await forge.updateNote(1, note.id, 'R&D\n"second"');
    const notes = await forge.listNotes(1);
    expect(notes.map(({ id }) => id)).toEqual(busy.notes.map(({ id }) => id));
    expect(notes.at(-1)).toEqual({ ...note, author: BOT.login, body: 'R&D\n"second"' });
    expect(note.url).toContain(`${busy.url}#`);
  });

  test('lists every thread, and resolves one if we may', async () => {
    const busy = openPull();
    const forge = connect(BOT.token, busy);
    busy.comment(MAINTAINER, 'no thread');
    for (let count = 0; count < 120; count++) {
      busy.comments.push({
        id: fake.nextId(),
        author: BOT,
        body: `${count}`,
        isResolved: count === 3,
      });
    }
    const threads = await forge.listThreads(1);
    expect(threads).toHaveLength(120);
    await forge.resolveThread(1, threads[110].id);
    await forge.resolveThread(1, threads[110].id);
    expect((await forge.listThreads(1)).filter(({ isResolved }) => isResolved)).toMatchObject([
      { body: '3', author: BOT.login },
      { body: '110', author: BOT.login },
    ]);
    busy.repo.isPrivate = false;
    await expect(
      connect(STRANGER.token, busy).resolveThread(1, threads[0].id),
    ).rejects.toMatchObject({
      code: 'provider_refused',
      status: 403,
    });
  });

  test("reads the events of a pull request's life, each later than the last", () => {
    const living = openPull();
    const first = living.headCommit;
    living.repo.commit('release', { b: '1' });
    const events = [read(fake.delivery(living))];
    living.push({ a: '3' });
    events.push(read(fake.delivery(living, 'pushed')));
    living.retarget('release');
    for (const action of ['retargeted', 'ready', 'closed', 'reopened']) {
      events.push(read(fake.delivery(living, action)));
    }
    expect(events).toMatchObject([
      { kind: 'pull_request', headCommit: first, previousCommit: undefined },
      { kind: 'pull_request', headCommit: living.headCommit, previousCommit: first },
      { kind: 'pull_request', baseBranch: 'release', previousCommit: undefined },
      { kind: 'pull_request', isDraft: false },
      { kind: 'closed', repoUrl: living.repo.cloneUrl, number: 1 },
      { kind: 'pull_request' },
    ]);
    expect(events.slice(1).every(({ occurredAt }, at) => occurredAt > events[at].occurredAt)).toBe(
      true,
    );
    expect(read(fake.delivery(living, 'retitled')).kind).toBe(
      type === 'github' ? 'other' : 'pull_request',
    );
  });

  test('reads a new comment, on a line too, and tells a bot from a person', () => {
    const talked = openPull();
    const post = talked.comment(MAINTAINER, '/codeforge review');
    expect(read(fake.commentDelivery(talked, post))).toEqual({
      kind: 'comment',
      repoUrl: talked.repo.cloneUrl,
      number: 1,
      commentId: post.id,
      author: { id: MAINTAINER.id, login: MAINTAINER.login },
      isBot: false,
      body: '/codeforge review',
    });
    talked.comments.push({ id: fake.nextId(), author: OTHER_BOT, body: 'b', isResolved: false });
    expect(read(fake.commentDelivery(talked, talked.comments[0]))).toMatchObject({
      number: 1,
      isBot: true,
    });
  });

  test.each(
    type === 'github'
      ? [
          ['"action":"created"', '"action":"edited"'],
          ['"pull_request":', '"milestone":'],
        ]
      : [
          ['"action":"create"', '"action":"update"'],
          ['"merge_request":', '"issue":'],
          ['"system":false', '"system":true'],
        ],
  )('a comment whose %s is %s instead is no event', (from, to) => {
    const delivery = fake.commentDelivery(pull, { id: 1, author: MAINTAINER, body: 'b' });
    expect(read({ ...delivery, body: delivery.body.replace(from, to) }).kind).toBe('other');
  });

  test("a fork's webhook names the base repository, and holds for its secret only", () => {
    const delivery = received(fake.delivery(pull, 'opened', 'right'));
    const { verify } = webhookReaders[type];
    expect([verify(delivery, 'right'), verify(delivery, 'wrong')]).toEqual([true, false]);
    expect(webhookReaders[type].read(delivery)).toMatchObject({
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
