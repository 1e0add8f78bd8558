import { randomUUID } from 'node:crypto';
import { createStoreSettings, silentLogger } from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import * as store from '../index.ts';

const OWNER = { workerId: randomUUID(), leaseSeconds: 60, maxTries: 3 };
const REVISION = { baseBranch: 'main', baseCommit: 'a', headCommit: 'b', baseRef: null };
const FILES = { bundle: Buffer.from('bundle'), diff: Buffer.from('+edit') };
const CHANGES = { files_modified: 1, files_created: 0, files_deleted: 0, diff_stats: '+1 -0' };
const [OWN, OPEN] = ['own', 'open'].map((text) => Buffer.from(text));

let opened;
beforeAll(async () => {
  opened = await store.openStore(await createStoreSettings('postgres'), silentLogger);
});
afterAll(() => opened.close());

async function failWith(prepare, set) {
  const { id } = await store.createTask(opened, {
    teamId: store.DEFAULT_TEAM_ID,
    type: 'code',
    repoUrl: 'https://host/a/b',
    prompt: 'p',
    config: { cli: 'codex', timeout_seconds: 5 },
    secrets: {},
  });
  const task = await store.claimTask(opened.db, id, OWNER);
  await prepare(id);
  await opened.transact((tx) =>
    store.failTask(tx, task, { code: 'canceled', message: 'stop' }, { set }),
  );
  return task;
}

const retry = (task, request) => opened.transact((tx) => store.retryTask(tx, task, request));

test.each([
  ['an interrupted question continues', {}, OPEN, undefined, { open: OPEN }],
  [
    'an answer that awaited its checks is checked',
    { answer: 'A' },
    null,
    undefined,
    { answer: 'A', open: null },
  ],
  ['a prompt takes an answered agent back to work', { answer: 'A' }, null, 'More', { open: OWN }],
  ['a prompt reaches an interrupted repair', { answer: 'A' }, OPEN, 'More', { open: OPEN }],
  [
    'an answer that was of no use is asked for again',
    { laterAnswers: ['?'] },
    null,
    undefined,
    { open: OWN },
  ],
  [
    'a second opinion continues',
    { laterAnswers: ['A'] },
    OPEN,
    undefined,
    { laterAnswers: ['A'], open: OPEN },
  ],
  ['a prompt goes to the first reviewer', { laterAnswers: ['A'] }, OPEN, 'More', { open: OWN }],
])('%s', async (_, progress, openConversation, prompt, expected) => {
  const state = {
    revision: REVISION,
    handedCommit: 'a',
    changes: CHANGES,
    attempt: 1,
    workedSeconds: 5,
    ...progress,
  };
  const task = await failWith((id) =>
    store.saveCheckpoint(opened.db, id, { ...FILES, state, conversation: OWN, openConversation }),
  );
  await retry(task, { prompt });
  const kept = await store.findCheckpoint(opened.db, task.id);
  const { answer, laterAnswers, workedSeconds } = kept.state;
  expect({ answer, laterAnswers, workedSeconds, open: kept.openConversation }).toEqual({
    ...expected,
    workedSeconds: 0,
  });
});

test('a task that failed with only a snapshot, as under format 1, continues from it, and of two retries one wins', async () => {
  const snapshot = { ...REVISION, ...FILES, conversation: OWN, sizeMb: 0 };
  const task = await failWith((id) => store.saveSnapshot(opened.db, id, snapshot), {
    changes: CHANGES,
  });
  const tries = await Promise.allSettled([retry(task), retry(task)]);
  expect(tries.map(({ status }) => status).toSorted((a, b) => a.localeCompare(b))).toEqual([
    'fulfilled',
    'rejected',
  ]);
  expect(await store.findCheckpoint(opened.db, task.id)).toMatchObject({
    ...FILES,
    openConversation: OWN,
    state: { revision: REVISION },
  });
});
