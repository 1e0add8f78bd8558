import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

/** Lists the command lines of the running processes that contain `text`. */
export function processesMentioning(text: string): string[] {
  const listing = execFileSync('ps', ['-A', '-ww', '-o', 'args='], { encoding: 'utf8' });
  return listing.split('\n').filter((line) => line.includes(text));
}

function readProc(pid: number, name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'utf8');
  } catch {
    return '';
  }
}

/**
 * Lists the processes that name one of the folders in their command line or, on Linux, in their environment
 * or mounts.
 */
export function processesUsing(...dirs: string[]): { pid: number; command: string }[] {
  const listing = execFileSync('ps', ['-A', '-ww', '-o', 'pid=,args='], { encoding: 'utf8' });
  return [...listing.matchAll(/^ *(\d+) (.*)$/gm)]
    .map(([, pid, command = '']) => ({ pid: Number(pid), command }))
    .filter(({ pid, command }) => {
      const text = `${command}${readProc(pid, 'environ')}${readProc(pid, 'mountinfo')}`;
      return dirs.some((dir) => text.includes(dir));
    });
}
