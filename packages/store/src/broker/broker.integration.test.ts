import { randomUUID } from 'node:crypto';
import { createStoreSettings, hasRedis, runSql, silentLogger, waitFor } from '@codeforge/testkit';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { DEFAULT_TEAM_ID } from '../teams.ts';
import { openStore } from '../store.ts';

for (const backend of ['postgres', 'redis']) {
  (backend === 'redis' && !hasRedis ? describe.skip : describe)(`on ${backend}`, () => {
    let settings, stores, sender, receiver;
    beforeAll(async () => {
      settings = await createStoreSettings(backend);
      stores = await Promise.all([1, 2, 3, 4].map(() => openStore(settings, silentLogger)));
      [sender, receiver] = stores;
    });
    afterAll(() => Promise.all(stores.map((store) => store.close())));

    const job = (queue) => ({ queue, id: randomUUID(), attempt: 0 });

    test('processes that start at once migrate the database once', async () => {
      expect(await runSql(settings.database.url, 'select id from teams')).toEqual([
        { id: DEFAULT_TEAM_ID },
      ]);
    });

    test('a job that is enqueued twice runs once, and one that throws stops no other', async () => {
      const [first, last] = [job('agents'), job('agents')];
      await sender.queues.enqueue([first]);
      await sender.queues.enqueue([first, last]);
      const seen = [];
      const consumer = receiver.queues.consume('agents', 1, async (id) => {
        seen.push(id);
        throw new Error('with a NUL \0 in it');
      });
      await waitFor('the last job', () => seen.includes(last.id));
      await consumer.close();
      expect(seen).toEqual([first.id, last.id]);
    });

    test('a short job runs while every agent slot is taken', async () => {
      const busy = Promise.withResolvers();
      const seen = [];
      const consumers = [
        receiver.queues.consume('agents', 1, () => busy.promise),
        receiver.queues.consume('outbox', 1, async (id) => void seen.push(id)),
      ];
      const short = { ...job('outbox'), delayMs: 20 };
      await sender.queues.enqueue([job('agents'), short]);
      await waitFor('the short job', () => seen.length > 0);
      busy.resolve();
      await Promise.all(consumers.map((consumer) => consumer.close()));
      expect(seen).toEqual([short.id]);
    });

    test('a window is shared by all processes, slides, and says truly how long to wait', async () => {
      const hour = 3_600_000;
      const waits = await Promise.all(
        [...stores, ...stores].map((store) => store.hitRateLimit('a', 3, hour)),
      );
      expect(waits.filter((ms) => ms === 0)).toHaveLength(3);
      expect(waits.filter((ms) => ms > hour / 2)).toHaveLength(5);
      expect(await sender.hitRateLimit('b', 3, hour)).toBe(0);

      await sender.hitRateLimit('c', 1, 300);
      expect(
        await waitFor(
          'the window to slide',
          async () => (await sender.hitRateLimit('c', 1, 300)) === 0,
        ),
      ).toBe(true);
    });

    test("a signal reaches its topic's listeners in another process, and no others", async () => {
      const heard = [];
      receiver.signals.subscribe('gone', () => heard.push('gone'))();
      receiver.signals.subscribe('other', () => heard.push('other'));
      receiver.signals.subscribe('wanted', () => heard.push('wanted'));
      await sender.signals.publish('gone');
      await sender.signals.publish('wanted');
      await waitFor('the signal', () => heard.length > 0);
      expect(heard).toEqual(['wanted']);
    });
  });
}
