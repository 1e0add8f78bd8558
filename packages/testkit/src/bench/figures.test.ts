import { expect, test } from '@jest/globals';
import { coveredMs, formatTable, interleave, percentile } from './figures.ts';

test('a percentile is a value that was measured', () => {
  const values = Array.from({ length: 200 }, (_, index) => 200 - index);
  expect([0.5, 0.99, 1].map((share) => percentile(values, share))).toEqual([100, 198, 200]);
});

test('samplers take turns, and their warm-ups do not count', async () => {
  let clock = 0;
  const tick = async () => ++clock;
  expect(await interleave({ warmUps: 2, rounds: 3 }, [tick, tick])).toEqual([7, 8]);
});

test('a target is on the ratio where there is a baseline, and a miss shows', () => {
  const rows = formatTable([
    {
      measure: 'a',
      unit: '/s',
      value: 1300,
      baseline: { name: 'bare', value: 2000 },
      target: { atLeast: 0.7 },
    },
    { measure: 'b', unit: 'MB', value: 140, target: { atMost: 150 } },
  ]).split('\n');
  expect(rows.slice(2).map((row) => row.replaceAll(/ +/g, ' '))).toEqual([
    '| a | 1,300/s | bare: 2,000/s | 0.65x | ≥ 0.7x | NO |',
    '| b | 140 MB | | | ≤ 150 MB | yes |',
  ]);
});

test('time that several intervals cover counts once, and only inside the window', () => {
  const intervals = [
    [90, 120],
    [20, 40],
    [0, 15],
    [25, 30],
    [35, 50],
    [130, 140],
  ].map(([startMs, endMs]) => ({ startMs, endMs }));
  expect(coveredMs(intervals, 10, 100)).toBe(5 + 30 + 10);
});
