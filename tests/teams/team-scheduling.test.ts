import {
  addTeam,
  hasRedis,
  serveOnLoopback,
  startReceiver,
  startStack,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';

for (const queue of ['postgres', 'redis']) {
  (queue === 'redis' && !hasRedis ? describe.skip : describe)(`two workers on ${queue}`, () => {
    // Each run blocks for as long as this remote leaves its git request unanswered, and then fails.
    const held = new Map();
    const released = new Set();
    const release = (name) => {
      released.add(name);
      held.get(name)?.writeHead(404).end();
    };
    let stack, remote, receiver;

    beforeAll(async () => {
      receiver = await startReceiver();
      remote = await serveOnLoopback(({ url }, response) => {
        const name = url.split('/')[2];
        if (released.has(name)) response.writeHead(404).end();
        else held.set(name, response);
      });
      stack = await startStack({ queue, workers: 2, settings: { 'workers.concurrency': 1 } });
    });
    afterAll(async () => {
      await stack.close();
      await Promise.all([remote.close(), receiver.close()]);
    });

    const submit = (api, name, fields) =>
      api.createTask({ repo_url: `${remote.url}/acme/${name}`, prompt: 'Go', ...fields });
    const started = (name) => waitFor(`${name} to start`, () => held.has(name));

    test('a cap and a pause hold back one team, and the other is served', async () => {
      const [a, b] = [
        await addTeam(stack.api, 'a', { max_concurrent_tasks: 1 }),
        await addTeam(stack.api, 'b'),
      ];
      const first = await submit(a, 'a1');
      for (const name of ['a2', 'a3']) await submit(a, name);
      await started('a1');
      await submit(b, 'b1');
      await started('b1');
      release('b1');

      await stack.api.post('teams/a/pause');
      release('a1');
      await a.settled(first);
      await submit(b, 'b2');
      await started('b2');
      release('b2');
      expect([...held.keys()]).toEqual(['a1', 'b1', 'b2']);

      await stack.api.post('teams/a/resume');
      await started('a2');
      release('a2');
      await started('a3');
      release('a3');
    });

    test("a callback is audited, without its URL's secrets", async () => {
      release('hooked');
      const id = await submit(stack.api, 'hooked', {
        callback_url: `${receiver.url}/plain?key=plain`,
      });
      const entry = await waitFor(
        'the entry',
        async () => (await stack.api.get(`audit?target=${id}`)).body.entries[0],
      );
      expect(entry).toMatchObject({ actor: 'worker', team: 'default', action: 'callback.send' });
      expect(entry.details).toEqual({ status: 'done', to: receiver.url });
    });
  });
}
