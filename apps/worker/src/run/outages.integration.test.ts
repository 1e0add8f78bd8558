import { randomUUID } from 'node:crypto';
import { Metrics } from '@codeforge/runtime';
import * as stored from '@codeforge/store';
import {
  createStoreSettings,
  makeReadOnly,
  runSql,
  silentLogger,
  startRelay,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { controlRun } from './interruption.ts';
import { meterTask } from './meter-task.ts';
import { TaskLog } from './task-log.ts';

const teamId = stored.DEFAULT_TEAM_ID;
let url, relay, store;
beforeAll(async () => {
  const settings = await createStoreSettings('postgres');
  ({ url } = settings.database);
  relay = await startRelay(url);
  settings.database.url = relay.url;
  store = await stored.openStore(settings, silentLogger);
});
afterAll(async () => {
  await store.close();
  await relay.stop();
});

async function claimNewTask(leaseSeconds = 600) {
  const { id } = await stored.createTask(store, {
    teamId,
    type: 'code',
    repoUrl: 'https://host/a/b',
    prompt: 'p',
    config: { cli: 'codex', timeout_seconds: 600 },
    secrets: {},
  });
  return stored.claimTask(store.db, id, { workerId: randomUUID(), leaseSeconds });
}

async function losingOneAcknowledgement(write) {
  const before = relay.lostAnswers;
  relay.loseAnswerTo('commit\0');
  await write();
  expect(relay.lostAnswers).toBe(before + 1);
}

test("a response is booked once when its commit's acknowledgement is lost", async () => {
  const deps = { store, config: { prices: {} }, metrics: new Metrics() };
  const meter = meterTask(deps, await claimNewTask());
  async function respond() {
    await meter.admit('a-model');
    await meter.settle('a-model', { input: 100, cacheRead: 0, cacheWrite: 0, output: 20 });
  }
  await losingOneAcknowledgement(respond);
  await respond();
  await losingOneAcknowledgement(respond);
  expect(await runSql(url, 'select requests::int, input_tokens::int from spend')).toEqual([
    { requests: 3, input_tokens: 300 },
  ]);
});

test("a run goes on when the acknowledgement of its status's change is lost", async () => {
  const task = await claimNewTask();
  const log = new TaskLog(store, task);
  await losingOneAcknowledgement(() => {
    log.advance('clone', [{ type: 'git', event: 'clone_started', data: {} }]);
    return log.flush();
  });
  await log.note('codex', 'Later.');
  await log.flush();
  const events = await stored.readEvents(store.db, task.id, task.lastEvent, 10);
  expect(events.map(({ json }) => JSON.parse(json).event)).toEqual(['clone_started', 'output']);
});

test('a canceled run is left to its worker for one lease after an outage', async () => {
  const task = await claimNewTask(0);
  await runSql(url, `update tasks set stop_reason = 'canceled' where id = $1`, [task.id]);
  const workerId = randomUUID();
  await stored.reportWorker(store.db, { id: workerId, clis: [], diskUsageMb: 0 }, 600);
  async function statusAfterRound(leaseSeconds) {
    await stored.endOrphanedCancellations(store, { workerId, leaseSeconds });
    return (await stored.getTask(store.db, task)).status;
  }
  expect([await statusAfterRound(600), await statusAfterRound(0)]).toEqual(['pending', 'failed']);
});

test("a run's time stands still while Postgres takes no writes", async () => {
  const task = await claimNewTask();
  const config = { tasks: { max_wait_seconds: 600 } };
  const closing = new AbortController().signal;
  using control = controlRun({ store, config, closing, logger: silentLogger }, task);
  control.startClock(0);
  async function clockBecomes(still) {
    let last;
    await waitFor('the clock', async () => {
      await stored.checkStore(store);
      const before = last;
      last = control.clock.seconds;
      return before !== undefined && (before === last) === still;
    });
  }

  const undo = await makeReadOnly(url);
  await clockBecomes(true);
  const stoodAt = control.clock.seconds;
  await undo();
  await clockBecomes(false);
  expect(control.clock.seconds).toBeGreaterThan(stoodAt);
});
