import { findFreePort } from '@codeforge/runtime';
import { ProductProcess, createStoreSettings, runSql } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';

test('two migrations at once prepare an empty database, with no key and no Redis', async () => {
  const { url } = (await createStoreSettings('postgres')).database;
  const settings = {
    'database.url': url,
    'redis.url': `redis://127.0.0.1:${await findFreePort()}`,
  };
  const runs = [1, 2].map(() => new ProductProcess(['migrate'], settings));
  expect(await Promise.all(runs.map((run) => run.exited))).toEqual([0, 0]);
  expect(await runSql(url, 'select name from teams')).toEqual([{ name: 'default' }]);
});

test('a database that does not exist fails the migration, which names the setting', async () => {
  const url = new URL('absent', process.env.TEST_POSTGRES_URL).href;
  const run = new ProductProcess(['migrate'], { 'database.url': url });
  expect(await run.exited).toBe(1);
  expect(run.output).toMatch(/"absent" does not exist.*CODEFORGE_DATABASE__URL/);
});
