import { randomUUID } from 'node:crypto';
import { Settings } from '@codeforge/runtime';
import * as stored from '@codeforge/store';
import { SYSTEM_PATH, createStoreSettings, scratchDir, silentLogger } from '@codeforge/testkit';
import { DiskFullError, chooseSandbox } from '@codeforge/workspace';
import { expect, test } from '@jest/globals';
import { HealthMonitor } from './health-monitor.ts';

const newOwner = () => ({ workerId: randomUUID(), leaseSeconds: 60, maxTries: 3 });

test("a task that fills one worker's disk is left to a worker that is well, and does not fail", async () => {
  await using cleanUp = new AsyncDisposableStack();
  const opened = await stored.openStore(await createStoreSettings('postgres'), silentLogger);
  const store = cleanUp.adopt(opened, (it) => it.close());
  const config = { ...Settings.parse({}), data_dir: scratchDir('data') };
  const { sandbox } = await chooseSandbox(config, SYSTEM_PATH);
  const [leaseOwner, peer] = [newOwner(), newOwner()];
  await stored.reportWorker(store.db, { id: peer.workerId, clis: [], diskUsageMb: 0 }, 600);
  const { id } = await stored.createTask(store, {
    teamId: stored.DEFAULT_TEAM_ID,
    type: 'code',
    repoUrl: 'https://host/a/b',
    prompt: 'p',
    config: { cli: 'codex', timeout_seconds: 5 },
    secrets: {},
  });

  const health = new HealthMonitor({ config, store, sandbox, leaseOwner, logger: silentLogger });
  for (let round = 0; round < 3; round++)
    expect(await health.findTrouble(new DiskFullError('after 500 MB'), id)).toContain('disk');
  expect(await stored.claimNextTask(store, leaseOwner, health.listAvoidedWork())).toBeUndefined();
  expect(await stored.claimNextTask(store, peer)).toMatchObject({ id });
});
