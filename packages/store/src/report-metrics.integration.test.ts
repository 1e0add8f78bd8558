import { randomUUID } from 'node:crypto';
import { Metrics } from '@codeforge/runtime';
import { hasRedis, openTestStore } from '@codeforge/testkit';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { sql } from 'drizzle-orm';
import * as store from './index.ts';

const metrics = new Metrics();
let opened;
beforeEach(async () => void (opened = await openTestStore()));
afterEach(() => opened.close());

async function scrape(from = opened) {
  const lines = (await store.reportMetrics(from, metrics)).matchAll(/^codeforge_(\S+) (\S+)$/gm);
  return Object.fromEntries(lines.map(([, name, value]) => [name.replaceAll('"', ''), +value]));
}

const claim = (leaseSeconds) =>
  store.claimNextTask(opened, { workerId: randomUUID(), leaseSeconds });
const hoursAgo = (hours) => sql`now() - make_interval(hours => ${hours})`;
const inHours = (seconds) => Math.floor(seconds / 3600);

async function addTeam(count, waitedHours, settings) {
  const team = await store.insertTeam(opened, randomUUID(), settings);
  for (let made = 0; made < count; made++) {
    await store.createTask(opened, {
      teamId: team.id,
      type: 'code',
      repoUrl: 'https://host/a/b',
      prompt: 'Go',
      config: { cli: 'codex', timeout_seconds: 5 },
      secrets: {},
    });
  }
  await opened.db.execute(
    sql`update tasks set due_at = ${hoursAgo(waitedHours)} where team_id = ${team.id}`,
  );
  return team;
}

test('wants slots for what runs or may start, and none for what a pause, cap or backoff holds', async () => {
  await addTeam(4, 7, { maxConcurrentTasks: 1 });
  await claim(600);
  await addTeam(2, 9, { isPaused: true });
  await addTeam(1, -1);
  await addTeam(3, 2, { maxConcurrentTasks: 2 });
  await addTeam(3, 1);
  const seen = await scrape();
  expect(seen).toMatchObject({
    tasks_in_progress: 1,
    queue_depth: 12,
    tasks_startable: 5,
    slots_wanted: 6,
  });
  expect(inHours(seen.tasks_oldest_startable_seconds)).toBe(2);

  await store.setAllPaused(opened.db, true);
  expect(await scrape()).toMatchObject({
    queue_depth: 12,
    tasks_oldest_startable_seconds: 0,
    slots_wanted: 1,
  });
});

test("counts a dead worker's task as startable, and not the worker as live", async () => {
  await addTeam(2, 0, { maxConcurrentTasks: 1 });
  await claim(0);
  for (const seconds of [0, 600]) {
    await store.reportWorker(opened.db, { id: randomUUID(), clis: [], diskUsageMb: 0 }, seconds);
  }
  expect(await scrape()).toMatchObject({ tasks_in_progress: 0, slots_wanted: 1, workers_live: 1 });
});

test('tells why tasks wait, and wants no slot for those that a breaker holds', async () => {
  await addTeam(4, 0);
  const [parked, paused, failed] = [await claim(600), await claim(600), await claim(600)];
  const endpoint = 'https://model.test';
  for (const id of ['hash-of-key', 'not-holding'])
    await store.recordRefusal(opened.db, { id, endpoint }, parked.id, { message: '529' });
  await opened.transact(async (tx) => {
    const breaker = { id: 'hash-of-key', maxSeconds: 600 };
    await store.handBackTask(tx, parked, { cause: 'model', message: '529', breaker });
    await store.handBackTask(tx, paused, { cause: 'forge', message: '503', delaySeconds: 600 });
    await store.failTask(tx, failed, { code: 'model_out_of_credit', message: 'no credit' });
  });
  await opened.db.execute(
    sql`update tasks set waiting_since = ${hoursAgo(2)} where id = ${parked.id}`,
  );
  for (const trouble of [null, { kind: 'disk', reason: 'full' }])
    await store.reportWorker(
      opened.db,
      { id: randomUUID(), clis: [], diskUsageMb: 0, trouble },
      60,
    );

  const seen = await scrape();
  expect(seen).toMatchObject({
    'tasks_waiting{reason=model}': 1,
    'tasks_waiting{reason=forge}': 1,
    'tasks_waiting{reason=worker}': 0,
    [`breakers_holding{endpoint=${endpoint}}`]: 1,
    'workers_out{kind=disk}': 1,
    'workers_out{kind=key}': 0,
    'tasks_failed_recently{code=model_out_of_credit}': 1,
    queue_depth: 3,
    slots_wanted: 1,
  });
  expect(inHours(seen['tasks_oldest_wait_seconds{reason=model}'])).toBe(2);
  expect(inHours(seen.tasks_oldest_startable_seconds)).toBe(0);

  await opened.db.execute(sql`update breakers set retry_at = now()`);
  await store.closeBreaker(opened, 'hash-of-key');
  const after = await scrape();
  expect(after).toMatchObject({ 'tasks_waiting{reason=model}': 0, slots_wanted: 2 });
  expect(Object.keys(after).join()).not.toContain('breakers_holding');
  expect(inHours(after.tasks_oldest_startable_seconds)).toBe(0);
});

test('tells a job that is being retried from one that no worker takes', async () => {
  const { id: teamId } = await addTeam(0, 0);
  async function add(kind, createdAt, dueAt) {
    const id = await opened.transact((tx) => store.addTeamJob(tx, { teamId }, { kind }));
    await opened.db.execute(
      sql`update outbox set created_at = ${createdAt}, due_at = ${dueAt} where id = ${id}`,
    );
  }
  await add('post_review', hoursAgo(9), null);
  await add('post_review', hoursAgo(3), hoursAgo(-1));
  await add('callback', hoursAgo(5), hoursAgo(2));
  await add('callback', hoursAgo(1), hoursAgo(1));
  const seen = await scrape();
  const of = (queue) => [
    seen[`outbox_backlog{queue=${queue}}`],
    inHours(seen[`outbox_oldest_seconds{queue=${queue}}`]),
    inHours(seen[`outbox_overdue_seconds{queue=${queue}}`]),
  ];
  expect(of('outbox')).toEqual([1, 3, 0]);
  expect(of('callbacks')).toEqual([2, 5, 2]);
});

test('speaks of Redis only where there is one', async () => {
  const text = await store.reportMetrics(opened, new Metrics());
  expect(text.match(/^codeforge_store_up.*/gm)).toEqual(['codeforge_store_up{store="postgres"} 1']);
});

(hasRedis ? test : test.skip)('says what is out of reach, and drops old figures', async () => {
  const lost = await openTestStore('redis');
  const stores = (up) => ({ 'store_up{store=postgres}': up, 'store_up{store=redis}': up });
  expect(await scrape(lost)).toMatchObject({ ...stores(1), slots_wanted: 0 });
  await lost.close();
  const seen = await scrape(lost);
  expect(seen).toMatchObject(stores(0));
  expect(Object.keys(seen).filter((name) => /wanted|startable|live|outbox/.test(name))).toEqual([]);
});
