import { readFile, readdir, statfs } from 'node:fs/promises';

export interface Member {
  pid: number;
  /** Its folder under /proc is that of a thread: the first may have ended while others run on. */
  procDir: string;
  threads: number;
}

/** A process may end at any moment, and its files with it. */
const readProc = (path: string): Promise<string> => readFile(path, 'utf8').catch(() => '');

function sumKb(text: string, fields: RegExp): number {
  return [...text.matchAll(fields)].reduce((sum, [, kb]) => sum + Number(kb) * 1024, 0);
}

/** A process and its descendants, parents first. It stops once it has found more than `limit`. */
export async function listTree(root: number, limit: number): Promise<Member[]> {
  const pids = new Set([root]);
  const members: Member[] = [];
  for (const pid of pids) {
    const threads = await readdir(`/proc/${pid}/task`).catch(() => []);
    if (threads.length === 0) continue;
    members.push({ pid, procDir: `/proc/${pid}/task/${threads.at(-1)}`, threads: threads.length });
    if (members.length > limit) break;
    const lists = await Promise.all(
      threads.map((thread) => readProc(`/proc/${pid}/task/${thread}/children`)),
    );
    for (const child of lists.join(' ').match(/\d+/g) ?? []) pids.add(Number(child));
  }
  return members;
}

/** Quick to read, but a page that forks share counts once for each. */
export async function residentBytes({ procDir }: Member): Promise<number> {
  return sumKb(await readProc(`${procDir}/status`), /^(?:RssAnon|RssShmem|VmSwap):\s+(\d+)/gm);
}

/** Shared pages are divided among their users. A process can forbid this reading. */
export async function proportionalBytes(member: Member): Promise<number> {
  const rollup = await readProc(`${member.procDir}/smaps_rollup`);
  return sumKb(rollup, /^(?:Pss_Anon|Pss_Shmem|SwapPss):\s+(\d+)/gm) || residentBytes(member);
}

/** What is stored in a file system, at the path where a process sees it. */
export async function storedBytes({ pid }: Member, folder: string): Promise<number> {
  const stats = await statfs(`/proc/${pid}/root${folder}`).catch(() => undefined);
  return stats ? (stats.blocks - stats.bfree) * stats.bsize : 0;
}
