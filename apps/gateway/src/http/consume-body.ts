import type { Readable, Transform } from 'node:stream';
import { createBrotliDecompress, createGunzip, createInflate } from 'node:zlib';
import { CodeForgeError, freeBytes } from '@codeforge/runtime';
import type { Request } from 'express';

const MEGABYTE = 2 ** 20;

const DECOMPRESSORS = new Map<string, () => Transform>([
  ['gzip', createGunzip],
  ['deflate', createInflate],
  ['br', createBrotliDecompress],
]);

const invalid = (problem: string): CodeForgeError =>
  new CodeForgeError('invalid_input', `the body ${problem}`);

export function tooLarge(maxMb: number): CodeForgeError {
  return new CodeForgeError('too_large', `the body is larger than the limit of ${maxMb} MB`);
}

function decompress(request: Request): Readable {
  const encoding = request.headers['content-encoding']?.toLowerCase() || 'identity';
  if (encoding === 'identity') return request;
  const create = DECOMPRESSORS.get(encoding);
  if (!create) throw invalid('has a Content-Encoding other than gzip, deflate or br');
  return request.pipe(create());
}

/**
 * Passes a body's bytes on as they arrive, whatever its content type, because `curl -d` labels JSON
 * as a form. No more is read while `take` is pending, and `stop` gives up on the rest.
 */
export async function consumeBody(
  request: Request,
  maxMb: number,
  take: (chunk: Buffer, stop: (error: Error) => void) => Promise<void> | void,
): Promise<void> {
  let bytesLeft = maxMb * MEGABYTE;
  if (Number(request.headers['content-length']) > bytesLeft) throw tooLarge(maxMb);
  if (request.destroyed) throw invalid('was cut off');
  const source = decompress(request);
  const { promise, resolve, reject } = Promise.withResolvers<void>();
  let taking: Promise<unknown> = Promise.resolve();
  function onData(chunk: Buffer): void {
    if ((bytesLeft -= chunk.length) < 0) return reject(tooLarge(maxMb));
    const pending = take(chunk, reject);
    if (!pending) return;
    source.pause();
    taking = pending.then(() => source.resume(), reject);
  }
  request.on('error', () => reject(invalid('was cut off')));
  source.on('error', () => reject(invalid('cannot be decompressed')));
  // The end may come while the last chunk is being taken, and that can still fail.
  source.on('data', onData).on('end', () => void taking.then(() => resolve()));
  try {
    await promise;
  } finally {
    // The rest of a refused body is read and dropped, so that the client gets to read the answer.
    source.off('data', onData);
    if (source !== request) source.destroy();
    request.unpipe().on('data', freeBytes).resume();
  }
}
