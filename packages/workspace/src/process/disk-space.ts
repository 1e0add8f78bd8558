import { statfsSync } from 'node:fs';
import type { Config } from '@codeforge/runtime';

export const MB = 2 ** 20;

/** A disk can run out of either of these. */
export const DISK_UNITS = ['bytes', 'inodes'] as const;
export type DiskUnit = (typeof DISK_UNITS)[number];
export type DiskAmount = Record<DiskUnit, number>;

export interface DiskSpace {
  total: DiskAmount;
  free: DiskAmount;
  /** The worker keeps this much free, so that the runs in progress can store their work. */
  floor: DiskAmount;
}

const DEFAULT_FLOOR: DiskAmount = { bytes: 512 * MB, inodes: 10_000 };
/** On a small disk, the default floor is this share of it. */
const FLOOR_SHARE = 0.1;

/**
 * Reads the space of the file system that holds `dir`, or returns undefined if `dir` is missing.
 * The call is synchronous, because it takes microseconds and must not queue behind other file work.
 */
export function readDiskSpace(dir: string, minFreeMb?: number): DiskSpace | undefined {
  try {
    const { blocks, bavail, bsize, files, ffree } = statfsSync(dir);
    // A file system without a limit, as btrfs is for inodes, reports a total of zero.
    const unlimited = Number.MAX_SAFE_INTEGER;
    // Some shared folders report a made-up total of inodes, which is less than the free ones.
    const hasInodes = files > 0 && ffree <= files;
    const total = { bytes: blocks * bsize || unlimited, inodes: hasInodes ? files : unlimited };
    const free = {
      bytes: blocks ? bavail * bsize : unlimited,
      inodes: hasInodes ? ffree : unlimited,
    };
    const floorOf = (unit: DiskUnit): number =>
      Math.min(DEFAULT_FLOOR[unit], Math.floor(total[unit] * FLOOR_SHARE));
    const bytes = minFreeMb === undefined ? floorOf('bytes') : minFreeMb * MB;
    return { total, free, floor: { bytes, inodes: floorOf('inodes') } };
  } catch {
    return undefined;
  }
}

/** Returns the unit of which less than the floor is free, if there is one. */
export function findShortUnit({ free, floor }: DiskSpace): DiskUnit | undefined {
  return DISK_UNITS.find((unit) => free[unit] < floor[unit]);
}

/**
 * Returns how much of its caches a worker should remove to have twice the floor free. Caches are
 * not measured in inodes, so a shortage of those asks for all of them.
 */
export function findMbToFree({ data_dir, workers }: Pick<Config, 'data_dir' | 'workers'>): number {
  const space = readDiskSpace(data_dir, workers.min_free_disk_mb);
  if (!space) return 0;
  const { free, floor } = space;
  return free.inodes < 2 * floor.inodes ? Infinity : Math.max(0, 2 * floor.bytes - free.bytes) / MB;
}

export function formatDiskAmount(unit: DiskUnit, amount: number): string {
  return unit === 'bytes' ? `${Math.floor(amount / MB)} MB` : `${amount} inodes`;
}

/** Says what the disk is short of, if anything. The text names no path, as `/ready` is public. */
export function describeShortage(space: DiskSpace): string | undefined {
  const unit = findShortUnit(space);
  if (!unit) return undefined;
  const [free, floor] = [space.free, space.floor].map((of) => formatDiskAmount(unit, of[unit]));
  return `the worker's disk is full: it has ${free} free, and needs ${floor}`;
}
