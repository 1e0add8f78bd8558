import { createStoreSettings, runSql, silentLogger } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import { SEALED_COLUMNS, openStore } from './index.ts';

test('rotation knows every sealed column', async () => {
  const settings = await createStoreSettings('postgres');
  await (await openStore(settings, silentLogger)).close();
  const found = await runSql(
    settings.database.url,
    `select table_name as table, column_name as column from information_schema.columns
     where table_schema = 'public' and column_name like 'sealed%' order by 1`,
  );
  expect(SEALED_COLUMNS).toMatchObject(found);
});
