import { readFile, readdir, statfs } from 'node:fs/promises';

export interface ProcessInfo {
  pid: number;
  /**
   * The /proc folder of one of the process's threads. The main thread may have exited before the
   * others.
   */
  procDir: string;
  threads: number;
}

/** Returns '' on failure, because a process and its /proc files may disappear at any moment. */
const readProc = (path: string): Promise<string> => readFile(path, 'utf8').catch(() => '');

function sumKb(text: string, fields: RegExp): number {
  return [...text.matchAll(fields)].reduce((sum, [, kb]) => sum + Number(kb) * 1024, 0);
}

/** Lists a process and its descendants, parents first, and stops after more than `limit`. */
export async function listTree(root: number, limit: number): Promise<ProcessInfo[]> {
  const pids = new Set([root]);
  const processes: ProcessInfo[] = [];
  for (const pid of pids) {
    const threads = await readdir(`/proc/${pid}/task`).catch(() => []);
    if (threads.length === 0) continue;
    processes.push({
      pid,
      procDir: `/proc/${pid}/task/${threads.at(-1)}`,
      threads: threads.length,
    });
    if (processes.length > limit) break;
    const lists = await Promise.all(
      threads.map((thread) => readProc(`/proc/${pid}/task/${thread}/children`)),
    );
    for (const child of lists.join(' ').match(/\d+/g) ?? []) pids.add(Number(child));
  }
  return processes;
}

/** Reads the RSS, which is quick but counts a shared page once for every process that maps it. */
export async function residentBytes({ procDir }: ProcessInfo): Promise<number> {
  return sumKb(await readProc(`${procDir}/status`), /^(?:RssAnon|RssShmem|VmSwap):\s+(\d+)/gm);
}

/**
 * Reads the PSS, which splits shared pages among processes. Falls back to RSS if a process forbids
 * it.
 */
export async function proportionalBytes(info: ProcessInfo): Promise<number> {
  const rollup = await readProc(`${info.procDir}/smaps_rollup`);
  return sumKb(rollup, /^(?:Pss_Anon|Pss_Shmem|SwapPss):\s+(\d+)/gm) || residentBytes(info);
}

/** Returns the bytes used in the file system that a process sees at `folder`. */
export async function storedBytes({ pid }: ProcessInfo, folder: string): Promise<number> {
  const stats = await statfs(`/proc/${pid}/root${folder}`).catch(() => undefined);
  return stats ? (stats.blocks - stats.bfree) * stats.bsize : 0;
}
