import { startEmbeddedPostgres } from '@codeforge/store';
import {
  ProductProcess,
  findPgBouncer,
  hasRedis,
  makeCertificate,
  scratchDir,
  startPgBouncer,
  startSentinelGroup,
  startStack,
  createStoreSettings,
  waitFor,
} from '@codeforge/testkit';
import { beforeAll, expect, test } from '@jest/globals';

let certificate;
beforeAll(async () => void (certificate = await makeCertificate()));

const requestFor = ({ github }) => ({
  repo_url: github.createRepo({ a: '1\n' }).cloneUrl,
  provider_key: 'github',
  prompt: 'Go',
});

(findPgBouncer() && hasRedis ? test : test.skip)(
  'tasks run through PgBouncer and Sentinel, before, during and after the death of the master',
  async () => {
    await using cleanUp = new AsyncDisposableStack();
    const own = async (starting) => cleanUp.adopt(await starting, (it) => it.stop());
    const pooler = await own(startPgBouncer(process.env.TEST_POSTGRES_URL, 'transaction'));
    const group = await own(startSentinelGroup(certificate));
    const settings = {
      'database.url': pooler.urlFor((await createStoreSettings('redis')).database.url),
      'redis.url': group.settings.url,
      'redis.sentinels': group.settings.sentinels.join(),
      'redis.sentinel_password': group.settings.sentinel_password,
      'network.ca_file': certificate.certFile,
    };
    const stack = cleanUp.adopt(await startStack({ settings }), (it) => it.close());
    const { api, model } = stack;
    const request = requestFor(stack);

    const answer = Promise.withResolvers();
    model.script([{ text: 'First.', after: answer.promise }, { text: 'Second.' }]);
    const first = await api.createTask(request);
    await waitFor('the first request', () => model.requests.length === 1);
    group.master.signal('SIGKILL');
    answer.resolve();
    const second = await api.createTask(request);
    expect([await api.settled(first), await api.settled(second)]).toMatchObject([
      { status: 'completed', result: 'First.' },
      { status: 'completed', result: 'Second.' },
    ]);
    await waitFor('health', async () => (await api.get('/health')).status === 200);
  },
);

test('network.ca_file vouches for Postgres, for the queues on it too', async () => {
  await using cleanUp = new AsyncDisposableStack();
  const { certFile, keyFile } = certificate;
  const tls = { ssl: 'on', ssl_cert_file: certFile, ssl_key_file: keyFile, fsync: 'off' };
  const postgres = await startEmbeddedPostgres(scratchDir('postgres'), tls);
  cleanUp.defer(() => postgres.stop());
  const database = { 'database.url': `${postgres.url}?sslmode=verify-full` };

  const untrusting = new ProductProcess(['migrate'], database);
  expect([await untrusting.exited, untrusting.output]).toEqual([
    1,
    expect.stringMatching(/self-signed.*network\.ca_file/),
  ]);
  const settings = { ...database, 'network.ca_file': certFile };
  const stack = cleanUp.adopt(await startStack({ settings }), (it) => it.close());
  stack.model.script([{ text: 'Done.' }]);
  expect((await stack.api.runTask(requestFor(stack))).status).toBe('completed');
});
