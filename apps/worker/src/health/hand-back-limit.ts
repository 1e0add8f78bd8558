/** Work that may have caused the trouble is handed back this often by one worker. */
const MAX_AS_SUSPECT = 2;
/** Work that only met the trouble has a limit too, since a writer can hide from the measurement. */
const MAX_IN_ALL = 10;
const MAX_REMEMBERED = 10_000;

/**
 * Counts how often this worker has handed back each task or job. A worker claims only while it is
 * well, so work that meets trouble here every time is bringing the trouble with it.
 */
export class HandBackLimit {
  readonly #counts = new Map<string, { asSuspect: number; inAll: number }>();

  /** Counts a hand-back, or returns false if the work must fail. A retry then starts from zero. */
  allow(workId: string, isSuspect: boolean): boolean {
    const before = this.#counts.get(workId) ?? { asSuspect: 0, inAll: 0 };
    const counts = { asSuspect: before.asSuspect + Number(isSuspect), inAll: before.inAll + 1 };
    this.#counts.delete(workId);
    if (counts.asSuspect > MAX_AS_SUSPECT || counts.inAll > MAX_IN_ALL) return false;
    this.#counts.set(workId, counts);
    const [oldest] = this.#counts.keys();
    if (oldest && this.#counts.size > MAX_REMEMBERED) this.#counts.delete(oldest);
    return true;
  }

  /** Call this when the trouble has proved to come from outside. */
  forgiveAll(): void {
    this.#counts.clear();
  }
}
