import { expect, test } from '@jest/globals';
import { shiftTimes } from './relocate.ts';

test('stored times are as fresh years later, and keep their order and their fractions', () => {
  const stored = `('2026-03-01 11:59:00.123456+00', '2026-03-01', '{"ts":"2026-03-01T12:00:30.500Z"}', 'model-2025-08-07')`;
  const [recordedAt, now] = [new Date('2026-03-01T12:00:00Z'), new Date('2036-01-01T00:05:00Z')];
  expect(shiftTimes(stored, recordedAt, now)).toBe(
    `('2035-12-31 23:54:00.123456+00', '2036-01-01', '{"ts":"2035-12-31T23:55:30.500Z"}', 'model-2025-08-07')`,
  );
});
