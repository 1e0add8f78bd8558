import { addTeam, addToken, runSql, shareStack } from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';

let stack, admin;
beforeAll(async () => void ({ api: admin } = stack = await shareStack({ workers: 0 })));
afterAll(() => stack.close());

const query = (text, ...values) => runSql(stack.databaseUrl, text, values);
const idsOf = (items) => items.map(({ id }) => id);

async function addCanceledTask(api, more) {
  const id = await api.createTask({
    repo_url: 'https://git.example/acme/app',
    prompt: 'Go',
    ...more,
  });
  await api.post(`tasks/${id}/cancel`);
  return id;
}

test("a team's tasks that failed for one cause are listed, and retried page by page", async () => {
  const [api, other] = [await addTeam(admin, 'bulk'), await addTeam(admin, 'bystander')];
  const ids = [];
  for (let count = 0; count < 6; count++) ids.push(await addCanceledTask(api));
  const [early, expired, first, second, released, scheduled] = ids;
  const foreign = await addCanceledTask(other);
  await query(`update tasks set finished_at = '2020-01-01' where id = $1`, early);
  await query('update tasks set are_secrets_kept = false where id = $1', expired);
  await query('update tasks set error_code = null where id = $1', released);
  await query('update tasks set schedule_id = id where id = $1', scheduled);
  const list = async (code) => idsOf((await api.get(`tasks?error_code=${code}`)).body.tasks);
  expect(await list('unknown')).toEqual([released]);

  const request = {
    error_code: 'canceled',
    since: '2021-01-01T00:00:00+01:00',
    limit: 2,
    config: { max_turns: 7 },
  };
  const { body: page } = await api.post('tasks/retry', request);
  expect(page).toMatchObject({
    retried: [{ id: first }],
    skipped: [{ id: expired, reason: expect.stringContaining('secrets have expired') }],
    more: true,
  });
  expect(await api.getTask(first)).toMatchObject({ status: 'pending', config: { max_turns: 7 } });
  await api.post(`tasks/${first}/cancel`);
  expect((await api.post('tasks/retry', { ...request, after: page.next })).body).toEqual({
    retried: [{ id: second }],
    skipped: [{ id: scheduled, reason: expect.stringContaining('schedule') }],
    more: false,
  });
  expect(await list('canceled')).toEqual([scheduled, first, expired, early]);
  expect((await other.getTask(foreign)).status).toBe('failed');
  await api.post(`tasks/${second}/cancel`);
});

test("a backlog's attempt is left to its backlog", async () => {
  const api = await addTeam(admin, 'backlogged');
  const id = await addCanceledTask(api, { metadata: { backlog: 'bugs', issue: '#7' } });
  await query(
    `with backlog as (
      insert into backlogs (team_id, name, repo_url, repo_key, provider_key, requires_write_access)
      select team_id, 'bugs', '', '', '', true from tasks where id = $1 returning id)
    insert into backlog_claims (backlog_id, issue_id, identifier, title, url, state, status)
    select id, '7', '#7', '', '', 'open', 'working' from backlog`,
    id,
  );
  expect((await api.post('tasks/retry', { error_code: 'canceled' })).body.skipped).toEqual([
    { id, reason: expect.stringContaining('backlog') },
  ]);
  expect((await api.post(`tasks/${id}/retry`)).body.message).toContain('backlog');
});

test('retrying together is refused as a single retry is, and names a bad field', async () => {
  const api = await addTeam(admin, 'refused');
  const id = await addCanceledTask(api);
  const bad = {
    error_code: { error_code: 'cancelled' },
    since: { since: 'yesterday' },
    after: { after: id },
    limit: { limit: 201 },
    'config.timeout_seconds': { config: { timeout_seconds: -1 } },
  };
  for (const [field, change] of Object.entries(bad)) {
    const { body } = await api.post('tasks/retry', { error_code: 'canceled', ...change });
    expect(Object.keys(body.fields)).toEqual([field]);
  }
  await admin.call('PATCH', 'teams/refused', { monthly_budget_usd: 0 });
  expect((await api.post('tasks/retry', { error_code: 'canceled' })).status).toBe(429);
  expect((await api.getTask(id)).status).toBe('failed');
});

test('only its own team deletes a task, once it has ended, and the audit log says who did', async () => {
  const api = await addTeam(admin, 'deleting');
  const reader = await addToken(admin, 'deleting', { name: 'reader', scopes: ['read'] });
  const id = await api.createTask({ repo_url: 'https://git.example/acme/app', prompt: 'Go' });
  const remove = async (caller) => (await caller.call('DELETE', `tasks/${id}`)).status;
  expect(await remove(api)).toBe(409);
  await api.post(`tasks/${id}/cancel`);
  expect([await remove(admin), await remove(reader), await remove(api), await remove(api)]).toEqual(
    [404, 403, 200, 404],
  );
  expect(await query('select from events where stream_id = $1', id)).toEqual([]);
  expect((await admin.get(`audit?target=${id}`)).body.entries).toMatchObject([
    { action: 'task.delete', actor: 'token:main', team: 'deleting' },
  ]);
});

test('webhooks record that a pull request was closed, and opened again', async () => {
  const pull = stack.github.createRepo({ a: '1\n' }).openPull({ a: '2\n' }, { isDraft: true });
  const closedAfter = async (action) => {
    await admin.deliver(stack.github.delivery(pull, action));
    return (await query('select is_closed from pull_requests order by used_at desc'))[0].is_closed;
  };
  expect([
    await closedAfter('opened'),
    await closedAfter('closed'),
    await closedAfter('opened'),
  ]).toEqual([false, true, false]);
});
