import { Metrics } from '@codeforge/runtime';
import { DEFAULT_TEAM_ID, createTask, getTask, openStore } from '@codeforge/store';
import { createStoreSettings, runSql, silentLogger, startRelay } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import { meterTask } from './meter-task.ts';

test("a response is booked once when its commit's acknowledgement is lost", async () => {
  await using cleanUp = new AsyncDisposableStack();
  const settings = await createStoreSettings('postgres');
  const { url } = settings.database;
  const relay = cleanUp.adopt(await startRelay(url), (it) => it.stop());
  settings.database.url = relay.url;
  const store = cleanUp.adopt(await openStore(settings, silentLogger), (it) => it.close());
  const teamId = DEFAULT_TEAM_ID;
  const { id } = await createTask(store, {
    teamId,
    type: 'code',
    repoUrl: 'https://host/a/b',
    prompt: 'p',
    config: { cli: 'codex', timeout_seconds: 5 },
    secrets: {},
  });
  const task = await getTask(store.db, { id, teamId });
  const meter = meterTask({ store, config: { prices: {} }, metrics: new Metrics() }, task);

  for (const isLost of [true, false, true]) {
    await meter.admit('a-model');
    if (isLost) relay.loseAnswerTo('commit\0');
    await meter.settle('a-model', { input: 100, cacheRead: 0, cacheWrite: 0, output: 20 });
  }
  expect(relay.lostAnswers).toBe(2);
  expect(await runSql(url, 'select requests::int, input_tokens::int from spend')).toEqual([
    { requests: 3, input_tokens: 300 },
  ]);
});
