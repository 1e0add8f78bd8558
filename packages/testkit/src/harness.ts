import { execa } from 'execa';
import { scratchDir } from './scratch.ts';

/** Creates the parent of all later scratch folders, and removes it on disposal. */
export function ownScratch(name: string): { dir: string } & AsyncDisposable {
  const dir = scratchDir(name);
  process.env.TEST_SCRATCH = dir;
  return {
    dir,
    async [Symbol.asyncDispose]() {
      await execa('chmod', ['-R', 'u+rwX', dir], { reject: false });
      await execa('rm', ['-rf', dir]);
    },
  };
}

/**
 * Returns a signal that aborts on Ctrl-C or SIGTERM. Those signals then no longer end the process,
 * so it can clean up.
 */
export function watchInterrupt(): AbortSignal {
  const interrupted = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.on(signal, () => interrupted.abort(new Error('interrupted')));
  return interrupted.signal;
}
