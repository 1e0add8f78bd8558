import { CodeForgeError } from '@codeforge/runtime';
import { expect, test } from '@jest/globals';
import { findForgePause } from './forge-pause.ts';

const limit = (retryAfterSeconds) =>
  new CodeForgeError('provider_unavailable', '', { retryAfterSeconds });
const outage = limit(undefined);

test.each([
  ['a limit is waited out for as long as it asks', false, limit(60), 0, 60],
  ['and for longer as it lasts', false, limit(1), 100, 50],
  ["a client's task fails at an outage", false, outage, 0, undefined],
  ["a webhook's waits", true, outage, 0, 1],
  ['for at most five minutes at a time', true, outage, 3000, 300],
  ['and two hours in all', true, outage, 7000, undefined],
  ['a refusal is final', true, new CodeForgeError('provider_refused', ''), 0, undefined],
])('%s', (_, isFromForge, error, waitedSeconds, expected) => {
  expect(
    findForgePause({ isFromForge, runStartedAt: new Date(0) }, error, waitedSeconds * 1000),
  ).toBe(expected);
});
