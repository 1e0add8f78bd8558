import { randomUUID } from 'node:crypto';
import { hasRedis, openTestStore, waitFor } from '@codeforge/testkit';
import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import { sql } from 'drizzle-orm';
import * as store from '../index.ts';

let opened;
afterEach(() => opened.close());

const claim = (leaseSeconds = 600, workerId = randomUUID()) =>
  store.claimNextTask(opened, { workerId, leaseSeconds, maxTries: 3 });
const finish = (task) => opened.transact((tx) => store.failTask(tx, task, 'over'));

/** Adds a team with waiting tasks, whose prompts are `a1`, `a2` and so on. */
async function addTeam(name, count, settings) {
  const team = await store.insertTeam(opened, name, settings);
  for (let number = 1; number <= count; number++) {
    await store.createTask(opened, {
      teamId: team.id,
      type: 'code',
      repoUrl: 'https://host/a/b',
      prompt: `${name}${number}`,
      config: { cli: 'codex', timeout_seconds: 5 },
      secrets: {},
    });
  }
  return team;
}

async function claimAll() {
  const task = await claim();
  return task ? [task.prompt, ...(await claimAll())] : [];
}

describe('the claim', () => {
  beforeEach(async () => void (opened = await openTestStore()));

  test('goes to the team with the fewest running, and equals take turns', async () => {
    await addTeam('a', 5);
    await addTeam('b', 2);
    await addTeam('c', 1);
    expect(await claimAll()).toEqual(['a1', 'b1', 'c1', 'a2', 'b2', 'a3', 'a4', 'a5']);
  });

  test('logs a lost worker once, though the task is handed back and claimed again', async () => {
    await addTeam('a', 1);
    await claim(0);
    const taken = await waitFor('the takeover', () => claim(0));
    await opened.transact((tx) => store.handBackTask(tx, taken, { cause: 'drain', message: 'x' }));
    const { id } = await claim();
    const events = await store.readEvents(opened.db, id, 0, 10);
    expect(events.map(({ json }) => JSON.parse(json).data.cause)).toEqual(['lost_worker', 'drain']);
  });

  test("lets a team in at the next free slot, though another's backlog is older", async () => {
    await addTeam('a', 5);
    const running = await claim();
    await addTeam('b', 1);
    await finish(running);
    expect((await claim()).prompt).toBe('b1');
  });

  test('prefers a team with nothing running to one whose turn it would be', async () => {
    await addTeam('a', 2);
    await addTeam('b', 2);
    await claim();
    await finish(await claim());
    expect((await claim()).prompt).toBe('b2');
  });

  test('keeps to a cap however workers race, and uses all of it', async () => {
    await addTeam('a', 20, { maxConcurrentTasks: 2 });
    for (let round = 0; round < 10; round++) {
      const won = (await Promise.all([1, 2, 3, 4, 5].map(() => claim()))).filter(Boolean);
      expect(won).toHaveLength(2);
      for (const task of won) await finish(task);
    }
  });

  test("gives a dead worker's task its place back, before the backlog", async () => {
    await addTeam('a', 3, { maxConcurrentTasks: 1 });
    await claim(0);
    expect(await claim(0)).toMatchObject({ prompt: 'a1', tries: 2 });
  });

  test('leaves a lapsed task to its worker for one lease after Postgres has started', async () => {
    await addTeam('a', 2);
    await claim(0);
    expect((await claim(86_400)).prompt).toBe('a2');
    expect((await claim(0)).prompt).toBe('a1');
  });

  test('never gives one worker the last tries of two tasks', async () => {
    await addTeam('a', 2);
    await opened.db.execute(sql`update tasks set tries = 2, worker_id = gen_random_uuid()`);
    const worker = randomUUID();
    const won = await Promise.all([claim(0.5, worker), claim(0.5, worker)]);
    expect(won.filter(Boolean)).toHaveLength(1);
    expect(await claim(0.5)).toMatchObject({ prompt: 'a2', tries: 3 });
  });

  test('skips what is paused, and each pause ends by itself', async () => {
    const paused = await addTeam('a', 1, { isPaused: true });
    await addTeam('b', 1);
    await store.setAllPaused(opened.db, true);
    expect(await claimAll()).toEqual([]);
    await store.setAllPaused(opened.db, false);
    expect(await claimAll()).toEqual(['b1']);
    await store.updateTeam(opened, paused, { isPaused: false });
    expect(await claimAll()).toEqual(['a1']);
  });
});

for (const queue of ['postgres', 'redis']) {
  (queue === 'redis' && !hasRedis ? describe.skip : describe)(`wake-ups on ${queue}`, () => {
    beforeEach(async () => void (opened = await openTestStore(queue)));

    test('are topped up to what may start, and never pile up', async () => {
      const waiting = () => opened.queues.countWaiting('agents');
      await addTeam('a', 210, { isPaused: true });
      await addTeam('b', 5, { maxConcurrentTasks: 2 });
      await addTeam('c', 1);
      const consumer = opened.queues.consume('agents', 10, async () => undefined);
      await waitFor('the jobs to be lost', async () => (await waiting()) === 0);
      await consumer.close();

      await store.wakeSlots(opened);
      await store.wakeSlots(opened);
      expect(await waiting()).toBe(3);
    });
  });
}
