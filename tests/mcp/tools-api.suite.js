import { shareStack } from '@codeforge/testkit';
import { dumpTables } from '@codeforge/testkit/mcp';
import { afterAll, beforeAll, expect, test } from '@jest/globals';

const SECRET = 'made-up-mcp-secret';
const BUILT_IN = ['sentry', 'jira', 'git', 'github', 'playwright'];

let stack, api;
beforeAll(async () => {
  stack = await shareStack({ workers: 0 });
  ({ api } = stack);
});
afterAll(() => stack.close());

const statusOf = async (method, path, body) => (await api.call(method, path, body)).status;
const namesAt = async (path) => (await api.get(path)).body.tools.map(({ name }) => name);
const task = (config) => ({ repo_url: `${stack.github.url}/a/b.git`, prompt: 'Go', config });

test('servers are registered, listed without their secrets, and deleted', async () => {
  const stdio = { name: 'a', package: 'pkg', args: ['-v'], env: { KEY: SECRET, PORT: 1 }, url: '' };
  const url = `http://me:${SECRET}@127.0.0.1:1/mcp?key=${SECRET}`;
  expect(await api.post('mcp/servers', stdio)).toMatchObject({ status: 201, body: { name: 'a' } });
  expect(await statusOf('POST', 'mcp/servers', stdio)).toBe(409);
  await api.post('mcp/servers', { name: 'b', transport: 'http', url, headers: { 'X-K': SECRET } });

  expect((await api.get('mcp/servers')).body.servers).toEqual([
    {
      name: 'a',
      transport: 'stdio',
      package: 'pkg',
      args: ['-v'],
      env: { KEY: '***', PORT: '***' },
    },
    {
      name: 'b',
      transport: 'http',
      url: 'http://***@127.0.0.1:1/mcp?key=***',
      headers: { 'X-K': '***' },
    },
  ]);
  expect(await statusOf('DELETE', 'mcp/servers/a')).toBe(200);
  expect(await statusOf('DELETE', 'mcp/servers/a')).toBe(404);
});

test('tools are registered beside the built-in ones, which stay as they are', async () => {
  const required_config = [
    { name: 'api_key', description: 'Key', type: 'secret', env_var: 'MY_KEY', sensitive: true },
  ];
  const tool = {
    name: 'mine',
    type: 'mcp',
    description: 'Mine',
    mcp_package: 'p',
    required_config,
  };
  expect(await api.post('tools', tool)).toMatchObject({ status: 201, body: { name: 'mine' } });
  expect((await api.get('tools/mine')).body).toEqual({
    ...tool,
    builtin: false,
    created_at: expect.any(String),
  });
  expect(await namesAt('tools/catalog')).toEqual(BUILT_IN);
  expect(await namesAt('tools')).toEqual([...BUILT_IN, 'mine']);
  expect((await api.get('tools/sentry')).body).toMatchObject({
    builtin: true,
    required_config: [{ name: 'auth_token', env_var: 'SENTRY_AUTH_TOKEN' }],
  });

  expect(await statusOf('POST', 'tools', tool)).toBe(409);
  expect(await statusOf('POST', 'tools', { ...tool, name: 'git' })).toBe(409);
  expect(await statusOf('DELETE', 'tools/git')).toBe(400);
  expect(await statusOf('DELETE', 'tools/mine')).toBe(200);
  expect(await statusOf('DELETE', 'tools/mine')).toBe(404);
  expect(await statusOf('GET', 'tools/mine')).toBe(404);
});

test.each([
  ['mcp/servers', { name: 'x' }, 'package'],
  ['mcp/servers', { name: 'x', transport: 'http' }, 'url'],
  ['mcp/servers', { name: 'a b', package: 'p' }, 'name'],
  ['mcp/servers', { name: 'x', package: 'p', env: { 'A=B': 'c' } }, 'env.A=B'],
  ['mcp/servers', { name: 'x', url: 'http://a.test', headers: { A: 'b\r\nc: d' } }, 'headers.A'],
  ['mcp/servers', { name: 'x', package: 'p', allow_hosts: ['http://a.test'] }, 'allow_hosts.0'],
  ['tools', { name: 'x', type: 'mcp' }, 'mcp_package'],
  ['tools', { name: 'catalog', type: 'custom' }, 'name'],
])('POST %s with %j is refused for %s', async (path, body, field) => {
  const reply = await api.post(path, body);
  expect([reply.status, Object.keys(reply.body.fields)]).toEqual([400, [field]]);
});

test.each([
  [{ tools: [{ name: 'nope' }] }, 'tools.0.name'],
  [{ tools: [{ name: 'git' }, { name: 'sentry' }] }, 'tools.1.config.auth_token'],
  [{ tools: [{ name: 'sentry', config: { auth_token: ' ' } }] }, 'tools.0.config.auth_token'],
  [{ tools: [{ name: 'git', config: { typo: 'x' } }] }, 'tools.0.config.typo'],
  [
    { tools: [{ name: 'jira', config: { url: 'x', username: 'u', api_token: 't' } }] },
    'tools.0.config.url',
  ],
  [{ tools: [{ name: 'git' }], mcp_servers: [{ name: 'git', command: 'x' }] }, 'tools.0.name'],
  [{ mcp_servers: [{ name: 'x' }] }, 'mcp_servers.0.package'],
])('a task with %j is refused for %s', async (config, field) => {
  const reply = await api.post('tasks', task(config));
  expect([reply.status, Object.keys(reply.body.fields)]).toEqual([400, [`config.${field}`]]);
});

test('a secret is neither shown nor stored in the clear', async () => {
  await api.post('tools', { name: 'hosted', mcp_url: `http://127.0.0.1:1/mcp?key=${SECRET}` });
  await api.post('mcp/servers', { name: 'kept', command: 'x', env: { KEY: SECRET } });
  const server = { name: 'context7', command: 'npx', args: ['pkg'], env: { KEY: SECRET } };
  const tools = [{ name: 'sentry', config: { auth_token: SECRET } }, { name: 'hosted' }];
  const id = await api.createTask(task({ mcp_servers: [server], tools }));

  expect((await api.getTask(id)).config).toMatchObject({
    mcp_servers: [{ ...server, env: { KEY: '***' } }],
    tools: [{ name: 'sentry', config: { auth_token: '***' } }, { name: 'hosted' }],
  });
  const stored = await dumpTables(stack.databaseUrl, ['tasks', 'tools', 'mcp_servers']);
  for (const name of ['context7', 'mcp?key=***', 'kept']) expect(stored).toContain(name);
  expect(stored).not.toContain(SECRET);
});
