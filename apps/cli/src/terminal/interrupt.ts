/**
 * Returns a signal that aborts on Ctrl-C, SIGTERM or SIGHUP. The process keeps running, so that the
 * command can clean up.
 */
export function watchInterrupt(): AbortSignal {
  const interrupted = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(signal, () => interrupted.abort(new DOMException('interrupted', 'AbortError')));
  return interrupted.signal;
}
