import { randomUUID } from 'node:crypto';
import { createStoreSettings, runSql, silentLogger } from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import * as store from './index.ts';

const OWNER = { workerId: randomUUID(), leaseSeconds: 60, maxTries: 3 };
const BUSY = { message: 'busy' };

let opened, db, url;
beforeAll(async () => {
  const settings = await createStoreSettings('postgres');
  opened = await store.openStore(settings, silentLogger);
  [db, url] = [opened.db, settings.database.url];
});
afterAll(() => opened.close());

const newRef = () => ({ id: randomUUID(), endpoint: 'https://model.example' });
const skipPause = ({ id }) =>
  runSql(url, `update breakers set retry_at = now() where id = '${id}'`);
const claim = () => store.claimNextTask(opened, OWNER);

async function park({ id }) {
  await store.createTask(opened, {
    teamId: store.DEFAULT_TEAM_ID,
    type: 'code',
    repoUrl: 'https://host/a/b',
    prompt: 'p',
    config: { cli: 'codex', timeout_seconds: 5 },
    secrets: {},
  });
  const task = await claim();
  const handBack = { cause: 'model', ...BUSY, breaker: { id, maxSeconds: 3600 } };
  await opened.transact((tx) => store.handBackTask(tx, task, handBack));
  return task.id;
}

test('of many racing runs one is the probe, and each refused probe doubles the pause up to a minute', async () => {
  const ref = newRef();
  await store.recordRefusal(db, ref, randomUUID(), BUSY);
  const pauses = [];
  for (let round = 0; round < 7; round++) {
    await skipPause(ref);
    const runs = Array.from({ length: 5 }, () => randomUUID());
    const claims = await Promise.all(runs.map((id) => store.claimProbe(db, ref.id, id)));
    expect(claims.filter(Boolean)).toHaveLength(1);
    await store.recordRefusal(db, ref, runs[claims.indexOf(true)], BUSY);
    // A refusal of a request that was not the probe changes nothing.
    await store.recordRefusal(db, ref, randomUUID(), BUSY);
    const { secondsLeft } = await store.findBreaker(db, ref.id);
    pauses.push([2, 4, 8, 16, 32, 60].find((most) => secondsLeft <= most));
  }
  expect(pauses).toEqual([2, 4, 8, 16, 32, 60, 60]);
});

test('parked tasks stay put through a Retry-After, give one probe after it, and all run once it is answered', async () => {
  const ref = newRef();
  await store.recordRefusal(db, ref, randomUUID(), { ...BUSY, retryAfterSeconds: 600 });
  const parked = [await park(ref), await park(ref), await park(ref)];
  await store.closeBreaker(opened, ref.id);
  await store.reconcileBreakers(db);
  expect(await claim()).toBeUndefined();

  await skipPause(ref);
  await store.reconcileBreakers(db);
  const probe = await claim();
  expect(await claim()).toBeUndefined();
  expect(await store.claimProbe(db, ref.id, probe.id)).toBe(true);
  await store.closeBreaker(opened, ref.id);
  const rest = [(await claim()).id, (await claim()).id];
  expect(rest.toSorted()).toEqual(parked.filter((id) => id !== probe.id).toSorted());
});

test('a task that is handed back after its breaker has closed is not parked', async () => {
  const id = await park(newRef());
  expect(await claim()).toMatchObject({ id, breakerId: null, waiting: null });
});
