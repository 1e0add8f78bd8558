import { existsSync, readFileSync } from 'node:fs';
import { THREADS_PER_PROCESS, type Caps } from '../process/caps.ts';

const PRLIMIT = '/usr/bin/prlimit';
const CHOOM = '/usr/bin/choom';

/** A limit cannot be raised above the worker's own hard limit. */
function readCeiling(name: string): number {
  const limits = readFileSync('/proc/self/limits', 'utf8');
  return Number(new RegExp(`^${name}\\s+\\S+\\s+(\\d+)`, 'm').exec(limits)?.[1] ?? Infinity);
}

/**
 * Returns a function that builds a command prefix, which protects the host between two polls of the
 * watchdog. Forks fail at twice the cap, no file grows past `maxFileBytes`, and the OOM killer picks
 * a sandbox's process before any other.
 */
export function kernelLimits({ max_processes }: Caps): (maxFileBytes?: number) => string[] {
  const threads = Math.min(2 * THREADS_PER_PROCESS * max_processes, readCeiling('Max processes'));
  const fileCeiling = readCeiling('Max file size');
  const hasPrlimit = existsSync(PRLIMIT);
  const choom = existsSync(CHOOM) ? [CHOOM, '-n', '1000', '--'] : [];
  return (maxFileBytes) => {
    if (!hasPrlimit) return choom;
    const fileSize = maxFileBytes ? [`--fsize=${Math.min(maxFileBytes, fileCeiling)}`] : [];
    return [PRLIMIT, `--nproc=${threads}`, '--core=0', ...fileSize, '--', ...choom];
  };
}
