import { randomUUID } from 'node:crypto';
import { runSql, startStack } from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';

let stack, api, task;
beforeAll(async () => {
  stack = await startStack({ workers: 0 });
  api = stack.api;
  task = { repo_url: `${stack.github.url}/acme/app`, prompt: 'Go' };
});
afterAll(() => stack.close());

test('the system routes answer without a token', async () => {
  const get = async (path) => (await api.get(path, { authorization: '' })).body;
  expect(await get('/')).toMatchObject({ name: 'CodeForge', links: { api: '/api/v1' } });
  expect(await get('/ready')).toEqual({ status: 'ready' });
  expect(await get('/health')).toMatchObject({
    status: 'ok',
    postgres: 'connected',
    redis: 'not_configured',
  });
});

test('a token is verified, whatever the case of "bearer", and the task types are listed', async () => {
  expect((await api.get('auth/verify', { authorization: `bEARER ${api.token}` })).body).toEqual({
    status: 'authenticated',
    team: 'default',
    scopes: ['read', 'write'],
    admin: true,
  });
  expect((await api.get('task-types')).body.task_types.map(({ name }) => name)).toEqual([
    'code',
    'plan',
    'review',
    'pr_review',
  ]);
});

test.each([
  ['prompt', { prompt: undefined }],
  ['prompt', { prompt: ' \n' }],
  ['prompt', { prompt: 'x'.repeat(102_401) }],
  ['repo_url', { repo_url: 'ext::sh -c id' }],
  ['repo_url', { repo_url: 'file:///srv/app' }],
  ['repo_url', { repo_url: 'https://' }],
  ['config.output_mode', { task_type: 'review', config: { output_mode: 'post_comments' } }],
  ['task_type', { task_type: 'poem' }],
  ['provider_key', { provider_key: 'unknown' }],
  ['provider_key', { provider_key: 'gitlab' }],
  [
    'provider_key',
    { task_type: 'pr_review', config: { pr_number: 1, output_mode: 'post_comments' } },
  ],
  ['callback_url', { callback_url: 'file:///etc/passwd' }],
  ['metadata', { metadata: { note: 'x'.repeat(17_000) } }],
  ['config.cli', { config: { cli: 'vim' } }],
  ['config.ai_model', { config: { ai_model: '--yolo' } }],
  ['config.timeout_seconds', { config: { timeout_seconds: -1 } }],
  ['config.source_branch', { config: { source_branch: '--upload-pack=id' } }],
  ['config.max_budget', { config: { max_budget: 1 } }],
  ['config.pr_number', { task_type: 'pr_review' }],
])('a bad %s is a 400 that names it (%#)', async (field, change) => {
  const { status, body } = await api.post('tasks', { ...task, ...change });
  expect([status, body.error, Object.keys(body.fields)]).toEqual([400, 'Bad Request', [field]]);
  expect(body.message).toBe(`${field}: ${body.fields[field]}`);
});

test.each([
  [400, 'not valid JSON', '{"access_token": a-secret'],
  [400, 'body: ', '[]'],
  [400, 'limit of 32 levels', `{"metadata":${'['.repeat(100_000)}${']'.repeat(100_000)}}`],
  [400, 'not valid UTF-8', Buffer.from('{"prompt":"caf\xe9"}', 'latin1')],
  [413, 'limit of 1 MB', 'x'.repeat(2 ** 20 + 1)],
])('a body that cannot be read is a %i that says %j', async (status, message, body) => {
  const reply = await api.post('tasks', body);
  expect(reply).toMatchObject({ status, body: { message: expect.stringContaining(message) } });
  expect(reply.body.message).not.toContain('a-secret');
});

test.each([
  ['as a form', (json) => json, 'application/x-www-form-urlencoded'],
  ['with a byte-order mark', (json) => `\uFEFF${json}`, 'application/json'],
  ['in UTF-16', (json) => Buffer.from(`\uFEFF${json}`, 'utf16le'), 'application/json'],
  [
    'in a declared code page',
    (json) => Buffer.from(json, 'latin1'),
    'application/json; charset=ISO-8859-1',
  ],
])(
  'JSON that is sent %s is read, and null or empty fields count as absent',
  async (_, encode, type) => {
    const json = JSON.stringify({ ...task, prompt: 'café', task_type: '', config: { cli: null } });
    const { body } = await api.post('tasks', encode(json), { 'content-type': type });
    expect(await api.getTask(body.id)).toMatchObject({
      status: 'pending',
      prompt: 'café',
      task_type: 'code',
      config: { cli: 'claude-code', timeout_seconds: 3600 },
    });
  },
);

test.each([`tasks/${randomUUID()}`, `tasks/${randomUUID()}/stream`, 'tasks/not-an-id', 'nothing'])(
  '%s is a 404',
  async (path) => {
    expect(await api.get(path)).toMatchObject({ status: 404, body: { error: 'Not Found' } });
  },
);

test('a queued task is canceled at once, and lists filter, page and cut prompts', async () => {
  const ids = [];
  for (const prompt of ['first', '😀'.repeat(300), 'third'])
    ids.push(await api.createTask({ ...task, prompt }));
  for (const id of ids) await api.post(`tasks/${id}/cancel`);

  const { body } = await api.get('tasks?status=failed&limit=2&offset=1');
  expect(body).toMatchObject({
    total: 3,
    tasks: [{ id: ids[1], prompt: '😀'.repeat(200), error: 'canceled by user' }, { id: ids[0] }],
  });
  expect((await api.get('tasks?status=&limit=999')).status).toBe(200);
  expect(Object.keys((await api.get('tasks?status=odd&limit=-1')).body.fields)).toEqual([
    'status',
    'limit',
  ]);
});

test('keys are created once, listed without their tokens, and deleted', async () => {
  const key = { name: 'mine', provider: 'sentry', token: ' sntrys_plain_text\n', scope: 'acme' };
  expect(await api.post('keys', key)).toMatchObject({
    status: 201,
    body: { name: 'mine', provider: 'sentry' },
  });
  expect((await api.post('keys', key)).status).toBe(409);
  expect((await api.post('keys', { ...key, name: 'a b' })).body.fields).toHaveProperty('name');
  expect(
    (await api.post('keys', { ...key, name: 'b', forge: 'github' })).body.fields,
  ).toHaveProperty('forge');
  expect((await api.get('keys')).body.keys).toContainEqual({
    name: 'mine',
    provider: 'sentry',
    scope: 'acme',
  });
  expect([
    (await api.call('DELETE', 'keys/mine')).status,
    (await api.call('DELETE', 'keys/mine')).status,
  ]).toEqual([200, 404]);
});

test('no secret is stored in the clear', async () => {
  await api.post('keys', { name: 'sealed', provider: 'github', token: 'plain-1' });
  await api.createTask({ ...task, access_token: 'plain-2', config: { ai_api_key: 'plain-3' } });
  await api.createTask({ ...task, repo_url: task.repo_url.replace('//', '//user:plain-4@') });
  const rows = await runSql(
    stack.databaseUrl,
    'select k::text from keys k union all select t::text from tasks t',
  );
  expect(JSON.stringify(rows)).toContain('sealed');
  expect(JSON.stringify(rows)).not.toContain('plain-');
});

test('lists filter by type, and by repository in any spelling', async () => {
  const id = await api.createTask({
    prompt: 'Go',
    task_type: 'plan',
    repo_url: 'git@git.example:acme/only.git',
  });
  const idsFor = async (query) =>
    (await api.get(`tasks?${query}`)).body.tasks.map((found) => found.id);
  expect(await idsFor('task_type=plan')).toEqual([id]);
  expect(await idsFor('repo_url=https://git.example/acme/only/')).toEqual([id]);
  expect(await idsFor('repo_url=https://git.example/acme/only&task_type=code')).toEqual([]);
  await api.post(`tasks/${id}/cancel`);
});

test('an Idempotency-Key makes one task, however the calls race, and fits one request only', async () => {
  const headers = { 'idempotency-key': 'order 17' };
  const replies = await Promise.all([1, 2, 3].map(() => api.post('tasks', task, headers)));
  expect(replies.map(({ status }) => status)).toEqual([201, 201, 201]);
  expect(new Set(replies.map(({ body }) => body.id)).size).toBe(1);
  expect(replies.filter((reply) => reply.headers.has('idempotent-replayed'))).toHaveLength(2);
  expect((await api.post('tasks', { ...task, prompt: 'Other' }, headers)).status).toBe(409);
});

test('gateways share the rate limit, which counts refused requests too', async () => {
  await runSql(stack.databaseUrl, 'delete from rate_windows');
  const limited = await Promise.all([
    stack.addGateway({ 'rate_limit.sessions_per_minute': 2 }),
    stack.addGateway({ 'rate_limit.tasks_per_minute': 2 }),
  ]);
  expect((await limited[0].post('tasks', { ...task, provider_key: 'unknown' })).status).toBe(400);
  await limited[1].createTask(task);
  await runSql(stack.databaseUrl, `update rate_windows set hits[1] = now() - interval '20 s'`);

  const refused = await limited[1].post('tasks', task);
  expect(refused).toMatchObject({
    status: 429,
    body: { message: expect.stringContaining('2 tasks a minute') },
  });
  expect(Number(refused.headers.get('retry-after'))).toBeLessThanOrEqual(40);
  expect((await limited[1].get('tasks')).status).toBe(200);
  await runSql(stack.databaseUrl, `update rate_windows set hits[1] = now() - interval '61 s'`);
  expect((await limited[0].post('tasks', task)).status).toBe(201);
  expect((await limited[0].post('tasks', task)).status).toBe(429);
});

test('a browser on a listed origin may call, and one elsewhere may not', async () => {
  const { url } = await stack.addGateway({
    'server.cors_origins': 'https://a.example/, https://b.example',
  });
  const preflight = async (origin) => {
    const headers = {
      origin,
      'access-control-request-method': 'POST',
      'access-control-request-headers': 'authorization',
    };
    return Object.fromEntries(
      (await fetch(`${url}/api/v1/tasks`, { method: 'OPTIONS', headers })).headers,
    );
  };
  expect(await preflight('https://a.example')).toMatchObject({
    'access-control-allow-origin': 'https://a.example',
    'access-control-allow-headers': 'authorization',
  });
  expect(await preflight('https://c.example')).not.toHaveProperty('access-control-allow-origin');
});
