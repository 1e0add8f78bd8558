import { isArrayBuffer } from 'node:util/types';

/** Freeing less would cost more than it saves. */
const MIN_BYTES = 16 * 1024;

/**
 * Gives the memory of a buffer back at once, and leaves the buffer empty. The collector would wait
 * until tens of megabytes of such buffers have piled up. A view of a part of a larger buffer, such
 * as Node's pool, is left alone.
 */
export function freeBytes({ buffer, byteLength }: Uint8Array): void {
  if (byteLength >= MIN_BYTES && isArrayBuffer(buffer) && buffer.byteLength === byteLength)
    buffer.transfer(0);
}
