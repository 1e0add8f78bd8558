import { randomUUID } from 'node:crypto';
import { openTestStore } from '@codeforge/testkit';
import { afterAll, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { eq, sql } from 'drizzle-orm';
import { OLD, daysAgo, oldRows } from '../../test/old-rows.js';
import * as store from '../index.ts';
import * as tables from '../schema.ts';

let opened, db;
beforeAll(async () => void ({ db } = opened = await openTestStore()));
afterAll(() => opened.close());
beforeEach(async () => {
  const { backlogs, outbox, tasks, pulls, runs, schedules, events, auditLog, spend } = tables;
  for (const table of [backlogs, outbox, tasks, pulls, runs, schedules, events, auditLog, spend])
    await db.delete(table);
});

const teamId = store.DEFAULT_TEAM_ID;
const DEFAULTS = { snapshot_hours: 720, event_hours: 720 };
const {
  insert,
  taskRow,
  addTask,
  addRun,
  addStep,
  addPull,
  addSnapshot,
  addCheckpoint,
  addEvent,
  addSchedule,
  addClaim,
} = oldRows(() => db);

const expire = (settings) => store.expireRows(opened, { ...DEFAULTS, ...settings });
const column = async (table, name) =>
  (await db.select().from(table)).map((row) => row[name]).toSorted();
const refusal = (change) =>
  opened.transact(change).then(
    () => 'done',
    ({ message }) => message,
  );
const remove = (task) => refusal((tx) => store.deleteTask(tx, task));

test('by default nothing expires that was kept for ever, and each setting removes its own rows', async () => {
  const { tasks, runs, pulls, claims, auditLog, spend } = tables;
  await addTask('old', { sealedSecrets: 'x' });
  await addStep(await addRun('old'));
  await addPull(1, { isClosed: true });
  await addClaim('1', { hasLeft: true });
  await insert(auditLog, { actor: 'admin', action: 'all.pause', target: 'old', createdAt: OLD });
  const used = { requests: 1, inputTokens: 1, cachedInputTokens: 0, outputTokens: 1, costUsd: 1 };
  await insert(spend, { ...used, teamId, day: '2020-01-01', repoUrl: '', model: 'old' });
  const counts = () =>
    Promise.all([tasks, runs, pulls, claims, auditLog, spend].map((table) => db.$count(table)));

  await expire();
  expect([await counts(), await column(tasks, 'sealedSecrets')]).toEqual([
    [1, 1, 1, 1, 1, 1],
    ['x'],
  ]);
  for (const [index, name] of [
    'task',
    'run',
    'pull_request',
    'claim',
    'audit',
    'spend',
  ].entries()) {
    await expire({ [`${name}_hours`]: 100_000 });
    expect((await counts())[index]).toBe(1);
    await expire({ [`${name}_hours`]: 24 });
    expect(await counts()).toEqual([0, 1, 2, 3, 4, 5].map((at) => Number(at > index)));
  }
});

test("this month's spend, newer audit entries and living workers stay", async () => {
  const used = {
    teamId,
    repoUrl: '',
    requests: 1,
    inputTokens: 1,
    cachedInputTokens: 0,
    outputTokens: 1,
    costUsd: 1,
  };
  const first = sql`date_trunc('month', now() at time zone 'utc')::date`;
  await insert(tables.spend, { ...used, day: first, model: 'this month' });
  await insert(tables.spend, { ...used, day: sql`${first} - 1`, model: 'last month' });
  const entry = { actor: 'admin', action: 'all.pause', target: 'old', createdAt: OLD };
  await insert(tables.auditLog, [
    ...Array.from({ length: 450 }, () => entry),
    { ...entry, target: 'new', createdAt: daysAgo(0) },
  ]);
  for (const [diskUsageMb, aliveUntil] of [OLD, daysAgo(-1)].entries())
    await insert(tables.workers, { id: randomUUID(), clis: [], diskUsageMb, aliveUntil });

  await expire({ spend_hours: 0.001, audit_hours: 1 });
  expect(await column(tables.spend, 'model')).toEqual(['this month']);
  expect(await column(tables.auditLog, 'target')).toEqual(['new']);
  expect(await column(tables.workers, 'diskUsageMb')).toEqual([1]);
});

test('three workers at once get past more than a batch of spared tasks, and leave nothing of the rest', async () => {
  const { id: workflowRunId } = await addRun('going', { status: 'running', finishedAt: null });
  await insert(
    tables.tasks,
    Array.from({ length: 250 }, () => taskRow('spared', { workflowRunId })),
  );
  await insert(
    tables.tasks,
    Array.from({ length: 450 }, () => taskRow('old', { finishedAt: daysAgo(3) })),
  );
  const full = await addTask('full', { finishedAt: daysAgo(2) });
  await Promise.all([
    addSnapshot(full, daysAgo(2)),
    addCheckpoint(full, daysAgo(2)),
    addEvent(full),
  ]);
  await store.recordIteration(db, full);

  await Promise.all([1, 2, 3].map(() => expire({ task_hours: 24 })));
  expect(await column(tables.tasks, 'prompt')).toEqual(Array.from({ length: 250 }, () => 'spared'));
  const { snapshots, checkpoints, events, iterations } = tables;
  for (const table of [snapshots, checkpoints, events, iterations])
    expect(await db.$count(table)).toBe(0);
});

test('a task that live work needs is neither deleted nor expired', async () => {
  const going = await addRun('going', { status: 'running', finishedAt: null });
  const earlier = await addRun('earlier');
  await addRun('later', { status: 'running', finishedAt: null, continuesRunId: earlier.id });
  const needed = {
    'its workflow run has not ended': await addTask('1', { workflowRunId: going.id }),
    'other work that continues': await addTask('2', { workflowRunId: earlier.id }),
    'continues from it': await addTask('3'),
    'its callback': await addTask('4'),
    'a backlog': await addTask('5'),
  };
  const config = { continue_task_id: needed['continues from it'].id.toUpperCase() };
  needed['the task is pending'] = await addTask('6', {
    status: 'pending',
    finishedAt: null,
    dueAt: OLD,
    config,
  });
  await insert(tables.outbox, { teamId, taskId: needed['its callback'].id, job: {}, dueAt: OLD });
  await addClaim('1', { status: 'retrying', taskId: needed['a backlog'].id });
  await addSnapshot(needed['its workflow run has not ended']);

  await expire({ task_hours: 1, run_hours: 1, claim_hours: 1 });
  for (const [reason, task] of Object.entries(needed)) expect(await remove(task)).toContain(reason);
  expect([await db.$count(tables.snapshots), await db.$count(tables.runs)]).toEqual([1, 3]);
});

test('what keeps work from being repeated outlasts its retention', async () => {
  const recent = { createdAt: daysAgo(2), finishedAt: daysAgo(2) };
  await addTask('fresh key', { ...recent, idempotencyKey: 'a' });
  await addTask('old key', { idempotencyKey: 'b' });
  await addRun('fresh key', { ...recent, dedupeKey: 'a' });
  await addRun('old key', { dedupeKey: 'b' });
  for (const createdAt of [OLD, daysAgo(300)])
    await addStep(await addRun('lists', { createdAt }), { result: { seen: [], only_new: true } });

  const [open, closed] = [await addPull(1), await addPull(2, { isClosed: true })];
  await addPull(3);
  await addPull(4, { isClosed: true, usedAt: daysAgo(2) });
  await addTask('earlier review', { pullId: open.id, dedupeKey: 'c' });
  await addTask('last review', { pullId: open.id, dedupeKey: 'd', createdAt: daysAgo(300) });
  await addTask('review of closed', { pullId: closed.id, dedupeKey: 'e' });

  const opener = await addTask('opened a pull request', { prUrl: 'url' });
  await addSnapshot(opener, daysAgo(2));
  await addClaim('may return', { hasLeft: true, taskId: opener.id });
  await addClaim('active', { taskId: (await addTask('handed off')).id });
  await store.changeClaim(db, await addClaim('just left'), { hasLeft: true });

  const settings = { task_hours: 1, run_hours: 1, pull_request_hours: 1, claim_hours: 1 };
  await expire(settings);
  expect(await column(tables.tasks, 'prompt')).toEqual([
    'fresh key',
    'last review',
    'opened a pull request',
  ]);
  expect(await column(tables.runs, 'workflowName')).toEqual(['fresh key', 'lists']);
  expect(await column(tables.pulls, 'number')).toEqual([1, 3, 4]);
  expect(await column(tables.claims, 'issueId')).toEqual(['active', 'just left', 'may return']);
  await expire({ ...settings, idle_pull_request_hours: 24 });
  expect(await column(tables.pulls, 'number')).toEqual([4]);
});

test('a schedule keeps its last six runs, and no tick is left to look like a running one', async () => {
  const { id: scheduleId } = await addSchedule();
  for (let count = 0; count < 8; count++) {
    const started =
      count % 2
        ? { runId: (await addRun(`${count}`)).id }
        : { taskId: (await addTask(`${count}`)).id };
    await store.recordTick(db, { ...started, scheduleId, cause: 'cron' });
  }
  await expire({ task_hours: 1, run_hours: 1 });
  expect(await column(tables.tasks, 'prompt')).toEqual(['2', '4', '6']);
  expect(await column(tables.runs, 'workflowName')).toEqual(['3', '5', '7']);
  const [last] = await db.select().from(tables.tasks).where(eq(tables.tasks.prompt, '6'));
  expect(await remove(last)).toBe('done');
  const ticks = await store.listTicks(db, scheduleId, { limit: 10 });
  expect(ticks.map(({ status }) => status)).toEqual(Array.from({ length: 5 }, () => 'completed'));
});

test('a task outlives its run, and a run its task, with no reference left behind', async () => {
  const [gone, kept] = [
    await addRun('gone'),
    await addRun('kept', { status: 'failed', sealed: 'x', finishedAt: daysAgo(0) }),
  ];
  await addEvent(gone);
  await addTask('kept', { workflowRunId: gone.id });
  const task = await addTask('gone', { workflowRunId: kept.id });
  await addStep(kept, { taskId: task.id });
  await expire({ run_hours: 1, event_hours: 100_000 });
  expect(await remove(task)).toBe('done');
  expect(await column(tables.tasks, 'workflowRunId')).toEqual([null]);
  expect([await column(tables.runSteps, 'taskId'), await column(tables.runs, 'sealed')]).toEqual([
    [null],
    [null],
  ]);
  expect(await db.$count(tables.events)).toBe(0);
});

test('failed work is kept for snapshot_hours after the failure, with the snapshot that it needs', async () => {
  const failed = { status: 'failed', error: 'no' };
  await addCheckpoint(await addTask('old', failed));
  const followUp = await addTask('recent', { ...failed, finishedAt: daysAgo(1) });
  const running = await addTask('running', { status: 'running', finishedAt: null });
  const first = await addTask('first', { ...failed, finishedAt: daysAgo(1) });
  await Promise.all([
    addSnapshot(followUp),
    ...[followUp, running, first].map((task) => addCheckpoint(task)),
  ]);
  await addRun('old', { ...failed, sealed: 'old' });
  await addRun('recent', { ...failed, sealed: 'recent', finishedAt: daysAgo(1) });

  await expire();
  expect(await column(tables.checkpoints, 'taskId')).toEqual(
    [followUp.id, running.id, first.id].toSorted((a, b) => (a < b ? -1 : 1)),
  );
  expect(await column(tables.snapshots, 'taskId')).toEqual([followUp.id]);
  expect(await column(tables.runs, 'sealed')).toEqual([null, 'recent']);
  for (const task of [followUp, first]) await store.deleteSnapshot(opened, task);
  expect(await column(tables.checkpoints, 'taskId')).toEqual([running.id]);
});

test('a task whose secrets have expired keeps its files, and does not run without them', async () => {
  const done = await addTask('done', { sealedSecrets: 'x' });
  const failed = await addTask('failed', { sealedSecrets: 'x', status: 'failed' });
  const plain = await addTask('plain', { status: 'failed' });
  await addTask('recent', { sealedSecrets: 'recent', finishedAt: daysAgo(0) });
  await addSnapshot(done, daysAgo(2));
  await expire({ secret_hours: 24 });
  expect(await column(tables.tasks, 'sealedSecrets')).toEqual([null, null, null, 'recent']);
  expect(await refusal((tx) => store.lockForFollowUp(tx, done, 'instruct'))).toContain(
    'secrets have expired',
  );
  expect(await refusal((tx) => store.retryTask(tx, failed))).toContain('secrets have expired');
  expect(await refusal((tx) => store.retryTask(tx, plain))).toBe('done');
});
