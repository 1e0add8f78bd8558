import {
  Api,
  addTeam,
  addToken,
  runSql,
  serveOnLoopback,
  startStack,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';

const GOOD_KEY = 'made-up-team-model-key';
const task = { repo_url: 'https://git.example/acme/app', prompt: 'Go' };

function listModels({ url, headers }, response) {
  const isKnown = {
    '/anthropic/v1/models': headers['x-api-key'] === GOOD_KEY && 'anthropic-version' in headers,
    '/openai/v1/models': headers.authorization === `Bearer ${GOOD_KEY}`,
  }[url];
  response.writeHead(isKnown ? 200 : isKnown === false ? 401 : 404);
  response.end(JSON.stringify(isKnown ? { data: [] } : { error: headers }));
}

let stack, admin, models;
beforeAll(async () => {
  models = await serveOnLoopback(listModels);
  const settings = {
    'cli.claude_code.base_url': `${models.url}/anthropic`,
    'cli.codex.base_url': `${models.url}/openai/v1`,
    'rate_limit.sessions_per_minute': 3,
  };
  stack = await startStack({ workers: 0, settings });
  admin = stack.api;
});
afterAll(() => Promise.all([stack.close(), models.close()]));

const patch = (name, body) => admin.call('PATCH', `teams/${name}`, body);
const book = (team, day, model, usd) =>
  runSql(
    stack.databaseUrl,
    `insert into spend (team_id, day, repo_url, model, requests, input_tokens, cached_input_tokens, output_tokens, cost_usd)
     select id, $2, $3, $4, 1, 100, 10, 20, $5 from teams where name = $1`,
    [team, day, task.repo_url, model, usd],
  );
const teamDelivery = (type, team, secret) => {
  const pull = stack[type].createRepo({ a: '1\n' }).openPull({ a: '2\n' });
  const delivery = stack[type].delivery(pull, 'opened', secret);
  return { ...delivery, path: `${delivery.path}/${team}` };
};

test('a team is created once, a change keeps what it leaves out, and null lifts a limit', async () => {
  const team = { name: 'web', monthly_budget_usd: 5, max_concurrent_tasks: 2 };
  expect(await admin.post('teams', team)).toMatchObject({ status: 201, body: team });
  expect((await admin.post('teams', team)).status).toBe(409);
  expect((await patch('web', {})).body).toMatchObject(team);
  const { body } = await patch('web', { monthly_budget_usd: null });
  expect([body.monthly_budget_usd, body.max_concurrent_tasks]).toEqual([undefined, 2]);
  expect((await admin.get('teams/web')).body).toEqual(body);
  expect((await admin.get('teams')).body.teams).toContainEqual(body);
  expect((await patch('web', { max_concurrent_tasks: 0 })).status).toBe(400);
  expect((await patch('web', { budget: 1 })).status).toBe(400);
  expect((await patch('nobody', {})).status).toBe(404);
});

test('a token is shown once, write implies read, and each token has its own rate limit', async () => {
  const first = await addTeam(admin, 'tokens');
  const second = await addToken(admin, 'tokens', { name: 'ci', scopes: ['write'] });
  expect((await second.get('auth/verify')).body).toEqual({
    status: 'authenticated',
    team: 'tokens',
    scopes: ['read', 'write'],
    admin: false,
  });
  expect((await admin.post('teams/tokens/tokens', { name: 'ci' })).status).toBe(409);
  const { body } = await admin.get('teams/tokens/tokens');
  expect(body.tokens.map(({ name }) => name)).toEqual(['ci', 'main']);
  const rows = await runSql(stack.databaseUrl, 'select * from tokens');
  expect(JSON.stringify([body, rows])).not.toContain(second.token);

  for (const api of [first, first, first, second]) await api.createTask(task);
  expect((await first.post('tasks', task)).status).toBe(429);
});

test("revoking a token ends its stream on another gateway, and spares the team's others", async () => {
  const kept = await addTeam(admin, 'revoking');
  const { token } = await addToken(admin, 'revoking', { name: 'leaked' });
  const leaked = new Api((await stack.addGateway()).url, token);
  const id = await kept.createTask(task);
  const streams = [leaked.stream(id), kept.stream(id)];
  await waitFor('both streams', () => streams.every(({ named }) => named.length > 0));

  const revoke = async () => (await admin.call('DELETE', 'teams/revoking/tokens/leaked')).status;
  expect([await revoke(), await revoke()]).toEqual([200, 404]);
  expect((await leaked.get('tasks')).status).toBe(401);
  await streams[0].ended;
  await kept.post(`tasks/${id}/cancel`);
  await streams[1].ended;
  expect(streams.map(({ named }) => named.at(-1).name)).toEqual(['connected', 'done']);
});

test("new work is refused once this month's budget is used up, until it is raised", async () => {
  const webhooks = { github: { secret: 'made-up', key_name: 'github' } };
  const api = await addTeam(admin, 'thrifty', { monthly_budget_usd: 2, webhooks });
  await stack.registerKeys(api);
  await book('thrifty', '2020-01-01', 'm', 100);
  const id = await api.createTask(task);
  await book('thrifty', new Date().toISOString().slice(0, 10), 'm', 2);

  const calls = {
    tasks: task,
    [`tasks/${id}/instruct`]: { prompt: 'More' },
    [`tasks/${id}/review`]: {},
  };
  const reason = expect.stringContaining('monthly_budget_usd');
  for (const [path, body] of Object.entries(calls)) {
    expect(await api.post(path, body)).toMatchObject({ status: 429, body: { message: reason } });
  }
  const delivery = teamDelivery('github', 'thrifty', 'made-up');
  expect(await admin.deliver(delivery)).toMatchObject({
    status: 200,
    body: { status: 'skipped', reason },
  });
  await patch('thrifty', { monthly_budget_usd: 3 });
  expect((await api.post('tasks', task)).status).toBe(201);
  expect((await admin.deliver(delivery)).status).toBe(201);
});

test('usage is grouped, bounded and totaled, and only the admin sees every team', async () => {
  const api = await addTeam(admin, 'a');
  await addTeam(admin, 'b');
  await book('a', '2021-03-01', 'small', 0.1);
  await book('a', '2021-03-02', 'small', 0.2);
  await book('a', '2021-03-02', 'large', 1);
  await book('a', '2021-03-03', 'large', 50);
  await book('b', '2021-03-01', 'large', 7);
  const path = 'usage?from=2021-03-01&to=2021-03-02';
  const costs = async (caller, group, more = '', headers = {}) =>
    (await caller.get(`${path}&group_by=${group}${more}`, headers)).body.usage.map(
      (row) => `${row[group]} ${row.cost_usd}`,
    );

  expect(await costs(api, 'model')).toEqual(['large 1', 'small 0.3']);
  expect(await costs(admin, 'team')).toEqual(['a 1.3', 'b 7']);
  expect(await costs(admin, 'day', '&team=b')).toEqual(['2021-03-01 7']);
  expect(await costs(admin, 'team', '', { 'x-codeforge-team': 'b' })).toEqual(['b 7']);
  const one = { requests: 1, input_tokens: 100, cached_input_tokens: 10, output_tokens: 20 };
  expect((await api.get(`${path}&limit=1`)).body).toEqual({
    usage: [
      {
        day: '2021-03-01',
        team: 'a',
        repository: task.repo_url,
        model: 'small',
        ...one,
        cost_usd: 0.1,
      },
    ],
    totals: {
      requests: 3,
      input_tokens: 300,
      cached_input_tokens: 30,
      output_tokens: 60,
      cost_usd: 1.3,
    },
    total: 3,
  });
  expect((await api.get('usage?to=2000-01-01')).body).toMatchObject({
    totals: { cost_usd: 0 },
    total: 0,
  });
  expect((await api.get('usage?team=b')).status).toBe(404);
  for (const query of ['group_by=color', 'from=2021-02-30', 'from=2021-03-02&to=2021-03-01']) {
    expect((await api.get(`usage?${query}`)).status).toBe(400);
  }
});

test.each(['anthropic', 'openai'])(
  'an %s key is verified, and goes to no forge',
  async (provider) => {
    const api = await addTeam(admin, provider);
    await api.post('keys', { name: 'good', provider, token: GOOD_KEY });
    await api.post('keys', { name: 'bad', provider, token: 'made-up-stale-key' });
    expect((await api.get('keys/good/verify')).body).toMatchObject({ provider, valid: true });
    const refused = await api.get('keys/bad/verify');
    expect(refused.status).toBe(422);
    expect(refused.body.error).not.toContain('made-up-stale-key');

    const onForge = { ...task, repo_url: `${stack.github.url}/acme/app`, provider_key: 'good' };
    for (const { body } of [
      await api.post('tasks', onForge),
      await api.get('repositories?provider_key=good'),
    ]) {
      expect(body.fields.provider_key).toContain(provider);
    }
  },
);

test.each(['github', 'gitlab'])("a team's %s webhook has its own secret and key", async (type) => {
  const name = `hooked-${type}`;
  const api = await addTeam(admin, name, {
    webhooks: { [type]: { secret: 'plain-1', key_name: 'bot' } },
  });
  await api.post('keys', { name: 'bot', provider: type, token: 'made-up' });
  const delivery = teamDelivery(type, name, 'plain-1');
  const { body } = await admin.deliver(delivery);
  expect(await api.getTask(body.task_id)).toMatchObject({ provider_key: 'bot' });
  const stored = await runSql(stack.databaseUrl, 'select * from teams');
  expect(JSON.stringify([stored, (await admin.get('teams')).body])).not.toContain('plain-1');

  const wrongSecret = await admin.deliver(teamDelivery(type, name));
  expect(wrongSecret.status).toBe(401);
  expect((await patch(name, { webhooks: null })).body.has_webhooks).toBe(false);
  for (const team of ['nobody', 'no%20name', 'default', name]) {
    const path = delivery.path.replace(name, team);
    expect((await admin.deliver({ ...delivery, path })).body).toEqual(wrongSecret.body);
  }
});

test('the audit log has each change that happened, and no secret', async () => {
  const webhooks = { github: { secret: 'plain-1', key_name: 'bot' } };
  const api = await addTeam(admin, 'audited', { webhooks });
  const things = {
    keys: { provider: 'github', token: 'plain-2' },
    tools: { type: 'custom', description: 'A tool' },
    'mcp/servers': { transport: 'http', url: 'https://mcp.example/?key=plain-3' },
  };
  for (const [path, thing] of Object.entries(things)) {
    for (const status of [201, 409]) {
      expect((await api.post(path, { name: 'x', ...thing })).status).toBe(status);
    }
    await admin.call('DELETE', `${path}/x`, undefined, { 'x-codeforge-team': 'audited' });
  }
  await patch('audited', { monthly_budget_usd: 9, webhooks });
  for (const path of ['teams/audited/pause', 'teams/audited/resume', 'admin/pause'])
    await admin.post(path);
  expect((await admin.get('teams')).body.all_paused).toBe(true);
  await admin.post('admin/resume');
  await admin.call('DELETE', 'teams/audited/tokens/main');

  const audit = async (query) => (await admin.get(`audit?${query}`)).body;
  const { entries } = await audit('team=audited');
  expect(entries.map((e) => `${e.actor} ${e.action} ${e.target}`).toReversed()).toEqual([
    'admin team.create audited',
    'admin token.create main',
    ...['key', 'tool', 'mcp_server'].flatMap((kind, at) => [
      `token:main ${kind}.create x`,
      `admin team.act_as DELETE /api/v1/${Object.keys(things)[at]}/x`,
      `admin ${kind}.delete x`,
    ]),
    'admin team.change audited',
    'admin team.pause audited',
    'admin team.resume audited',
    'admin token.revoke main',
  ]);
  expect(JSON.stringify(entries)).not.toMatch(/plain-|cft_/);
  expect(entries[3].details).toEqual({ monthly_budget_usd: 9, webhooks: ['github'] });
  expect(await audit('team=audited&limit=1&offset=1')).toEqual({
    entries: [entries[1]],
    total: 15,
  });
  expect((await audit('target=all')).entries.map(({ action }) => action)).toEqual([
    'all.resume',
    'all.pause',
  ]);
  expect(
    (await audit('actor=token:main&action=tool.create&since=2020-01-01T00:00:00Z')).total,
  ).toBe(1);
  expect((await audit('until=2020-01-01T00:00:00Z')).total).toBe(0);
});
