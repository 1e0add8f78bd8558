import { APP_BOT, shareStack } from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';

let stack, api, app, key;
beforeAll(async () => {
  stack = await shareStack();
  ({ api } = stack);
  ({ app } = stack.github);
  key = {
    name: 'app',
    provider: 'github',
    app_id: app.id,
    private_key: app.privateKey.replaceAll('\n', '\\n'),
  };
  await api.post('keys', key);
});
afterEach(() => expect(stack.github.violations).toEqual([]));
afterAll(() => stack.close());

const keyLine = () => app.privateKey.split('\n')[3];

test('a task clones and opens a pull request as the App, with one token for its repository', async () => {
  const [repo] = [stack.github.createRepo({ a: '1\n' }), stack.github.createRepo()];
  const before = app.minted.size;
  stack.model.script([{ shell: 'echo 2 > a' }, { text: 'Done.' }]);
  const { id } = await api.runTask({ repo_url: repo.cloneUrl, provider_key: 'app', prompt: 'Fix' });
  expect((await api.post(`tasks/${id}/create-pr`)).status).toBe(200);
  expect(repo.pulls).toMatchObject([{ details: { author: { login: APP_BOT.login } } }]);
  const minted = [...app.minted].slice(before);
  expect(minted).toMatchObject([[expect.any(String), { repoPaths: [repo.path] }]]);

  stack.model.script([{ text: `I saw ${minted[0][0]} and ${keyLine()}` }]);
  await api.post(`tasks/${id}/instruct`, { prompt: 'More' });
  await api.settled(id);
  expect(JSON.stringify(await api.getTask(id))).toContain('I saw *** and ***');
});

test('an App key is listed without its secret, verified, and lists repositories', async () => {
  const repo = stack.github.createRepo();
  const { keys } = (await api.get('keys')).body;
  expect(keys).toContainEqual({ name: 'app', provider: 'github', scope: '', app_id: app.id });
  expect((await api.get('keys/app/verify')).body).toMatchObject({
    valid: true,
    username: APP_BOT.login,
  });
  const { repositories } = (await api.get('repositories?provider_key=app')).body;
  expect(repositories.map(({ full_name }) => full_name)).toContain(repo.path);

  await api.post('keys', { ...key, name: 'astray', app_id: String(app.id), installation_id: 9 });
  expect(await api.get('keys/astray/verify')).toMatchObject({
    status: 422,
    body: { error: expect.stringContaining('correct installation_id') },
  });
});

test('a key that cannot work is a 400 that names the field and echoes nothing', async () => {
  for (const [field, change] of [
    ['private_key', { private_key: app.privateKey.slice(0, 900) }],
    ['private_key', { private_key: undefined }],
    ['app_id', { app_id: undefined }],
    ['app_id', { app_id: 'my-app' }],
    ['token', { token: 'made-up-token' }],
    ['token', { app_id: undefined, private_key: undefined }],
    ['provider', { provider: 'gitlab' }],
  ]) {
    const { status, body } = await api.post('keys', { ...key, name: 'bad', ...change });
    expect([status, Object.keys(body.fields)]).toEqual([400, [field]]);
    expect(JSON.stringify(body)).not.toContain(keyLine());
  }
});
