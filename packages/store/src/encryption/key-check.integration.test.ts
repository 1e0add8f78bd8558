import { ToolDefinition, ToolRequest } from '@codeforge/contract';
import { openTestStore } from '@codeforge/testkit';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import * as store from '../index.ts';
import { createVault } from '../vault.ts';

const [OLD, NEW] = ['old', 'new'].map((word) => Buffer.alloc(32, word).toString('base64'));
const teamId = store.DEFAULT_TEAM_ID;

let opened;
beforeEach(async () => void (opened = await openTestStore()));
afterEach(() => opened.close());

const withKeys = (key, ...previous) => ({ ...opened, vault: createVault(key, previous) });
const starts = (...keys) =>
  store.ensureKeyRegistered(withKeys(...keys)).then(
    () => true,
    (error) => (/CODEFORGE_ENCRYPTION__KEY/.test(error.message) ? false : error),
  );
const addTool = (process, name) =>
  store.insertTool(
    process,
    teamId,
    ToolDefinition.parse(
      ToolRequest.parse({ name, type: 'mcp', mcp_url: 'https://a.example/?key=hidden' }),
    ),
  );

test('of two keys that meet an empty database at once, one is refused', async () => {
  const results = await Promise.all([starts(OLD), starts(NEW)]);
  expect(results.filter((result) => result === true)).toHaveLength(1);
  expect(results).toContain(false);
});

test('each step of a rotation starts, and a process that has missed one is told', async () => {
  expect([await starts(OLD), await starts(OLD, NEW), await starts(OLD)]).toEqual([
    true,
    true,
    true,
  ]);
  await addTool(withKeys(OLD), 'a');
  expect([await starts(NEW), await starts(NEW, OLD)]).toEqual([false, true]);
  expect(await store.findKeyTrouble(withKeys(OLD, NEW))).toBeUndefined();
  expect(await store.findKeyTrouble(withKeys(OLD))).toContain('encryption.previous_keys');
  expect(await starts(NEW)).toBe(false);

  await store.resealSecrets(withKeys(NEW, OLD));
  expect([await starts(NEW), await starts(OLD)]).toEqual([true, false]);
  await expect(store.openTool(withKeys(OLD), teamId, 'a')).rejects.toThrow(store.WrongKeyError);
});

test('discarding removes only what the lost key sealed, and stops the tasks that needed it', async () => {
  const create = (process) =>
    store.createTask(process, {
      teamId,
      type: 'code',
      repoUrl: 'https://host/a/b',
      prompt: 'p',
      config: { cli: 'codex', timeout_seconds: 5 },
      secrets: { modelKey: 'made-up' },
    });
  const [old, fresh] = [withKeys(OLD), withKeys(NEW)];
  await store.ensureKeyRegistered(old);
  await Promise.all([addTool(old, 'lost'), addTool(fresh, 'kept')]);
  const [lost, kept] = [await create(old), await create(fresh)];

  expect(await Array.fromAsync(store.discardUnreadable(fresh))).toEqual([
    { owner: `task:${lost.id}`, deleted: null },
    { owner: `tool:${teamId}:lost`, deleted: expect.stringMatching(/^(?!.*v1\.).*a\.example/) },
  ]);
  expect(await starts(NEW)).toBe(true);
  expect(await store.resealSecrets(fresh)).toBe(0);
  expect((await store.openTool(fresh, teamId, 'kept')).mcp_url).toContain('hidden');
  await store.endOrphanedCancellations(opened);
  const read = ({ id }) => store.getTask(opened.db, { id, teamId });
  expect(await read(lost)).toMatchObject({
    status: 'failed',
    error: expect.stringContaining('encryption key that is lost'),
  });
  expect(store.openTaskSecrets(fresh.vault, await read(kept))).toEqual({ modelKey: 'made-up' });
});
