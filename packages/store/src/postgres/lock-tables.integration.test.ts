import { createStoreSettings, runSql, waitFor } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import { migrateDatabase } from '../migrate.ts';
import { connectionOptions, withConnection } from './connection.ts';
import { lockTables } from './lock-tables.ts';

test('a migration gives way to a running transaction, whatever order that takes its locks in', async () => {
  const { url } = (await createStoreSettings('postgres')).database;
  await migrateDatabase(url, false);
  const connect = (use) => withConnection(connectionOptions({ url }), use);
  const count = async (granted) =>
    (
      await runSql(
        url,
        `select from pg_locks where mode = 'AccessExclusiveLock' and granted = ${granted} and relation = to_regclass('teams') and database = (select oid from pg_database where datname = current_database())`,
      )
    ).length;

  await connect((running) =>
    connect(async (migrating) => {
      await running.query('begin; select from teams');
      await migrating.query('begin');
      const locking = lockTables(migrating, () => undefined);
      await waitFor('the migration to wait', async () => (await count(false)) === 1);
      await running.query('select from tasks; select from keys; commit');
      await locking;
      expect(await count(true)).toBe(1);
      expect((await migrating.query('show statement_timeout')).rows).toEqual([
        { statement_timeout: '0' },
      ]);
    }),
  );
});
