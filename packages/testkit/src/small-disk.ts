import { execFileSync, spawnSync } from 'node:child_process';
import { rmSync, statfsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchDir } from './scratch.ts';

/** A real file system of a set size. Disposing of it unmounts it. */
export interface SmallDisk extends Disposable {
  dir: string;
  freeMb(): number;
  /** Takes all the space that is left, as another program on the host might. */
  fill(): void;
  /** Uses up the inodes, and leaves the space. */
  fillInodes(): void;
  /** Gives back what `fill` and `fillInodes` took. */
  free(): void;
}

const unmount = (dir: string): void => void execFileSync('umount', ['--lazy', dir]);

/** Mounting needs root on Linux. Anywhere else this warns, so that a skipped test is noticed. */
export function canMountSmallDisk(): boolean {
  const dir = scratchDir('disk');
  const canMount = spawnSync('mount', ['-t', 'tmpfs', 'tmpfs', dir]).status === 0;
  if (canMount) unmount(dir);
  else process.stderr.write('SKIPPED: full disks are tested only as root on Linux\n');
  return canMount;
}

/** Mounts a tmpfs, which takes only as much memory as is written to it. */
export function mountSmallDisk(sizeMb: number, inodes = 100_000): SmallDisk {
  const dir = scratchDir('disk');
  const options = `size=${sizeMb}m,nr_inodes=${inodes},mode=711`;
  execFileSync('mount', ['-t', 'tmpfs', '-o', options, 'tmpfs', dir]);
  const fillers: string[] = [];
  const nameFiller = (): string => {
    const path = join(dir, `filler-${fillers.length}`);
    fillers.push(path);
    return path;
  };
  return {
    dir,
    freeMb() {
      const { bavail, bsize } = statfsSync(dir);
      return (bavail * bsize) / 2 ** 20;
    },
    fill: () => void spawnSync('dd', ['if=/dev/zero', `of=${nameFiller()}`, 'bs=1M']),
    fillInodes() {
      while (statfsSync(dir).ffree > 0) writeFileSync(nameFiller(), '');
    },
    free() {
      for (const path of fillers.splice(0)) rmSync(path, { force: true });
    },
    [Symbol.dispose]: () => unmount(dir),
  };
}
