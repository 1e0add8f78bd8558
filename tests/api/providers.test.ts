import { BOT, INSTALLATION_TOKEN, STRANGER, serveOnLoopback, startStack } from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';

const DEAD_TOKEN = 'made-up-expired-token';

let stack, api, other, answerAsOther;
beforeAll(async () => {
  other = await serveOnLoopback((request, response) => answerAsOther(request, response));
  const settings = {};
  for (const type of ['github', 'gitlab']) {
    settings[`forges.other-${type}.type`] = type;
    settings[`forges.other-${type}.url`] = other.url;
  }
  stack = await startStack({ workers: 0, settings });
  api = stack.api;
  for (const provider of ['github', 'gitlab']) {
    const forge = `other-${provider}`;
    await api.post('keys', { name: `dead-${provider}`, provider, token: DEAD_TOKEN });
    await api.post('keys', { name: forge, provider, forge, token: BOT.token });
    stack[provider].createRepo({ 'a.txt': 'a' });
    stack[provider].createRepo();
    stack[provider].createRepo({ 'a.txt': 'a' }).isPrivate = false;
  }
  await api.post('keys', { name: 'app', provider: 'github', token: INSTALLATION_TOKEN });
  await api.post('keys', { name: 'sentry', provider: 'sentry', token: DEAD_TOKEN });
});
afterEach(() => expect([...stack.github.violations, ...stack.gitlab.violations]).toEqual([]));
afterAll(() => Promise.all([stack.close(), other.close()]));

const names = ({ body }) => body.repositories.map(({ name }) => name);

describe.each([
  ['github', { scopes: 'repo, read:org' }],
  ['gitlab', { scopes: 'api, write_repository', email: 'codeforge-bot@example.com' }],
])('%s', (provider, identity) => {
  test('a good key is valid, and says whose it is', async () => {
    const { status, body } = await api.get(`keys/${provider}/verify`);
    expect(status).toBe(200);
    const expected = { name: provider, provider, valid: true, username: BOT.login, error: '' };
    expect(body).toEqual({ ...expected, ...identity });
  });

  test('a dead key is a 422 when verified, and a 502 when used', async () => {
    const error = expect.stringContaining('replace it');
    expect(await api.get(`keys/dead-${provider}/verify`)).toMatchObject({
      status: 422,
      body: { valid: false, error },
    });
    expect(await api.get(`repositories?provider_key=dead-${provider}`)).toMatchObject({
      status: 502,
      body: { message: error },
    });
  });

  test.each([
    [503, {}],
    [404, {}],
    [403, { 'retry-after': '7' }],
  ])('a forge that answers %d %j has not called the key invalid', async (status, headers) => {
    stack[provider].faults.push({ match: /\/user$/, status, headers });
    expect(await api.get(`keys/${provider}/verify`)).toMatchObject({
      status: 502,
      body: { message: expect.stringContaining(`answered ${status}`) },
    });
  });

  test('a key that may not use the API is invalid', async () => {
    stack[provider].faults.push({ match: /\/user$/, status: 403 });
    expect((await api.get(`keys/${provider}/verify`)).status).toBe(422);
  });

  test.each([
    ['a login page', 'check that URL', (_, response) => response.end('<html>Sign in</html>')],
    ['a broken connection', 'cannot reach', ({ socket }) => socket.destroy()],
    [
      'a redirect',
      'answered 302',
      (_, response) => response.writeHead(302, { location: stack[provider].url }).end(),
    ],
    [
      'an error that quotes the token',
      '***',
      ({ headers }, response) =>
        response.writeHead(500).end(headers['private-token'] ?? headers.authorization),
    ],
  ])("%s on the key's own forge is a 502, and no other is asked", async (_, cause, answer) => {
    answerAsOther = answer;
    const asked = stack[provider].requests.length;
    const forge = `other-${provider}`;
    for (const path of [
      `keys/${forge}/verify`,
      `repositories?provider_key=${forge}`,
      `repositories?provider=${provider}&forge=${forge}`,
    ]) {
      const { status, body } = await api.get(path, { 'x-provider-token': BOT.token });
      expect([status, body.message]).toEqual([502, expect.stringContaining(cause)]);
      expect(body.message + stack.gateways[0].output).not.toContain(BOT.token);
    }
    expect(stack[provider].requests).toHaveLength(asked);
  });

  test('repositories are listed a page at a time', async () => {
    const list = (query) => api.get(`repositories?provider_key=${provider}&${query}`);
    const repo = [...stack[provider].repos.values()][2];
    expect(names(await list('per_page=2'))).toEqual(['app-1', 'app-2']);
    expect((await list('per_page=2&page=2')).body).toEqual({
      repositories: [
        {
          name: 'app-3',
          full_name: repo.path,
          clone_url: repo.cloneUrl,
          default_branch: 'main',
          private: false,
          description: '',
          updated_at: expect.stringMatching(/^2026-02-20T10:00:00/),
        },
      ],
      count: 1,
      provider,
      page: 2,
      per_page: 2,
    });
    expect((await list('per_page=500')).body).toMatchObject({ count: 3, per_page: 100 });
  });

  test("an inline token lists its own repositories, and not the world's", async () => {
    const list = ({ token }) =>
      api.get(`repositories?provider=${provider}`, { 'x-provider-token': token });
    expect((await list(BOT)).body).toMatchObject({ count: 3, page: 1, per_page: 30 });
    expect(names(await list(STRANGER))).toEqual([]);
  });
});

test("an App's installation token is valid and lists repositories, though it is no user", async () => {
  expect(await api.get('keys/app/verify')).toMatchObject({ status: 200, body: { valid: true } });
  expect(names(await api.get('repositories?provider_key=app&page=2&per_page=2'))).toEqual([
    'app-3',
  ]);
});

test('verifying a key that is not stored is a 404', async () => {
  expect((await api.get('keys/unknown/verify')).status).toBe(404);
});

test.each([
  ['provider_key', ''],
  ['provider_key', 'provider_key=unknown'],
  ['provider_key', 'provider_key=sentry'],
  ['provider_key', 'provider_key=github&forge=other-github'],
  ['provider_key', 'provider_key=github&provider=gitlab'],
  ['provider', 'provider=sentry'],
  ['forge', 'provider=github&forge=gitlab'],
  ['page', 'provider_key=github&page=0'],
  ['x-provider-token', 'provider=gitlab'],
])('a listing is refused for its %s: ?%s', async (field, query) => {
  const token = field === 'x-provider-token' ? '' : BOT.token;
  const { status, body } = await api.get(`repositories?${query}`, { 'x-provider-token': token });
  expect([status, Object.keys(body.fields)]).toEqual([400, [field]]);
});
