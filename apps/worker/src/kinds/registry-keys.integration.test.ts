import { Settings } from '@codeforge/runtime';
import { DEFAULT_TEAM_ID, insertKey } from '@codeforge/store';
import { openTestStore } from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { findEgress } from '../core/egress.ts';
import { decideKind } from './decide-kind.ts';

let store;
beforeAll(async () => {
  store = await openTestStore();
  const key = { provider: 'registry', forge: null, scope: '', token: 'made-up' };
  for (const host of ['always.test', 'early.test', 'closed.test'])
    await insertKey(store, DEFAULT_TEAM_ID, { ...key, name: host, registry: { host } });
  await insertKey(store, DEFAULT_TEAM_ID, { ...key, name: 'forge', provider: 'github' });
});
afterAll(() => store.close());

test.each([
  ['code', 'setup', ['always.test', 'early.test']],
  ['code', 'work', ['always.test']],
  ['pr_review', 'setup', undefined],
  ['pr_review', 'work', undefined],
])('a %s task, in its %s, has the keys for %j', async (type, phase, hosts) => {
  const sandbox = { allow_hosts: ['always.test'], setup_hosts: ['early.test'] };
  const deps = { store, config: Settings.parse({ sandbox }), getRegistryAuthority: () => ({}) };
  const task = { type, teamId: DEFAULT_TEAM_ID, config: {} };
  const { registries } = await findEgress({ deps, task, kind: decideKind(task) }, phase);
  expect(registries?.keys.map(({ host }) => host)).toEqual(hosts);
});
