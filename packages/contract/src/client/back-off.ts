const FIRST_MS = 250;
const MAX_MS = 5000;

/**
 * Waits before a retry. The jitter keeps clients that lost the same gateway from all reconnecting
 * at once.
 */
export function backOff(failures: number, signal?: AbortSignal): Promise<void> {
  const ms = Math.min(FIRST_MS * 2 ** (failures - 1), MAX_MS) * (0.5 + Math.random() / 2);
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const timer = setTimeout(() => {
      signal?.removeEventListener('abort', stop);
      resolve();
    }, ms);
    function stop(): void {
      clearTimeout(timer);
      reject(signal?.reason);
    }
    signal?.addEventListener('abort', stop, { once: true });
  });
}
