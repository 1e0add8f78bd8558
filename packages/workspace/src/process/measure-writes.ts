import { stat } from 'node:fs/promises';
import { execa } from 'execa';
import type { DiskAmount } from './disk-space.ts';
import { listTree } from './measure-tree.ts';

// A file counts as written by a command if its status changed after the command began. No program
// can set that time back, and it needs no list of the files that were there before.

export interface WriteScope {
  pid: number;
  folders: string[];
  startedAtMs: number;
}

const BLOCK_BYTES = 512;
const MAX_PROCESSES = 4096;
const PRINT_SIZE = ['-printf', '%D %i %b\n'];

/** `find` walks a hostile tree safely, and off our event loop. It goes on when a file vanishes. */
async function find(args: string[]): Promise<string> {
  const options = { env: { PATH: '/usr/bin:/bin' }, extendEnv: false, reject: false } as const;
  return (await execa('find', args, { ...options, stderr: 'ignore' })).stdout ?? '';
}

function changedFiles({ folders, startedAtMs }: WriteScope): string[] {
  return [...folders, '-xdev', '-newerct', `@${(startedAtMs / 1000).toFixed(3)}`];
}

/** Lists the files that have been deleted, but still take space because a process has them open. */
async function listDeletedFiles({ pid, folders }: WriteScope): Promise<string[]> {
  const open = (await listTree(pid, MAX_PROCESSES)).map(({ procDir }) => `${procDir}/fd`);
  const disk = await stat(folders[0] ?? '').catch(() => undefined);
  if (open.length === 0 || !disk) return [];
  const deleted = ['-L', ...open, '-maxdepth', '1', '-type', 'f', '-links', '0'];
  const lines = (await find([...deleted, ...PRINT_SIZE])).split('\n');
  return lines.filter((line) => line.startsWith(`${disk.dev} `));
}

/** Counts allocated blocks, so space taken with `fallocate` counts and a sparse file's holes do not. */
export async function measureWrites(scope: WriteScope): Promise<DiskAmount> {
  const [changed, deleted] = await Promise.all([
    find([...changedFiles(scope), ...PRINT_SIZE]),
    listDeletedFiles(scope),
  ]);
  const blocksByInode = new Map<string, number>();
  for (const line of [...changed.split('\n'), ...deleted]) {
    const [device, inode, blocks] = line.split(' ');
    if (blocks) blocksByInode.set(`${device} ${inode}`, Number(blocks));
  }
  const blocks = blocksByInode.values().reduce((sum, count) => sum + count, 0);
  return { bytes: blocks * BLOCK_BYTES, inodes: blocksByInode.size };
}

/** Removes the files of over `minBytes` that a command wrote. The command must have ended. */
export async function removeLargeWrites(scope: WriteScope, minBytes: number): Promise<void> {
  await find([
    ...changedFiles(scope),
    '-type',
    'f',
    '-size',
    `+${Math.ceil(minBytes)}c`,
    '-delete',
  ]);
}
