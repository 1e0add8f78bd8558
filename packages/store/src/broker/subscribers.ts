/** Tracks this process's signal listeners. All topics share one connection and one channel. */
export class Subscribers {
  readonly #byTopic = new Map<string, Set<() => void>>();

  readonly add = (topic: string, listener: () => void): (() => void) => {
    const listeners = this.#byTopic.get(topic) ?? new Set();
    this.#byTopic.set(topic, listeners);
    listeners.add(listener);
    return () => {
      if (listeners.delete(listener) && listeners.size === 0) this.#byTopic.delete(topic);
    };
  };

  wake(topic: string): void {
    for (const listener of this.#byTopic.get(topic) ?? []) listener();
  }

  /** Call this after reconnecting, because any signal may have been missed. */
  wakeAll(): void {
    for (const topic of this.#byTopic.keys()) this.wake(topic);
  }
}
