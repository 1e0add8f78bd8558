import { afterEach, beforeEach, expect, jest, test } from '@jest/globals';
import { WorkClock } from './work-clock.ts';

beforeEach(() => void jest.useFakeTimers());
afterEach(() => void jest.useRealTimers());

test('counts neither the time before its start nor overlapping pauses', () => {
  const clock = new WorkClock();
  jest.advanceTimersByTime(60_000);
  clock.start(5);
  jest.advanceTimersByTime(1000);
  for (const pause of [clock.pause(), clock.pause()]) {
    jest.advanceTimersByTime(60_000);
    pause[Symbol.dispose]();
  }
  jest.advanceTimersByTime(2000);
  expect(clock.seconds).toBe(8);
  clock.refund(6);
  expect(clock.seconds).toBe(2);
});

test('an alarm waits out a pause, and a target that has moved', () => {
  const clock = new WorkClock();
  const rungAt = [];
  let target = 10;
  clock.start(0);
  clock.setAlarm(
    () => target,
    () => rungAt.push(Math.round(clock.seconds)),
  );
  const pause = clock.pause();
  jest.advanceTimersByTime(95_000);
  pause[Symbol.dispose]();
  target = 20;
  jest.advanceTimersByTime(100_000);
  expect(rungAt).toEqual([20]);
});
