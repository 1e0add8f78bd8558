import { CodeForgeError } from '@codeforge/runtime';
import { readAll } from '@codeforge/workspace';

/** Limiting concurrent requests bounds how far a run can overshoot its budget. */
export const MAX_IN_FLIGHT = 4;
export const MAX_WAITING = 64;
const MAX_REQUEST_BYTES = 32 * 2 ** 20;
/** The limit on the bodies of all the requests that are being read, waiting or in flight. */
const MAX_HELD_BYTES = MAX_IN_FLIGHT * MAX_REQUEST_BYTES;

const queueIsFull = (): CodeForgeError =>
  new CodeForgeError('rate_limited', 'too many requests are waiting for the model');

/** Lets a few of a run's requests through at once, and the others in the order of their arrival. */
export class RequestQueue {
  readonly #waiting = new Set<() => void>();
  #inFlight = 0;
  #heldBytes = 0;

  /**
   * Reads a request's body, and gives it to `work` when its turn comes. If the signal aborts before
   * then, the request gives up its place and this throws.
   */
  async run<Result>(
    request: AsyncIterable<Uint8Array>,
    signal: AbortSignal,
    work: (body: Buffer) => Promise<Result>,
  ): Promise<Result> {
    const held = { bytes: 0 };
    try {
      // The body is read first, because a socket that is not being read does not report its closing.
      const tooLarge = 'the request is past the limit of 32 MB';
      const body = await readAll(this.#hold(request, held), MAX_REQUEST_BYTES, tooLarge);
      await this.#enter(signal);
      return await work(body).finally(() => this.#leave());
    } finally {
      this.#heldBytes -= held.bytes;
    }
  }

  async *#hold(
    request: AsyncIterable<Uint8Array>,
    held: { bytes: number },
  ): AsyncGenerator<Uint8Array> {
    for await (const chunk of request) {
      if (this.#heldBytes + chunk.length > MAX_HELD_BYTES) throw queueIsFull();
      this.#heldBytes += chunk.length;
      held.bytes += chunk.length;
      yield chunk;
    }
  }

  async #enter(signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    if (this.#inFlight < MAX_IN_FLIGHT) {
      this.#inFlight += 1;
      return;
    }
    if (this.#waiting.size >= MAX_WAITING) throw queueIsFull();
    const turn = Promise.withResolvers<void>();
    this.#waiting.add(turn.resolve);
    signal.addEventListener(
      'abort',
      () => this.#waiting.delete(turn.resolve) && turn.reject(signal.reason),
      { once: true },
    );
    await turn.promise;
  }

  /** Hands the slot to the request that has waited longest. */
  #leave(): void {
    const [next] = this.#waiting;
    if (!next) {
      this.#inFlight -= 1;
      return;
    }
    this.#waiting.delete(next);
    next();
  }
}
