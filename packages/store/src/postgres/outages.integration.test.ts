import { randomUUID } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import {
  createStoreSettings,
  fillDiskUnder,
  makeReadOnly,
  runSql,
  scratchDir,
  silentLogger,
  startRelay,
  waitFor,
} from '@codeforge/testkit';
import { describe, expect, test } from '@jest/globals';
import { sql } from 'drizzle-orm';
import { execa } from 'execa';
import * as store from '../index.ts';

async function open(cleanUp, url) {
  const settings = await createStoreSettings('postgres');
  if (url) settings.database.url = url;
  const opened = await store.openStore(settings, silentLogger);
  cleanUp.defer(() => opened.close());
  return { opened, url: settings.database.url };
}

const write = (opened) => opened.db.execute(sql`insert into rate_windows values (random(), '{}')`);
const onEveryConnection = (work) => Promise.all(Array.from({ length: 5 }, work));
const fillPool = (opened) =>
  waitFor('the pool to fill', () =>
    onEveryConnection(() => opened.db.execute(sql`select pg_sleep(0.05)`)).catch(() => false),
  );
const healthBecomes = (opened, state) =>
  waitFor(state, async () => (await store.checkStore(opened)).postgres === state);

async function expectOutage(opened, code, postgres) {
  const error = await write(opened).catch((thrown) => thrown);
  expect([error.cause.code, store.isDatabaseOutage(error)]).toEqual([code, true]);
  expect(await store.checkStore(opened)).toMatchObject({ status: 'error', postgres });
}

async function expectRecovery(opened) {
  await healthBecomes(opened, 'connected');
  const results = await onEveryConnection(() => write(opened));
  expect(results.map(({ rowCount }) => rowCount)).toEqual([1, 1, 1, 1, 1]);
}

test('a read-only database is an outage, and the sessions that stay read-only are dropped', async () => {
  await using cleanUp = new AsyncDisposableStack();
  const { opened, url } = await open(cleanUp);
  const undo = await makeReadOnly(url);
  await fillPool(opened);
  expect((await store.checkStore(opened)).postgres).toBe('read_only');
  await expectOutage(opened, '25006', 'read_only');
  await fillPool(opened);
  await undo();
  await expectRecovery(opened);
});

(process.platform === 'linux' ? test : test.skip)('a full disk is an outage', async () => {
  await using cleanUp = new AsyncDisposableStack();
  const { opened, url } = await open(cleanUp);
  const undo = await fillDiskUnder(url, 'rate_windows');
  await expectOutage(opened, '53100', 'full');
  await undo();
  await expectRecovery(opened);
});

test('after a failover, the connections to the demoted primary are dropped', async () => {
  await using cleanUp = new AsyncDisposableStack();
  const [oldDir, newDir] = [scratchDir('old'), scratchDir('new')];
  const start = async (dir) =>
    cleanUp.adopt(await store.startEmbeddedPostgres(dir, { fsync: 'off' }), (it) => it.stop());
  const first = await start(oldDir);
  const relay = cleanUp.adopt(await startRelay(first.url), (it) => it.stop());
  const { opened } = await open(cleanUp, relay.url);
  await first.stop();
  await execa('cp', ['-a', `${oldDir}/.`, newDir]);
  await writeFile(join(oldDir, 'cluster/standby.signal'), '');
  const [standby, primary] = await Promise.all([start(oldDir), start(newDir)]);

  relay.pointAt(standby.url);
  await fillPool(opened);
  await expectOutage(opened, '25006', 'read_only');
  await fillPool(opened);
  relay.pointAt(primary.url);
  await expectRecovery(opened);
  expect(await runSql(primary.url, 'select from rate_windows')).toHaveLength(5);
});

describe('a task whose lease has run out', () => {
  // The shared Postgres must have been up for one lease, so a lease is short and ages are set in SQL.
  const LEASE = 8;

  test('is taken over only when both workers could write for a whole lease', async () => {
    await using cleanUp = new AsyncDisposableStack();
    const { opened, url } = await open(cleanUp);
    const [holder, taker] = [randomUUID(), randomUUID()];
    const claim = (workerId, leaseSeconds) =>
      store.claimNextTask(opened, { workerId, leaseSeconds, maxTries: 9 });
    const report = (id, hadWriteRefused) =>
      store.reportWorker(opened.db, { id, clis: [], diskUsageMb: 0 }, LEASE, hadWriteRefused);
    const pretend = (takerAliveFor) =>
      runSql(
        url,
        `update workers set writing_since = now() - interval '1 hour', alive_until = now() + $1`,
        [takerAliveFor],
      );
    await store.createTask(opened, {
      teamId: store.DEFAULT_TEAM_ID,
      type: 'code',
      repoUrl: 'https://host/a/b',
      prompt: 'p',
      config: { cli: 'codex', timeout_seconds: 5 },
      secrets: {},
    });
    await claim(holder, 0);
    const isOldEnough = `select where now() - pg_postmaster_start_time() > '${LEASE} s'`;
    await waitFor('Postgres to age', async () => (await runSql(url, isOldEnough)).length > 0);
    await Promise.all([report(holder), report(taker)]);

    const isTaken = async () => (await claim(taker, LEASE)) !== undefined;
    const taken = { takerIsNew: await isTaken() };
    await pretend('-1 hour');
    taken.beforeItsFirstReport = await isTaken();
    await report(taker);
    taken.afterItsFirstReport = await isTaken();
    await pretend('1 hour');
    await report(holder, true);
    taken.holderWasRefused = await isTaken();
    await pretend('1 hour');
    await report(taker);
    taken.withoutOutage = await isTaken();
    expect(taken).toEqual({
      takerIsNew: false,
      beforeItsFirstReport: false,
      afterItsFirstReport: false,
      holderWasRefused: false,
      withoutOutage: true,
    });
  });
});
