const MIN_RECHECK_MS = 50;

/** Counts the time that a run works. It stands still before its start, and while the run waits. */
export class WorkClock {
  #earlierMs = 0;
  #runningSinceMs: number | undefined;
  #pauses = 1;

  get seconds(): number {
    const nowMs = performance.now();
    return (this.#earlierMs + nowMs - (this.#runningSinceMs ?? nowMs)) / 1000;
  }

  /** Starts the clock at the time that earlier tries have used. */
  start(workedSeconds: number): void {
    this.#earlierMs = workedSeconds * 1000;
    this.#resume();
  }

  /** Stops the clock until the result is disposed. Pauses may overlap. */
  pause(): Disposable {
    this.#earlierMs = this.seconds * 1000;
    this.#runningSinceMs = undefined;
    this.#pauses++;
    return { [Symbol.dispose]: () => this.#resume() };
  }

  /** Takes back time that turned out to be a wait. */
  refund(seconds: number): void {
    this.#earlierMs -= Math.min(seconds, this.seconds) * 1000;
  }

  /** Calls `ring` when the clock reaches `getSeconds()`, which may grow meanwhile. */
  setAlarm(getSeconds: () => number, ring: () => void): Disposable {
    let timer: NodeJS.Timeout;
    const leftMs = (): number => (getSeconds() - this.seconds) * 1000;
    function arm(): void {
      // Node fires a timer at once if its delay does not fit in 32 bits.
      const delayMs = Math.min(Math.max(leftMs(), MIN_RECHECK_MS), 2 ** 31 - 1);
      timer = setTimeout(() => (leftMs() > 0 ? arm() : ring()), delayMs);
    }
    arm();
    return { [Symbol.dispose]: () => clearTimeout(timer) };
  }

  #resume(): void {
    if (--this.#pauses === 0) this.#runningSinceMs = performance.now();
  }
}
