import { randomUUID } from 'node:crypto';
import * as store from '@codeforge/store';
import { openTestStore, silentLogger } from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { holdLease } from './hold-lease.ts';

let opened;
beforeAll(async () => void (opened = await openTestStore()));
afterAll(() => opened.close());

/** Sends a GET and a POST under an outbox job's lease, and gives what went out. */
async function sendAfter(claimSeconds, meanwhile) {
  const job = { kind: 'advance_run', runId: randomUUID() };
  const id = await opened.transact((tx) =>
    store.addTeamJob(tx, { teamId: store.DEFAULT_TEAM_ID }, job),
  );
  const claim = (leaseSeconds) =>
    store.claimOutboxJob(opened.db, id, { workerId: randomUUID(), leaseSeconds });
  const lease = await claim(claimSeconds);
  await meanwhile?.(claim);
  const sent = [];
  const fetch = async (_, init) => void sent.push(init?.method ?? 'GET');
  const deps = {
    store: opened,
    leaseOwner: { leaseSeconds: 600 },
    logger: silentLogger,
    fetch,
    guarded: { fetch },
  };
  await holdLease(deps, 'outbox', lease, async (fenced) => {
    await fenced.fetch('');
    for (const send of [fenced.fetch, fenced.guarded.fetch])
      await send('', { method: 'POST' }).catch(({ name }) => sent.push(name));
  });
  return sent;
}

test("a lease's holder may write", async () => {
  expect(await sendAfter(600)).toEqual(['GET', 'POST', 'POST']);
});

test.each([
  [
    'has gone to another worker',
    async (claim) => expect(await claim(1)).toMatchObject({ tries: 2 }),
  ],
  ['has run out, though nobody has taken it', undefined],
])('no write goes out once the lease %s', async (_, meanwhile) => {
  expect(await sendAfter(0, meanwhile)).toEqual(['GET', 'LeaseLostError', 'LeaseLostError']);
});
