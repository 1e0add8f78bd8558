import { randomUUID } from 'node:crypto';
import {
  createStoreSettings,
  findSteadyPort,
  getRedisProgram,
  hasRedis,
  makeCertificate,
  silentLogger,
  spawnRedis,
  startSentinelGroup,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { openStore } from '../store.ts';

(hasRedis ? describe : describe.skip)('Redis', () => {
  let base, certificate, group;
  beforeAll(async () => {
    [base, certificate] = await Promise.all([createStoreSettings('redis'), makeCertificate()]);
    group = await startSentinelGroup(certificate);
  });
  afterAll(() => group.stop());

  const open = (redis, authorities = [certificate.pem]) =>
    openStore({ ...base, redis: { prefix: 'test', ...redis }, authorities }, silentLogger);

  test('in a cluster is refused at the start', async () => {
    const [port, busPort] = [await findSteadyPort(), await findSteadyPort()];
    const args = `--bind 127.0.0.1 --port ${port} --cluster-port ${busPort} --cluster-enabled yes`;
    const node = await spawnRedis(await getRedisProgram(), args.split(' '));
    await expect(open({ url: `redis://127.0.0.1:${port}` }).finally(node.stop)).rejects.toThrow(
      /redis\.url.* Redis Cluster, which is not supported/,
    );
  });

  test('behind Sentinel names the mistake in its settings', async () => {
    const { settings } = group;
    const url = `rediss://:${settings.sentinel_password}@${settings.sentinels[0]}`;
    await expect(open({ url })).rejects.toThrow(/leads to a Sentinel.*redis\.sentinels/);
    await expect(open({ ...settings, url: `${settings.url}-typo` })).rejects.toThrow(
      /master's name/,
    );
    await expect(open({ ...settings, sentinel_password: 'wrong' })).rejects.toThrow(/WRONGPASS/);
    await expect(open(settings, null)).rejects.toThrow(/network\.ca_file/);
    await expect(open({ url }, null)).rejects.toThrow(/self-signed.*network\.ca_file/);
  });

  test('carries jobs and signals again after Sentinel has replaced a master that hangs', async () => {
    await using cleanUp = new AsyncDisposableStack();
    const store = cleanUp.adopt(await open(group.settings), (it) => it.close());
    const seen = new Set();
    const consumer = store.queues.consume('outbox', 1, async (id) => void seen.add(id));
    cleanUp.defer(() => consumer.close());

    // Each round announces again, as the reconciler does.
    async function expectDelivery() {
      const [id, topic] = [randomUUID(), randomUUID()];
      store.signals.subscribe(topic, () => seen.add(topic));
      await waitFor('a job and a signal', async () => {
        await store.announce([{ queue: 'outbox', id, attempt: 0 }], [topic]);
        return seen.has(id) && seen.has(topic);
      });
      expect(await store.checkRedis()).toBe('connected');
    }
    await expectDelivery();
    group.master.signal('SIGSTOP');
    await expectDelivery();
  });
});
