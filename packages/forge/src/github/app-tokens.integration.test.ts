import { generateKeyPairSync } from 'node:crypto';
import { FakeRepo, startFakeForge } from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, expect, jest, test } from '@jest/globals';
import { connectAppAccount } from '../accounts/github-app-account.ts';
import { createAppTokens } from './app-tokens.ts';
import { connectGitHub } from './github.ts';
import { readPrivateKey } from './read-private-key.ts';

const { signal } = new AbortController();
const pemOf = ({ privateKey }, more) =>
  privateKey.export({ format: 'pem', type: 'pkcs8', ...more });
const otherPair = generateKeyPairSync('rsa', { modulusLength: 2048 });

let fake, app, ours, sibling, namesake;
beforeAll(async () => {
  fake = await startFakeForge('github');
  app = { appId: fake.app.id, privateKey: fake.app.privateKey };
  [ours, sibling] = [fake.createRepo({ a: '1' }), fake.createRepo({ a: '1' })];
  namesake = new FakeRepo(fake, 'other/app-1');
  fake.repos.set(namesake.path, namesake);
  fake.app.installations.push({ id: 8, owner: 'other' });
});
afterAll(() => fake.close());
afterEach(() => {
  jest.restoreAllMocks();
  expect(fake.violations).toEqual([]);
});

const get = (tokens, key, path = ours.path) => tokens.get(key, { host: fake.host, path }, signal);
const read = (token, { path }) =>
  connectGitHub({ host: fake.host, token, fetch, signal }, path).getDefaultBranch();
const account = (key) => connectAppAccount({ host: fake.host, fetch, signal }, key);

test('a token reaches one repository, and is replaced before it expires', async () => {
  const tokens = createAppTokens(fetch);
  const first = await get(tokens, app);
  expect(await read(first, ours)).toBe('main');
  await expect(read(first, sibling)).rejects.toMatchObject({ status: 404 });
  expect(await get(tokens, app)).toBe(first);

  const start = Date.now();
  const clock = jest.spyOn(Date, 'now').mockReturnValue(start + 55 * 60_000);
  const second = await get(tokens, app);
  expect(tokens.list()).toEqual([first, second]);
  clock.mockReturnValue(start + 61 * 60_000);
  await expect(read(first, ours)).rejects.toMatchObject({ status: 401 });
  expect(await read(second, ours)).toBe('main');
});

test("another private key is refused, though the App's token is at hand", async () => {
  const tokens = createAppTokens(fetch);
  await get(tokens, app);
  const wrong = { ...app, privateKey: pemOf(otherPair) };
  await expect(get(tokens, wrong)).rejects.toThrow('check app_id, private_key');
  expect(await account(wrong).verify()).toMatchObject({
    valid: false,
    error: expect.stringContaining('check app_id'),
  });
});

test.each([
  [undefined, 'acme/missing', 'install it there'],
  [7, 'acme/missing', 'add it to installation 7'],
  [8, 'acme/app-1', 'add it to installation 8'],
])(
  'installation %s does not reach %s, and the error says what to do',
  async (installationId, path, remedy) => {
    await expect(get(createAppTokens(fetch), { ...app, installationId }, path)).rejects.toThrow(
      remedy,
    );
  },
);

test("an App's repositories are paged across its installations, or those of the one named", async () => {
  const names = async (key, page) =>
    (await account(key).listRepositories(page, 2)).map(({ full_name }) => full_name);
  expect([await names(app, 1), await names(app, 2)]).toEqual([
    [ours.path, sibling.path],
    [namesake.path],
  ]);
  expect(await names({ ...app, installationId: 8 }, 1)).toEqual([namesake.path]);
  expect(await account({ ...app, installationId: 9 }).verify()).toMatchObject({ valid: false });
});

test('a private key is read however its lines were broken, and nothing else is', () => {
  for (const pem of [app.privateKey, pemOf(otherPair)]) {
    for (const end of ['\n', '\r\n', '\\n', '\\r\\n', ' ']) {
      expect(readPrivateKey(pem.replaceAll('\n', end))).toBe(pem);
    }
  }
  const bad = [
    app.privateKey.split('\n').toSpliced(5, 3).join('\n'),
    pemOf(generateKeyPairSync('ed25519')),
    pemOf(otherPair, { cipher: 'aes-256-cbc', passphrase: 'made-up' }),
    otherPair.publicKey.export({ format: 'pem', type: 'spki' }),
  ];
  expect(bad.map(readPrivateKey)).toEqual(bad.map(() => undefined));
});
