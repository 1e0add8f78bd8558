import { expect, test } from '@jest/globals';
import { FairQueue } from './fair-queue.ts';

/** Asks for all turns at once. A turn's owner is its first letter. */
async function takeTurns(queue, names) {
  const order = [];
  let [running, mostAtOnce] = [0, 0];
  await Promise.all(
    names.split(' ').map(async (name) => {
      using _turn = await queue.takeTurn(name[0]);
      order.push(name);
      mostAtOnce = Math.max(mostAtOnce, ++running);
      await new Promise(setImmediate);
      running--;
    }),
  );
  return { order: order.join(' '), mostAtOnce };
}

test.each([
  ['a1 a2 a3', 'a1 a2 a3'],
  ['a1 a2 a3 a4 b1', 'a1 b1 a2 a3 a4'],
  ['a1 a2 a3 b1 b2 c1', 'a1 b1 c1 a2 b2 a3'],
])('the turns %s are given as %s', async (asked, order) => {
  expect(await takeTurns(new FairQueue(), asked)).toEqual({ order, mostAtOnce: 1 });
});

test('a queue gives out as many turns as it has, also after it has been empty', async () => {
  const queue = new FairQueue(2);
  for (const names of ['a1 a2 a3 b1 b2', 'c1 c2 c3'])
    expect((await takeTurns(queue, names)).mostAtOnce).toBe(2);
});
