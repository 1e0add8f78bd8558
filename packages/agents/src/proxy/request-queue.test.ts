import { setImmediate as settle } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { MAX_IN_FLIGHT, MAX_WAITING, RequestQueue } from './request-queue.ts';

async function enqueue(queue, count, body = Buffer.from('a')) {
  const requests = Array.from({ length: count }, () => {
    const request = {
      state: 'waiting',
      leaving: new AbortController(),
      ...Promise.withResolvers(),
    };
    const work = () => {
      request.state = 'running';
      return request.promise;
    };
    queue.run([body], request.leaving.signal, work).then(
      () => (request.state = 'done'),
      (error) => (request.state = error.code === 'rate_limited' ? 'refused' : 'left'),
    );
    return request;
  });
  await settle();
  return requests;
}
const statesOf = (requests) => requests.map(({ state }) => state);

test('requests run in order, and one that leaves gives up its place', async () => {
  const queue = new RequestQueue();
  const [running] = await enqueue(queue, MAX_IN_FLIGHT);
  const waiting = await enqueue(queue, MAX_WAITING);
  expect(statesOf(await enqueue(queue, 1))).toEqual(['refused']);

  waiting[0].leaving.abort();
  expect(statesOf(await enqueue(queue, 2))).toEqual(['waiting', 'refused']);
  running.resolve();
  await settle();
  expect(statesOf(waiting.slice(0, 3))).toEqual(['left', 'running', 'waiting']);
});

test('the bodies that are held have a limit, and a finished request frees its share', async () => {
  const queue = new RequestQueue();
  const [running] = await enqueue(queue, MAX_IN_FLIGHT, Buffer.alloc(32 * 2 ** 20));
  expect(statesOf(await enqueue(queue, 1))).toEqual(['refused']);
  running.resolve();
  await settle();
  expect(statesOf(await enqueue(queue, 2))).toEqual(['running', 'waiting']);
});
