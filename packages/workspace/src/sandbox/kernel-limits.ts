import { existsSync, readFileSync } from 'node:fs';
import { THREADS_PER_PROCESS, type Caps } from '../process/caps.ts';

/**
 * Returns a command prefix that protects the host between two polls of the watchdog. Forks fail at
 * twice the cap, and the OOM killer picks a sandbox's process before any other.
 */
export function kernelLimits({ max_processes }: Caps): string[] {
  const limits = readFileSync('/proc/self/limits', 'utf8');
  const ceiling = Number(/^Max processes\s+\S+\s+(\d+)/m.exec(limits)?.[1] ?? Infinity);
  const threads = Math.min(2 * THREADS_PER_PROCESS * max_processes, ceiling);
  const steps: [string, ...string[]][] = [
    ['/usr/bin/prlimit', `--nproc=${threads}`, '--core=0', '--'],
    ['/usr/bin/choom', '-n', '1000', '--'],
  ];
  return steps.filter(([program]) => existsSync(program)).flat();
}
