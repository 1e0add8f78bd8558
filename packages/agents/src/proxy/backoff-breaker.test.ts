import { expect, test } from '@jest/globals';
import { createBackoffBreaker } from './backoff-breaker.ts';

const { signal } = new AbortController();

function startBreaker() {
  const waits = [];
  const said = [];
  const clock = {
    nowMs: () => waits.reduce((sum, ms) => sum + ms, 0),
    pause: async (ms) => void waits.push(ms),
  };
  return {
    ...createBackoffBreaker({ onWait: (text) => said.push(text), clock }),
    waits,
    said,
    clock,
  };
}

test('it backs off, says so, and gives up within five minutes', async () => {
  const { waitAfter, waits, said, clock } = startBreaker();
  const failing = async () => {
    for (let count = 0; count < 100; count++) await waitAfter({ message: 'busy' }, signal);
  };
  await expect(failing()).rejects.toMatchObject({
    code: 'provider_unavailable',
    taskCode: 'model_unavailable',
    message: 'busy; try again later',
  });
  expect(waits.slice(0, 5)).toEqual(waits.slice(0, 5).toSorted((a, b) => a - b));
  expect(Math.max(...waits)).toBeLessThanOrEqual(30_000);
  expect(clock.nowMs()).toBeGreaterThan(270_000);
  expect(clock.nowMs()).toBeLessThanOrEqual(300_000);
  expect(said[0]).toBe('busy; waiting 1 s to try again');
});

test('it honours Retry-After, starts afresh after an answer, and refuses too long a wait at once', async () => {
  const { waitAfter, onAnswered, waits } = startBreaker();
  const wait = () => waitAfter({ message: 'busy', retryAfterSeconds: 200 }, signal);
  await wait();
  onAnswered();
  await wait();
  await expect(wait()).rejects.toThrow('try again in 200 s');
  expect(waits.map((ms) => Math.floor(ms / 1000))).toEqual([200, 200]);
});
