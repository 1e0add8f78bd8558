import { readFileSync, readdirSync } from 'node:fs';

function listChildren(pid: number): number[] {
  try {
    return readdirSync(`/proc/${pid}/task`).flatMap((thread) => {
      const children = readFileSync(`/proc/${pid}/task/${thread}/children`, 'utf8');
      return children.match(/\d+/g)?.map(Number) ?? [];
    });
  } catch {
    return [];
  }
}

export function signalAll(pids: number[], signal: NodeJS.Signals): void {
  for (const pid of pids) {
    try {
      process.kill(pid, signal);
    } catch {
      // The process has gone already.
    }
  }
}

/**
 * Suspends a process and its descendants, and lists them with children before their parents. A
 * shell that is continued in that order never sees its child as stopped. The work is synchronous,
 * because a process can write a megabyte in each millisecond that it is left running.
 */
export function suspendTree(root: number): number[] {
  const pids = new Set([root]);
  for (const pid of pids) {
    signalAll([pid], 'SIGSTOP');
    for (const child of listChildren(pid)) pids.add(child);
  }
  return [...pids].toReversed();
}
