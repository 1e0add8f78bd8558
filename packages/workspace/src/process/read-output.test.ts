import { Readable } from 'node:stream';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { readLines } from './read-output.ts';

test('lines come out the same however the bytes are cut, and a long one costs no other', async () => {
  const line = fc.string({ unit: fc.constantFrom('a', 'é', '😀', '\0', '\r'), maxLength: 12 });
  await fc.assert(
    fc.asyncProperty(fc.array(line), fc.integer({ min: 1, max: 9 }), async (lines, size) => {
      const bytes = Buffer.from(lines.map((text) => `${text}\n`).join(''));
      const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
        bytes.subarray(i * size, (i + 1) * size),
      );
      expect(await Array.fromAsync(readLines(Readable.from(chunks), 16))).toEqual(
        lines.map((text) =>
          Buffer.byteLength(text) > 16 ? { droppedBytes: Buffer.byteLength(text) } : { text },
        ),
      );
    }),
  );
});
