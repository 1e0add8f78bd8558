import { Readable } from 'node:stream';
import { CodeForgeError, nameSetting, pause, type Config } from '@codeforge/runtime';
import type { DiskAccess, DiskGuard } from './disk-guard.ts';
import { MB } from './disk-space.ts';
import { listTree, proportionalBytes, residentBytes, storedBytes } from './measure-tree.ts';

type CapName = 'max_memory_mb' | 'max_processes' | 'max_output_mb';

/** The resource limits of a command together with all its descendants. */
export interface Caps extends Pick<Config['sandbox'], CapName> {
  /** The sandbox's tmpfs mounts, whose contents count as memory. */
  memoryFolders?: string[];
  /** This is set for a command that has a writable mount. */
  disk?: { guard: DiskGuard; access: DiskAccess };
}

export const THREADS_PER_PROCESS = 8;
const POLL_INTERVAL_MS = 200;
/**
 * The first two processes are bubblewrap's. The third starts once the sandbox's mounts are in
 * place.
 */
const FIRST_SANDBOXED_INDEX = 2;

function capExceededError(name: CapName, violation: string): CodeForgeError {
  const message = `the run was stopped because it ${violation}; use less, or raise ${nameSetting(`sandbox.${name}`)}`;
  return new CodeForgeError('too_large', message);
}

async function sum(parts: Promise<number>[]): Promise<number> {
  return (await Promise.all(parts)).reduce((total, part) => total + part, 0);
}

async function findExceededCap(pid: number, caps: Caps): Promise<CodeForgeError | undefined> {
  const { max_processes: maxProcesses, max_memory_mb: maxMb, memoryFolders = [] } = caps;
  const tree = await listTree(pid, maxProcesses);
  if (tree.length > maxProcesses) {
    return capExceededError('max_processes', `had more than ${maxProcesses} processes`);
  }
  const maxThreads = maxProcesses * THREADS_PER_PROCESS;
  if (tree.reduce((total, { threads }) => total + threads, 0) > maxThreads) {
    return capExceededError('max_processes', `had more than ${maxThreads} threads`);
  }

  const inside = tree[FIRST_SANDBOXED_INDEX];
  const stored = inside ? await sum(memoryFolders.map((path) => storedBytes(inside, path))) : 0;
  for (const measure of [residentBytes, proportionalBytes]) {
    if (stored + (await sum(tree.map(measure))) <= maxMb * MB) return undefined;
  }
  return capExceededError('max_memory_mb', `used more than ${maxMb} MB of memory`);
}

/**
 * Polls a process tree until `ended`, and throws once the tree exceeds a cap. The kernel cannot
 * enforce the caps: cgroups need delegation, and the CLIs reserve far more memory than they use.
 */
export async function watchTree(pid: number, caps: Caps, ended: AbortSignal): Promise<void> {
  for (await pause(POLL_INTERVAL_MS, ended); !ended.aborted; await pause(POLL_INTERVAL_MS, ended)) {
    const error = await findExceededCap(pid, caps);
    if (error) throw error;
  }
}

/** Forwards a stream with backpressure, and fails the stream once it exceeds the output cap. */
export function capOutput(stdout: Readable, { max_output_mb: maxMb }: Caps): Readable {
  async function* count(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    let size = 0;
    for await (const chunk of chunks) {
      size += chunk.length;
      if (size > maxMb * MB)
        throw capExceededError('max_output_mb', `printed more than ${maxMb} MB`);
      yield chunk;
    }
  }
  return Readable.from(count(stdout), { objectMode: false });
}
