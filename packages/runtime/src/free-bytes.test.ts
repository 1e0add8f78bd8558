import { freeBytes } from './free-bytes.ts';

test('empties a large buffer that has its memory to itself', () => {
  const bytes = Buffer.alloc(100_000);
  freeBytes(bytes);
  expect(bytes.buffer.detached).toBe(true);
});

test('leaves the memory that a view shares with others', () => {
  const whole = Buffer.alloc(100_000, 'a');
  freeBytes(whole.subarray(1));
  expect(whole.toString()).toBe('a'.repeat(100_000));
});
