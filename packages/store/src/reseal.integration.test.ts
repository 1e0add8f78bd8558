import { ToolDefinition, ToolRequest } from '@codeforge/contract';
import { createStoreSettings, runSql, silentLogger } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import {
  DEFAULT_TEAM_ID,
  SEALED_COLUMNS,
  getTeam,
  insertTeam,
  insertTool,
  openCallbackSecret,
  openStore,
  openTool,
  resealSecrets,
} from './index.ts';
import { createVault } from './vault.ts';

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

test("after a rotation, the new key alone opens a tool's URL and a team's callback secret", async () => {
  const settings = await createStoreSettings('postgres');
  const store = await openStore(settings, silentLogger);
  const tool = ToolDefinition.parse(
    ToolRequest.parse({ name: 'a', type: 'mcp', mcp_url: 'https://a.example/?key=b' }),
  );
  await insertTool(store, DEFAULT_TEAM_ID, tool);
  await insertTeam(store, 'web', { callbackSecret: 'made-up' });
  const key = Buffer.alloc(32, 'another').toString('base64');
  expect(
    await resealSecrets({ ...store, vault: createVault(key, [settings.encryption.key]) }),
  ).toBe(2);
  expect(openCallbackSecret(createVault(key), await getTeam(store.db, 'web'))).toBe('made-up');
  expect(
    (await openTool({ ...store, vault: createVault(key, []) }, DEFAULT_TEAM_ID, 'a')).mcp_url,
  ).toBe(tool.mcp_url);
  await store.close();
});
