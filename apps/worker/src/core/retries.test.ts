import { afterEach, beforeEach, expect, jest, test } from '@jest/globals';
import { retryThroughOutage } from './retries.ts';

const HOUR_MS = 3_600_000;

beforeEach(() => void jest.useFakeTimers());
afterEach(() => void jest.useRealTimers());

test.each([
  ['ECONNREFUSED', 'stored'],
  ['25006', 'stored'],
  ['53100', 'stored'],
  ['57014', 'given up'],
  ['23505', 'given up'],
])('a write that fails with %s for an hour is %s', async (code, expected) => {
  const backAt = Date.now() + HOUR_MS;
  const outcome = retryThroughOutage(async () => {
    if (Date.now() < backAt) throw Object.assign(new Error('no'), { code });
    return 'stored';
  }).catch(() => 'given up');
  await jest.advanceTimersByTimeAsync(2 * HOUR_MS);
  expect(await outcome).toBe(expected);
});
