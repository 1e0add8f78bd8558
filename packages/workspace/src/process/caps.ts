import { Readable } from 'node:stream';
import { CodeForgeError, nameSetting, pause, type Config } from '@codeforge/runtime';
import { listTree, proportionalBytes, residentBytes, storedBytes } from './measure-tree.ts';

type CapName = 'max_memory_mb' | 'max_processes' | 'max_output_mb';

/** What a command may use, together with all that it starts. */
export interface Caps extends Pick<Config['sandbox'], CapName> {
  /** The file systems of its sandbox that are kept in memory. */
  memoryFolders?: string[];
}

export const MB = 2 ** 20;
export const THREADS_PER_PROCESS = 8;
const LOOK_EVERY_MS = 200;
/** Bubblewrap is the first two. The third starts only once the sandbox's mounts are in place. */
const FIRST_INSIDE = 2;

function pastCap(name: CapName, deed: string): CodeForgeError {
  const message = `the run was stopped because it ${deed}; use less, or raise ${nameSetting(`sandbox.${name}`)}`;
  return new CodeForgeError('too_large', message);
}

async function sum(parts: Promise<number>[]): Promise<number> {
  return (await Promise.all(parts)).reduce((total, part) => total + part, 0);
}

async function findExcess(pid: number, caps: Caps): Promise<CodeForgeError | undefined> {
  const { max_processes: maxProcesses, max_memory_mb: maxMb, memoryFolders = [] } = caps;
  const tree = await listTree(pid, maxProcesses);
  if (tree.length > maxProcesses) {
    return pastCap('max_processes', `had more than ${maxProcesses} processes`);
  }
  const maxThreads = maxProcesses * THREADS_PER_PROCESS;
  if (tree.reduce((total, { threads }) => total + threads, 0) > maxThreads) {
    return pastCap('max_processes', `had more than ${maxThreads} threads`);
  }

  const inside = tree[FIRST_INSIDE];
  const stored = inside ? await sum(memoryFolders.map((path) => storedBytes(inside, path))) : 0;
  for (const measure of [residentBytes, proportionalBytes]) {
    if (stored + (await sum(tree.map(measure))) <= maxMb * MB) return undefined;
  }
  return pastCap('max_memory_mb', `used more than ${maxMb} MB of memory`);
}

/**
 * Looks at a process tree from outside until `ended`, and throws once it is past a cap. The kernel
 * cannot do this for us: cgroups need delegating, and the CLIs reserve far more than they use.
 */
export async function watchTree(pid: number, caps: Caps, ended: AbortSignal): Promise<void> {
  for (await pause(LOOK_EVERY_MS, ended); !ended.aborted; await pause(LOOK_EVERY_MS, ended)) {
    const excess = await findExcess(pid, caps);
    if (excess) throw excess;
  }
}

/** Passes a stream on at its reader's pace, and fails it once it is past the cap. */
export function capOutput(stdout: Readable, { max_output_mb: maxMb }: Caps): Readable {
  async function* count(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    let size = 0;
    for await (const chunk of chunks) {
      size += chunk.length;
      if (size > maxMb * MB) throw pastCap('max_output_mb', `printed more than ${maxMb} MB`);
      yield chunk;
    }
  }
  return Readable.from(count(stdout), { objectMode: false });
}
