import {
  createStoreSettings,
  findPgBouncer,
  hasRedis,
  makeReadOnly,
  runSql,
  silentLogger,
  startPgBouncer,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { sql } from 'drizzle-orm';
import { checkStore, isDatabaseOutage, openStore } from '../index.ts';

(findPgBouncer() && hasRedis ? describe : describe.skip)('PgBouncer in transaction mode', () => {
  let pooler, directUrl, settings, stores, store;
  beforeAll(async () => {
    pooler = await startPgBouncer(process.env.TEST_POSTGRES_URL, 'transaction');
    settings = await createStoreSettings('redis');
    directUrl = settings.database.url;
    settings.database.url = pooler.urlFor(directUrl);
    stores = await Promise.all([1, 2, 3].map(() => openStore(settings, silentLogger)));
    [store] = stores;
  });
  afterAll(async () => {
    await Promise.all(stores.map((each) => each.close()));
    await pooler.stop();
  });

  test('is left with no lock by processes that migrate at once', async () => {
    const locks = `select from pg_locks join pg_database on database = oid
      where locktype = 'advisory' and datname = current_database()`;
    expect(await runSql(directUrl, locks)).toEqual([]);
    expect(await runSql(directUrl, 'select from teams')).toHaveLength(1);
  });

  test('runs queries and transactions under our time limits, which no other client inherits', async () => {
    const limits = `select current_setting('statement_timeout') as statement,
      current_setting('idle_in_transaction_session_timeout') as idle`;
    const ours = [{ statement: '54s', idle: '10s' }];
    expect((await store.db.execute(limits)).rows).toEqual(ours);
    expect((await store.transact(({ db }) => db.execute(limits))).rows).toEqual(ours);
    expect(await runSql(settings.database.url, limits)).toEqual([{ statement: '0', idle: '0' }]);
  });

  test('has a slow write canceled by the server, so that it cannot commit later', async () => {
    const database = { ...settings.database, query_timeout_seconds: 2 };
    const hasty = await openStore({ ...settings, database }, silentLogger);
    stores.push(hasty);
    const slow = sql`insert into rate_windows select ${'slow'}, '{}' from pg_sleep(600)`;
    expect(isDatabaseOutage(await hasty.db.execute(slow).catch((error) => error))).toBe(true);
    const running = `select from pg_stat_activity where wait_event = 'PgSleep' and datname = current_database()`;
    await waitFor('the write to end', async () => (await runSql(directUrl, running)).length === 0);
    expect((await hasty.db.execute(sql`select from rate_windows`)).rows).toEqual([]);
  });

  test('gives each of many queries its own answer, though some fail', async () => {
    const divide = (by) =>
      store.db.execute(sql`select 600 / ${by}::int as n`).then(
        ({ rows }) => rows[0].n,
        (error) => error.cause.code,
      );
    const divisors = Array.from({ length: 60 }, (_, index) => index % 4);
    expect(await Promise.all(divisors.map(divide))).toEqual(
      divisors.map((by) => (by ? 600 / by : '22012')),
    );
  });

  test('is made to drop its own sessions that stay read-only', async () => {
    const onEveryConnection = (query) =>
      Promise.all(Array.from({ length: 5 }, () => store.db.execute(query))).catch(() => false);
    const undo = await makeReadOnly(directUrl);
    await waitFor('the pool to fill', () => onEveryConnection('select pg_sleep(0.05)'));
    expect((await checkStore(store)).postgres).toBe('read_only');
    await undo();
    await waitFor('writes to work', () =>
      onEveryConnection(`insert into rate_windows select random(), '{}' from pg_sleep(0.05)`),
    );
    await waitFor('health', async () => (await checkStore(store)).status === 'ok');
  });

  test('is refused without Redis', async () => {
    await expect(openStore({ ...settings, redis: {} }, silentLogger)).rejects.toThrow(
      /connection pooler.*LISTEN.*set redis\.url/,
    );
  });
});

(findPgBouncer() && hasRedis ? test : test.skip)(
  'PgBouncer in session mode works with Redis, and is refused without it',
  async () => {
    await using cleanUp = new AsyncDisposableStack();
    const pooler = await startPgBouncer(process.env.TEST_POSTGRES_URL, 'session');
    cleanUp.defer(() => pooler.stop());
    const settings = await createStoreSettings('redis');
    settings.database.url = pooler.urlFor(settings.database.url);
    const store = cleanUp.adopt(await openStore(settings, silentLogger), (it) => it.close());
    expect((await checkStore(store)).status).toBe('ok');
    await expect(openStore({ ...settings, redis: {} }, silentLogger)).rejects.toThrow(
      /connection pooler.*startup.*set redis\.url/,
    );
  },
);
