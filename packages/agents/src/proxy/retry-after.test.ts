import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { findRetryAfter } from './retry-after.ts';

const NOW = Date.UTC(2026, 0, 4, 12);

test.each([
  [{ 'retry-after': '120' }, '', 120],
  [{ 'retry-after': '2', 'retry-after-ms': '1500' }, '', 1.5],
  [{ 'retry-after': 'Sun, 04 Jan 2026 12:00:30 GMT' }, '', 30],
  [{ 'retry-after': 'Sunday, 04-Jan-26 12:00:30 GMT' }, '', 30],
  [{ 'retry-after': 'Sun Jan  4 12:00:30 2026' }, '', 30],
  [{ 'retry-after': 'Sun, 04 Jan 2026 11:00:00 GMT' }, '', 0],
  [{ 'retry-after': '1767528000' }, '', 86_400],
  [{ 'retry-after': '-5' }, '', undefined],
  [{ 'retry-after': 'soon' }, '', undefined],
  [{}, 'Please try again in 11.054s.', 11.054],
  [{}, 'Please try again in 20ms.', 0.02],
  [{}, '', undefined],
])('%j %s', (headers, message, seconds) => {
  expect(findRetryAfter(new Headers(headers), message, NOW)).toBe(seconds);
});

test('any header gives no wait, or one that a timer can take', async () => {
  await fc.assert(
    fc.asyncProperty(fc.oneof(fc.string(), fc.double().map(String)), async (value) => {
      const seconds = findRetryAfter(new Headers({ 'retry-after': value }), '', NOW) ?? 0;
      expect(seconds >= 0 && seconds <= 86_400).toBe(true);
    }),
  );
});
