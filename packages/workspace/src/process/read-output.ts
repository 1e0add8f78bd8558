import { CodeForgeError } from '@codeforge/runtime';

const NEWLINE = 0x0a;

/** Collects a stream, and gives up as soon as it is past the limit. */
export async function readAll(
  stream: AsyncIterable<Uint8Array>,
  maxBytes: number,
  tooLargeMessage: string,
): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > maxBytes) throw new CodeForgeError('too_large', tooLargeMessage);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export type Line = { text: string } | { droppedBytes: number };

/** Splits a stream into lines in bounded memory: a line past the limit is only counted. */
export async function* readLines(
  stream: AsyncIterable<Buffer>,
  maxLineBytes: number,
): AsyncGenerator<Line> {
  let parts: Buffer[] = [];
  let size = 0;
  const add = (part: Buffer): void => {
    size += part.length;
    if (size > maxLineBytes) parts = [];
    else parts.push(part);
  };
  const take = (): Line => {
    const line =
      size > maxLineBytes ? { droppedBytes: size } : { text: Buffer.concat(parts).toString() };
    parts = [];
    size = 0;
    return line;
  };

  for await (const chunk of stream) {
    let start = 0;
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, start)) {
      add(chunk.subarray(start, end));
      yield take();
      start = end + 1;
    }
    add(chunk.subarray(start));
  }
  if (size > 0) yield take();
}

/** Returns the last `maxBytes` of a text in UTF-8, without splitting a character. */
export function tailOf(text: string, maxBytes: number): string {
  const bytes = Buffer.from(text);
  if (bytes.length <= maxBytes) return text;
  return bytes
    .subarray(-maxBytes)
    .toString()
    .replace(/^\uFFFD+/, '');
}

/** Reads a stream to its end, and keeps only its last bytes. */
export async function readTail(
  stream: AsyncIterable<Buffer>,
  maxBytes: number,
  onChunk?: (chunk: Buffer) => Promise<void>,
): Promise<string> {
  let tail = Buffer.alloc(0);
  for await (const chunk of stream) {
    tail = Buffer.concat([tail, chunk]).subarray(-maxBytes);
    await onChunk?.(chunk);
  }
  return tail.toString();
}
