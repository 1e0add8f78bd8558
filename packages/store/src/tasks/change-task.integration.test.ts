import { randomUUID } from 'node:crypto';
import { canMove, taskMoves } from '@codeforge/contract';
import { openTestStore, waitFor } from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import * as store from '../index.ts';

let opened;
beforeAll(async () => void (opened = await openTestStore()));
afterAll(() => opened.close());

const teamId = store.DEFAULT_TEAM_ID;
const event = (reason) => ({ type: 'system', event: 'task_requeued', data: { reason } });
const change = (lease, what) => opened.transact((tx) => store.changeTask(tx, lease, what));
const claim = (id, leaseSeconds = 600) =>
  store.claimTask(opened.db, id, { workerId: randomUUID(), leaseSeconds });
const read = (id) => store.getTask(opened.db, { id, teamId });
const logOf = async (id) =>
  (await store.readEvents(opened.db, id, 0, 1000)).map(({ seq, json }) => [
    seq,
    JSON.parse(json).data?.reason,
  ]);

function create(fields = {}) {
  const config = { cli: 'codex', timeout_seconds: 5 };
  return store.createTask(opened, {
    teamId,
    type: 'code',
    repoUrl: 'https://host/a/b',
    prompt: 'p',
    config,
    secrets: {},
    ...fields,
  });
}

test('the database takes exactly the moves of the state table, each with its event', async () => {
  const tries = fc.array(fc.constantFrom(...Object.keys(taskMoves)), {
    minLength: 12,
    maxLength: 20,
  });
  await fc.assert(
    fc.asyncProperty(tries, async (moves) => {
      let task = await read((await create()).id);
      const taken = [];
      for (const move of ['clone', 'run', ...moves]) {
        const moved = await change(task, { move, events: [event(move)] }).catch(() => undefined);
        expect(moved?.status).toBe(canMove(task.status, move) ? taskMoves[move].to : undefined);
        if (moved) taken.push([taken.length + 1, move]);
        task = moved ?? task;
      }
      expect(await logOf(task.id)).toEqual(taken);
    }),
    { numRuns: 20 },
  );
});

test('of workers that race for a task, one gets it', async () => {
  const { id } = await create();
  const claims = await Promise.all([1, 2, 3, 4].map(() => claim(id)));
  expect(claims.filter(Boolean)).toHaveLength(1);
});

test('a worker that was thought dead can change nothing', async () => {
  const { id } = await create();
  const stale = await claim(id, 0.01);
  const fresh = await waitFor('the lease to run out', () => claim(id));

  await expect(change(stale, { move: 'fail' })).rejects.toThrow(store.LeaseLostError);
  const logging = opened.transact((tx) =>
    store.logTaskEvents(tx, stale, 0, [store.stamp(event('late'))]),
  );
  await expect(logging).rejects.toThrow(store.LeaseLostError);
  expect(await store.renewLease(opened.db, 'agents', stale, 600)).toBe(false);
  expect(await store.renewLease(opened.db, 'agents', fresh, 600)).toBe(true);
  expect(await logOf(id)).toEqual([]);
});

test('a late renewal does not bring a finished task back', async () => {
  const held = await claim((await create()).id);
  await change(held, { move: 'fail' });
  expect(await store.renewLease(opened.db, 'agents', held, 0)).toBe(false);
  expect(await claim(held.id)).toBeUndefined();
});

test('a batch of events that is sent again is logged once', async () => {
  const held = await claim((await create()).id);
  const batch = ['a', 'b'].map((reason) => store.stamp(event(reason)));
  await opened.transact((tx) => store.logTaskEvents(tx, held, 0, batch));
  await opened.transact((tx) => store.logTaskEvents(tx, held, 0, batch));
  expect(await logOf(held.id)).toEqual([
    [1, 'a'],
    [2, 'b'],
  ]);
});

test('a canceled task whose worker has died is ended without an agent slot', async () => {
  const { id } = await create();
  await claim(id, 0);
  await store.cancelTask(opened, { id, teamId }, 'canceled by user');
  await store.endOrphanedCancellations(opened);
  expect(await read(id)).toMatchObject({
    status: 'failed',
    error: 'canceled by user',
    dueAt: null,
  });
});

test('a dedupe key admits one task at a time, and a failure frees it', async () => {
  const racers = await Promise.all([1, 2, 3].map(() => create({ dedupeKey: 'k' })));
  expect(racers.filter(({ isNew }) => isNew)).toHaveLength(1);
  expect(new Set(racers.map(({ id }) => id)).size).toBe(1);
  await store.cancelTask(opened, { id: racers[0].id, teamId }, 'canceled by user');
  expect((await create({ dedupeKey: 'k' })).isNew).toBe(true);
});

test('a task does not exist for another team', async () => {
  const { id } = await create();
  await expect(store.getTask(opened.db, { id, teamId: randomUUID() })).rejects.toThrow('not found');
});
