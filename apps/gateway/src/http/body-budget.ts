import { CodeForgeError } from '@codeforge/runtime';

const MEGABYTE = 2 ** 20;
/** A body of the usual size is never refused for the sake of others. */
const FREE_BYTES = 128 * 1024;
const MAX_BYTES = { ofOwner: 16 * MEGABYTE, ofAll: 48 * MEGABYTE };

export interface HeldBody {
  owner: string;
  bytes: number;
  /** Stops reading the body. It is unset once the whole body has arrived. */
  refuse?: (error: Error) => void;
}

const sizeOf = (bodies: HeldBody[]): number => bodies.reduce((sum, { bytes }) => sum + bytes, 0);

/**
 * Bounds the memory that large bodies take at once. Past the bound, the largest one that is still
 * arriving is refused, so a sender that stalls cannot keep out the rest.
 */
export class BodyBudget {
  readonly #held = new Set<HeldBody>();

  /** Call this each time that a body has grown. */
  hold(body: HeldBody): void {
    if (body.bytes <= FREE_BYTES) return;
    const all = [...this.#held.add(body)];
    const own = all.filter(({ owner }) => owner === body.owner);
    const tooMany =
      sizeOf(own) > MAX_BYTES.ofOwner ? own : sizeOf(all) > MAX_BYTES.ofAll ? all : [];
    const [largest] = tooMany.filter(({ refuse }) => refuse).toSorted((a, b) => b.bytes - a.bytes);
    if (!largest) return;
    this.release(largest);
    const message = 'too many large bodies are being read at once; try again shortly';
    largest.refuse?.(new CodeForgeError('unavailable', message, { retryAfterSeconds: 1 }));
  }

  release(body: HeldBody): void {
    this.#held.delete(body);
  }
}
