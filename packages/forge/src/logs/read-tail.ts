import { isUtf8 } from 'node:buffer';

const UTF_16_MARKS: Record<string, string> = { fffe: 'utf-16le', feff: 'utf-16be' };

/** A log mixes the output of many programs, so the encoding is detected for each line. */
function decodeLines(bytes: Buffer): string {
  const legacy = new TextDecoder('windows-1252');
  return bytes
    .toString('latin1')
    .split('\n')
    .map((line) => Buffer.from(line, 'latin1'))
    .map((line) => (isUtf8(line) ? line.toString() : legacy.decode(line)))
    .join('\n');
}

/** Decodes the last `maxBytes` of a stream, and holds little more than twice that in memory. */
export async function readTail(
  stream: AsyncIterable<Uint8Array>,
  maxBytes: number,
): Promise<string> {
  let chunks: Uint8Array[] = [];
  let heldBytes = 0;
  let totalBytes = 0;
  let mark = Buffer.alloc(0);
  for await (const chunk of stream) {
    if (mark.length < 2) mark = Buffer.concat([mark, chunk.subarray(0, 2 - mark.length)]);
    chunks.push(chunk);
    heldBytes += chunk.length;
    totalBytes += chunk.length;
    if (heldBytes > 2 * maxBytes) {
      chunks = [Buffer.concat(chunks).subarray(-maxBytes)];
      heldBytes = maxBytes;
    }
  }
  const tail = Buffer.concat(chunks).subarray(-maxBytes);
  const lostBytes = totalBytes - tail.length;
  const wide = UTF_16_MARKS[mark.toString('hex')];
  if (wide) return new TextDecoder(wide).decode(tail.subarray(lostBytes % 2));
  // The cut may fall inside a UTF-8 character, so skip any continuation bytes, which begin with the
  // bits 10.
  const start = lostBytes > 0 ? tail.findIndex((byte) => byte >> 6 !== 0b10) : 0;
  return decodeLines(tail.subarray(Math.max(start, 0)));
}
