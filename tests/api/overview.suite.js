import { KEPT_DELIVERIES } from '@codeforge/contract';
import {
  WEBHOOK_SECRET,
  addTeam,
  runSql,
  signGitHubDelivery,
  shareStack,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';

let stack, api;
beforeAll(async () => {
  stack = await shareStack({ workers: 0 });
  ({ api } = stack);
});
afterAll(() => stack.close());

const sql = (text) => runSql(stack.databaseUrl, text);
const log = async () => (await api.get('webhook-deliveries')).body;
const signed = (event, body = '{}') => signGitHubDelivery(event, body, WEBHOOK_SECRET);

test("the overview counts the caller's own tasks, by state and day", async () => {
  const team = await addTeam(api, 'busy', { monthly_budget_usd: 5 });
  for (const prompt of ['waits', 'runs', 'abandoned', 'failed', 'published'])
    await team.createTask({ repo_url: 'https://git.example/a/b', prompt });
  await sql(`
    insert into workers values (gen_random_uuid(), '[{"name": "codex", "path": "codex"}]', 0, now() + interval '1 hour');
    update tasks set status = 'running', worker_id = (select id from workers) where prompt in ('runs', 'abandoned');
    update tasks set due_at = now() + interval '1 hour' where prompt = 'runs';
    update tasks set status = 'failed', due_at = null, created_at = now() - interval '48 hours' where prompt = 'failed';
    update tasks set status = 'completed', due_at = null, pr_url = 'x' where prompt = 'published'`);
  expect((await team.get('overview?days=3')).body).toMatchObject({
    queue: { waiting: 2, running: 1, paused: false },
    workers: [{ running: 1, clis: ['codex'] }],
    outcomes: [
      { failed: 1 },
      { failed: 0, unfinished: 0 },
      { completed: 0, pull_requests: 1, unfinished: 3 },
    ],
    budget_left_usd: 5,
  });
  expect((await api.get('overview?days=1')).body).toMatchObject({
    queue: { waiting: 0, running: 0 },
    workers: [{ running: 0 }],
    outcomes: [{ pull_requests: 0, unfinished: 0 }],
  });
  expect((await api.get('overview?days=91')).status).toBe(400);
});

test('verified deliveries are logged with their verdicts, and no others', async () => {
  const pull = stack.gitlab.createRepo({ a: '1\n' }).openPull({ a: '2\n' });
  const { delivery } = stack.gitlab;
  await api.deliver(delivery(pull, 'opened', 'wrong'));
  const { task_id } = (await api.deliver(delivery(pull))).body;
  await api.deliver(delivery(pull));
  await api.deliver(signed('pull_request', '{'));
  await waitFor('the last', async () => (await log()).deliveries[0]?.status === 'failed');
  expect((await log()).deliveries).toMatchObject([
    { forge: 'github', event: 'pull_request', reason: 'the body is not valid JSON' },
    { status: 'deduplicated', task_id },
    { status: 'created', task_id, forge: 'gitlab', pr_number: 1, repo_url: pull.repo.cloneUrl },
  ]);
});

test('the log keeps the newest, and shows none that has expired', async () => {
  await sql(`insert into webhook_deliveries (team_id, forge, event, status, reason)
    select id, 'github', 'old', 'ignored', '' from teams, generate_series(1, ${KEPT_DELIVERIES})`);
  await api.deliver(signed('ping'));
  await waitFor('the trim', async () => (await log()).total === KEPT_DELIVERIES);
  expect(await sql('select from webhook_deliveries')).toHaveLength(2 * KEPT_DELIVERIES);
  await sql(
    "update webhook_deliveries set created_at = now() - interval '8 days' where event = 'old'",
  );
  expect(await log()).toMatchObject({ total: 1, deliveries: [{ event: 'ping' }] });
});

test('a webhook is answered though its log cannot be written', async () => {
  await sql('drop table webhook_deliveries');
  expect((await api.deliver(signed('ping'))).status).toBe(200);
  await waitFor('the warning', () => stack.gateways[0].output.includes('could not log a webhook'));
});
