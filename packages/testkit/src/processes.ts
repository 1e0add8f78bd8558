import { execFileSync } from 'node:child_process';

/** The command lines of the running processes that mention a text. */
export function processesMentioning(text: string): string[] {
  const listing = execFileSync('ps', ['-A', '-ww', '-o', 'args='], { encoding: 'utf8' });
  return listing.split('\n').filter((line) => line.includes(text));
}
