import {
  BOT,
  LINEAR_KEY,
  MAINTAINER,
  STRANGER,
  startFakeForge,
  startFakeLinear,
} from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { connectLinearTracker, verifyLinearKey } from '../linear/linear.ts';
import { connectForgeTracker } from './forge-tracker.ts';

const STATES = {
  active_states: ['Todo', 'In Progress'],
  terminal_states: ['Done'],
  required_labels: ['Agent'],
  handoff_state: 'Human Review',
};
const access = { fetch, signal: new AbortController().signal };

describe.each(['github', 'gitlab'])('%s', (type) => {
  let forge;
  beforeAll(async () => (forge = await startFakeForge(type)));
  afterEach(() => expect(forge.violations).toEqual([]));
  afterAll(() => forge.close());

  function setUp() {
    const repo = forge.createRepo({ a: 'a' });
    const tracker = connectForgeTracker(
      { host: forge.host, path: repo.path },
      { ...access, token: BOT.token },
      STATES,
    );
    const open = (labels, author) => repo.openIssue({ title: 'T', body: '', labels, author });
    const read = async ({ number }) => (await tracker.findIssues([String(number)]))[0];
    return { repo, tracker, open, read };
  }

  test('lists every page of each active label, and no pull request or closed issue', async () => {
    const { repo, tracker, open, read } = setUp();
    for (let count = 0; count < 101; count++) open(['Todo']);
    open(['In Progress', 'Bug']);
    open(['Bug']);
    repo.openPull({ b: 'b' }).labels = ['Todo'];
    const closed = open(['Todo']);
    closed.history.add('closed', MAINTAINER);
    const listed = await tracker.listActive();
    expect(listed).toHaveLength(102);
    expect(listed.at(-1)).toMatchObject({
      state: 'In Progress',
      labels: ['in progress', 'bug'],
      description: null,
    });
    expect((await read(closed)).state).toBe('closed');
    expect(await read({ number: 9999 })).toBeUndefined();
  });

  test("trusts a stranger's issue only as a writer labelled it", async () => {
    const { tracker, open, read } = setUp();
    const judge = async (issue) => tracker.findDistrustReason(await read(issue));
    expect(await judge(open(['Todo'], MAINTAINER))).toBeUndefined();
    const issue = open(['Todo'], STRANGER);
    expect(await judge(issue)).toMatch(/no write access/);
    for (const [label, deed] of [
      ['Todo', 'edited'],
      ['Agent', 'reopened'],
    ]) {
      issue.history.add('labeled', MAINTAINER, label);
      expect(await judge(issue)).toBeUndefined();
      issue.history.add(deed, STRANGER);
      expect(await judge(issue)).toMatch(/edited or reopened/);
    }
  });

  test('finishes a move that broke off, and leaves an issue that somebody has moved', async () => {
    const { tracker, open, read } = setUp();
    const [issue, other] = [open(['Todo', 'Bug']), open(['Todo'])];
    const [seen, outdated] = [await read(issue), await read(other)];
    forge.faults.push({ match: /^(POST|PUT) /, status: 502, isStored: true });
    await expect(tracker.ensureMoved(seen, 'Human Review')).rejects.toThrow('502');
    await tracker.ensureMoved(seen, 'Human Review');
    other.labels = ['Done'];
    await tracker.ensureMoved(outdated, 'Human Review');
    expect([issue.labels, other.labels]).toEqual([['Bug', 'Human Review'], ['Done']]);
  });
});

describe('linear', () => {
  let linear;
  beforeAll(async () => (linear = await startFakeLinear()));
  afterEach(() => expect(linear.violations).toEqual([]));
  afterAll(() => linear.close());
  const as = (token) => ({ ...access, host: linear, token });
  const connect = (slug) => connectLinearTracker(as(LINEAR_KEY), slug, STATES);

  test("lists every page of a project's active issues", async () => {
    const blocker = linear.addIssue('other');
    linear.addIssue('a', { state: 'Backlog' });
    for (let count = 0; count < 50; count++) linear.addIssue('a');
    linear.addIssue('a', { labels: ['Bug'], blockers: [blocker] });
    const listed = await connect('a').listActive();
    expect(listed).toHaveLength(51);
    expect(listed[0]).toMatchObject({
      priority: null,
      labels: ['bug'],
      blocked_by: [{ id: blocker.id, state: 'Todo' }],
    });
    expect(await connect('a').findIssues(['12', blocker.id, listed[0].id])).toEqual([listed[0]]);
  });

  test('a rate limit, an unknown project and an unknown state are errors', async () => {
    const issue = linear.addIssue('b');
    linear.faults.push({ match: /issues/, status: 400, code: 'RATELIMITED' });
    await expect(connect('b').listActive()).rejects.toMatchObject({ retryAfterSeconds: 60 });
    await expect(connect('nope').listActive()).rejects.toThrow('no project "nope"');
    await expect(connect('b').ensureMoved(issue, 'Limbo')).rejects.toThrow('no state "Limbo"');
  });

  test('a wrong key is not valid', async () => {
    expect(await verifyLinearKey(as('lin_api_wrong'))).toMatchObject({ valid: false });
  });
});
