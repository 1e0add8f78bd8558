import { Readable } from 'node:stream';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { readTail } from './read-tail.ts';

function inChunks(bytes, size) {
  const count = Math.ceil(bytes.length / size);
  return Readable.from(
    Array.from({ length: count }, (_, n) => bytes.subarray(n * size, (n + 1) * size)),
  );
}

test.each([
  ['utf8', ''],
  ['utf16le', '\uFEFF'],
])('gives the end of a text in %s, wherever it is cut', async (encoding, mark) => {
  const texts = fc.string({
    unit: fc.constantFrom('a', 'é', '語', '\n'),
    maxLength: 80,
    size: 'max',
  });
  const sizes = fc.integer({ min: 4, max: 40 });
  const property = fc.asyncProperty(texts, sizes, sizes, async (text, size, maxBytes) => {
    let expected = text;
    while (Buffer.byteLength(expected, encoding) > maxBytes) expected = expected.slice(1);
    expect(await readTail(inChunks(Buffer.from(mark + text, encoding), size), maxBytes)).toBe(
      expected,
    );
  });
  await fc.assert(property, { seed: 1 });
});
